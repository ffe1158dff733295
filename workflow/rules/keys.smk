# The one rule for staleness. A result lies in results/<study>/originals/<key>/, where its key is a
# digest of all that its rule is given. So one that exists is right. copies.smk gives it a fixed name.

import filecmp

from snakemake.iocontainers import Wildcards

from aco_dvrp.jobs.scripts import result_key

RESULT_NAMES = "|".join([*HAS_RESULT, *REPLICATION_RESULTS, SWEEP_NAMES])
RESULT_FILES = rf"({RESULT_NAMES})(_figure|_body|_numbers)?\.(csv|md|tex|pdf|png)"


def original(file):
    """An input: the up-to-date original of a file, such as table2.csv."""
    return lambda w: original_path(w.study, file.format(**w))


def original_path(study, file):
    return next(path for path in outputs_of_job(study, file) if Path(path).name == file)


@cache
def outputs_of_job(study, file):
    """All that the job which makes this file writes, under the key of what it is given now."""
    if named_after := re.fullmatch(RESULT_FILES, file):
        require_result(study, named_after[1])
    maker = rule_that_makes(study, file) or sys.exit(f"error: no rule makes {file}")
    w = Wildcards(fromdict=maker.get_wildcards(path_under_any_key(study, file)))
    named = [*maker.input.items(), *maker.params.items()]
    given = {name: value(w) if callable(value) else value for name, value in named}
    wildcards = dict(w.items(), key=plainly(result_key, maker.script, given))
    return [str(output.apply_wildcards(wildcards)) for output in maker.output]


def rule_that_makes(study, file):
    path = path_under_any_key(study, file)
    return next((one for one in workflow.rules if one.is_producer(path)), None)


def path_under_any_key(study, file):
    return f"results/{study}/originals/{'0'*16}/{file}"


def original_of_copy(folder):
    """The input of a job that makes a copy. The job runs whenever the bytes of the two differ."""

    def find(w):
        path, copy = original_path(w.study, Path(w.file).name), f"{folder}/{w.study}/{w.file}"
        if not (Path(path).is_file() and Path(copy).is_file() and filecmp.cmp(path, copy, False)):
            force(copy)
        return path

    return find


def scratch_beside(w, output):
    return Path(output[0]).with_name(f".{Path(output[0]).name}.partial")
