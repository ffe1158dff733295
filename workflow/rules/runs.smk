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
        file=r"[^/]+(?<!-[0-9a-f]{16}\.vrp)",
    localrule: True
    resources:
        downloads=1,  # profiles/default says how many may run at once
    params:
        urls=lambda w: public_file(w)["urls"],
        digest=lambda w: public_file(w)["sha256"],
    shell:
        "python -Pm aco_dvrp.jobs.inputs download --output {output:q} --urls {params.urls:q}"
        " --digest {params.digest} 2>&1 | tee -i {log:q}"


rule own_instance:
    """Copy a user's instance file, or generate one."""
    output:
        "results/{study}/instances/{instance}-{key}.vrp",
    log:
        "results/{study}/logs/instances/{instance}-{key}.log",
    localrule: True
    resources:
        downloads=lambda w: len(source_of_instance(w).downloads),  # of a day's town
    params:
        origin=lambda w, output: json.dumps(source_of_instance(w).origin),
        digest=lambda w: source_of_instance(w).sha256,
    shell:
        "python -Pm aco_dvrp.jobs.inputs copy_or_generate --output {output:q}"
        " --origin {params.origin:q} --digest {params.digest} 2>&1 | tee -i {log:q}"


rule check_instances:
    """Read the public instances, again after an edit to a reader, and hold them to their digests."""
    input:
        ancient(files_of_pinned_instances),
    output:
        "results/{study}/checked/{key}.done",
    log:
        "results/{study}/logs/checked/{key}.log",
    localrule: True
    params:
        instances=lambda w: pinned_instances(study_of(w)),
    script:
        "../scripts/check.py"


rule schedules:
    """Draw the traffic and the customers of every environment, for some schedules of a case."""
    input:
        ancient(download_of_schedules),
    output:
        directory("results/{study}/schedules/{schedules}/{first}-{last}"),
    log:
        "results/{study}/logs/schedules/{schedules}/{first}-{last}.log",
    wildcard_constraints:
        schedules="[^/]+(?<!-recorded)-[0-9a-f]{16}",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(planned_schedules(w).traffic),
        runtime=lambda w, attempt: attempt * minutes_of_schedules(w),
    params:
        traffic=lambda w: json.dumps(planned_schedules(w).traffic.as_dict()),
    shell:
        "python -Pm aco_dvrp.jobs.inputs store_drawn_schedules --output {output:q}"
        " --traffic {params.traffic:q} --first {wildcards.first} --last {wildcards.last}"
        " 2>&1 | tee -i {log:q}"


rule record:
    """Store a case's recorded traffic. A user's matrices are known by the digest of their values."""
    input:
        instance=ancient(instance_of_schedules),
        downloaded=ancient(downloaded_matrices),
    output:
        directory("results/{study}/schedules/{schedules}/0-0"),
    log:
        "results/{study}/logs/schedules/{schedules}/0-0.log",
    wildcard_constraints:
        schedules="[^/]+-recorded-[0-9a-f]{16}",
    localrule: True
    params:
        matrices=lambda w, output: matrices_of_schedules(w),
        frequency=lambda w: planned_schedules(w).traffic.frequency,
        digest=lambda w: planned_schedules(w).traffic.sha256,
    shell:
        "python -Pm aco_dvrp.jobs.inputs store_recording --output {output:q}"
        " --instance {input.instance:q} --matrices {params.matrices:q}"
        " --frequency {params.frequency} --digest {params.digest} 2>&1 | tee -i {log:q}"


rule compile:
    """Compile an algorithm before its runs fan out, for the limits that routes have: load, shift or windows."""
    input:
        ancient(downloaded_instances),
    output:
        "results/{study}/compiled/{limits}/{algorithm}-{key}.done",
    log:
        "results/{study}/logs/compiled/{limits}/{algorithm}-{key}.log",
    priority: 1
    resources:
        mem_mb=lambda w, attempt: attempt * 1000,
        runtime=lambda w, attempt: attempt * 10,
    shell:
        "python -Pm aco_dvrp.jobs.compiling compile_solver --output {output:q}"
        " --algorithm {wildcards.algorithm} --limits {wildcards.limits} 2>&1 | tee -i {log:q}"


rule repeats:
    """Do one short run of a user's algorithm twice, and warn if the bits differ."""
    output:
        "results/{study}/repeats/{solver}-{key}.json",
    log:
        "results/{study}/logs/repeats/{solver}-{key}.log",
    priority: 1
    resources:
        mem_mb=lambda w, attempt: attempt * 2 * estimate.megabytes(planned_check(w).traffic),
        runtime=lambda w, attempt: attempt * minutes_of_check(w),
    params:
        algorithm=lambda w: planned_check(w).algorithm.solver,
        trial=lambda w: json.dumps(planned_check(w).trial, sort_keys=True),
        home=lambda w, output: json.dumps(home_of(study_of(w), planned_check(w).algorithm)),
    shell:
        "python -Pm aco_dvrp.jobs.repeats check_repeats --output {output:q}"
        " --algorithm {params.algorithm:q} --trial {params.trial:q} --home {params.home:q}"
        " 2>&1 | tee -i {log:q}"


rule runs:
    """Run some seeds of an algorithm on some schedules of a case, and check every answer."""
    input:
        instance=ancient(instance_of_run),
        schedules=ancient(folders_of_run),
        prepared=ancient(preparation_of_run),
    output:
        "results/{study}/runs/{case}/{solver}-{key}/seeds-{first_seed}-{last_seed}-schedules-{first}-{last}{measured}.npz",
    log:
        "results/{study}/logs/runs/{case}/{solver}-{key}/seeds-{first_seed}-{last_seed}-schedules-{first}-{last}{measured}.log",
    wildcard_constraints:
        first_seed=r"\d+",
        last_seed=r"\d+",
        measured="(-measured)?",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(schedules_of_run(w).traffic),
        runtime=lambda w, attempt: attempt * minutes_of_run(w),
    params:
        algorithm=lambda w: algorithm_of_run(w).canonical_solver,
        parameters=lambda w: json.dumps(algorithm_of_run(w).parameters, sort_keys=True),
        home=lambda w, output: json.dumps(home_of(study_of(w), algorithm_of_run(w))),
        seeding=lambda w: json.dumps(schedules_of_run(w).seeding),
        budget=lambda w: json.dumps(study_of(w).budget),
        options=lambda w: json.dumps(options_of_run(w), sort_keys=True),
        measure=lambda w: json.dumps(bool(w.measured)),
        attributes=lambda w: json.dumps(study_of(w).attributes_of(algorithm_of_run(w))),
    shell:
        "python -Pm aco_dvrp.jobs.runs run_batch --output {output:q} --key {wildcards.key}"
        " --instance {input.instance:q} --folders {input.schedules:q}"
        " --schedules '[{wildcards.first},{wildcards.last}]'"
        " --seeds '[{wildcards.first_seed},{wildcards.last_seed}]' --seeding {params.seeding:q}"
        " --algorithm {params.algorithm:q} --parameters {params.parameters:q}"
        " --home {params.home:q} --budget {params.budget:q} --options {params.options:q}"
        " --measure {params.measure} --attributes {params.attributes:q} 2>&1 | tee -i {log:q}"


rule times:
    """Do an algorithm's first runs on a case once more, and store their CPU time.
    {key} is the key of those runs, and {timing} that of this job."""
    input:
        instance=ancient(instance_of_run),
        schedules=ancient(first_folder_of_run),
        prepared=ancient(preparation_of_run),
    output:
        "results/{study}/times/{case}/{solver}-{key}/{timing}.json",
    log:
        "results/{study}/logs/times/{case}/{solver}-{key}/{timing}.log",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(schedules_of_run(w).traffic),
        runtime=lambda w, attempt: attempt * minutes_of_runs(w, 2 + len(timed_job(w)["seeds"])),
    params:
        algorithm=lambda w: algorithm_of_run(w).canonical_solver,
        home=lambda w, output: json.dumps(home_of(study_of(w), algorithm_of_run(w))),
        job=lambda w: json.dumps(timed_job(w), sort_keys=True),
    shell:
        "python -Pm aco_dvrp.jobs.times time_runs --output {output:q} --key {wildcards.timing}"
        " --instance {input.instance:q} --folder {input.schedules:q} --job {params.job:q}"
        " --algorithm {params.algorithm:q} --home {params.home:q} 2>&1 | tee -i {log:q}"
