# From instances to runs. A digest of all that determines a file stands in its name, so one that
# exists is right, whatever the age of its inputs. Snakemake does not compare a parameter whose
# function takes `output`, which suits paths on this machine.


rule download:
    """Fetch a public file. A cluster's nodes may have no network."""
    output:
        "results/{study}/instances/{file}",
    log:
        "results/{study}/logs/instances/{file}.log",
    wildcard_constraints:
        file="|".join(map(re.escape, PUBLIC)),
    localrule: True
    params:
        url=lambda w: PUBLIC[w.file]["url"],
        digest=lambda w: PUBLIC[w.file]["sha256"],
    shell:
        "python -Pm aco_dvrp.study.sources download --output {output:q} --url {params.url:q}"
        " --digest {params.digest} 2>&1 | tee {log:q}"


rule own_instance:
    """Copy a user's instance file, or generate one."""
    output:
        "results/{study}/instances/{instance}-{key}.vrp",
    log:
        "results/{study}/logs/instances/{instance}-{key}.log",
    localrule: True
    params:
        origin=lambda w, output: json.dumps(source(w).origin),
        digest=lambda w: source(w).sha256,
    shell:
        "python -Pm aco_dvrp.study.sources copy_or_generate --output {output:q}"
        " --origin {params.origin:q} --digest {params.digest} 2>&1 | tee {log:q}"


rule schedule:
    """Draw the traffic of every environment of a case."""
    input:
        ancient(lambda w: [path for path in downloads(w) if w.schedule.startswith(Path(path).stem)]),
    output:
        "results/{study}/schedules/{schedule}.npz",
    log:
        "results/{study}/logs/schedules/{schedule}.log",
    wildcard_constraints:
        schedule="[^/]+(?<!-recorded)-[0-9a-f]{16}",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(scheduled(w)),
        runtime=lambda w, attempt: attempt * estimate.minutes(scheduled(w)),
    params:
        traffic=lambda w: json.dumps(scheduled(w).as_dict()),
    shell:
        "python -Pm aco_dvrp.formats.schedule_file store_drawn_schedule --output {output:q}"
        " --traffic {params.traffic:q} 2>&1 | tee {log:q}"


rule record:
    """Store a case's recorded traffic. A user's matrices are known by the digest of their values."""
    input:
        instance=ancient(lambda w: cells(w.study).instance(draw(w)[0])),
        downloaded=ancient(lambda w: [] if Path(matrices(w)).is_absolute() else matrices(w)),
    output:
        "results/{study}/schedules/{schedule}.npz",
    log:
        "results/{study}/logs/schedules/{schedule}.log",
    wildcard_constraints:
        schedule="[^/]+-recorded-[0-9a-f]{16}",
    localrule: True
    params:
        matrices=lambda w, output: matrices(w),
        frequency=lambda w: scheduled(w).frequency,
        digest=lambda w: scheduled(w).sha256,
    shell:
        "python -Pm aco_dvrp.formats.recording store_recording --output {output:q}"
        " --instance {input.instance:q} --matrices {params.matrices:q}"
        " --frequency {params.frequency} --digest {params.digest} 2>&1 | tee {log:q}"


rule compile:
    """Compile an algorithm once, before its runs fan out."""
    input:
        ancient(downloads),
    output:
        "results/{study}/compiled/{algorithm}-{key}.done",
    log:
        "results/{study}/logs/compiled/{algorithm}-{key}.log",
    priority: 1
    resources:
        mem_mb=lambda w, attempt: attempt * 1000,
        runtime=lambda w, attempt: attempt * 10,
    shell:
        "python -Pm aco_dvrp.runs.batches compile_solver --output {output:q}"
        " --algorithm {wildcards.algorithm} 2>&1 | tee {log:q}"


rule runs:
    """Run some seeds of an algorithm on a case, and check every answer."""
    input:
        instance=ancient(lambda w: cells(w.study).instance(planned(w).case)),
        schedule=ancient(lambda w: cells(w.study).schedule(planned(w).case, planned(w).schedule)),
        compiled=ancient(lambda w: compile_marks(w.study, planned(w).algorithm)),
    output:
        "results/{study}/runs/{case}/{solver}-{key}/seeds-{first}-{last}{measured}.npz",
    log:
        "results/{study}/logs/runs/{case}/{solver}-{key}/seeds-{first}-{last}{measured}.log",
    wildcard_constraints:
        first=r"\d+",
        last=r"\d+",
        measured="(-measured)?",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(traffic(w)),
        runtime=lambda w, attempt: attempt
        * estimate.minutes(
            traffic(w),
            planned(w).algorithm,
            int(w.last) - int(w.first) + 1,
            cells(w.study).study.seconds,
        ),
    params:
        algorithm=lambda w: planned(w).algorithm.canonical_solver,
        parameters=lambda w: json.dumps(planned(w).algorithm.parameters, sort_keys=True),
        folder=lambda w, output: cells(w.study).study.path.parent,
        seconds=lambda w: float(cells(w.study).study.seconds),
        measure=lambda w: json.dumps(bool(w.measured)),
    shell:
        "python -Pm aco_dvrp.runs.batches run_batch --output {output:q} --key {wildcards.key}"
        " --instance {input.instance:q} --schedule {input.schedule:q} --first {wildcards.first}"
        " --last {wildcards.last} --algorithm {params.algorithm:q} --folder {params.folder:q} --cache x"
        " --seconds {params.seconds} --measure {params.measure}"
        " --parameters - <<< {params.parameters:q} 2>&1 | tee {log:q}"
