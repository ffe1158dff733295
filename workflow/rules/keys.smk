# The one rule for staleness. A result lies in results/<study>/originals/<key>/, where its key is a
# digest of all that its rule is given. So one that exists is right. copies.smk gives it a fixed name.

import filecmp

from aco_dvrp.keys.results import is_damaged, result_key


def original(file):
    """Make an input of the up-to-date original of a file, such as table2.csv."""
    return lambda w: original_path(w.study, file.format(**w))


def original_path(study, file):
    return next(path for path in outputs_of_job(study, file) if Path(path).name == file)


@cache
def outputs_of_job(study, file):
    """List all outputs of the job that makes a file, under the key of what it is given now."""
    if named_after := re.fullmatch(RESULT_FILES, file):
        require_result(study, named_after[1])
    maker = rule_that_makes(path_under_any_key(study, file))
    if not maker:
        sys.exit(f"error: no rule makes {file}")
    job = job_of(maker, path_under_any_key(study, file))
    if not job.script:
        sys.exit(f"error: {job.name} makes a result, so it needs a `script:` that checks its key")
    if None in job.inputs or None in job.parameters:
        sys.exit(f"error: {job.name} makes a result, so each input and parameter needs a name")
    outputs = job.outputs(key=exit_on_error(result_key, job.script, job.inputs, job.parameters))
    if is_damaged(outputs):
        logger.warning(f"warning: {outputs[0]} or a file beside it is damaged, and is made again")
        force(outputs[0])
    return outputs


def path_under_any_key(study, file):
    return f"results/{study}/originals/{'0'*16}/{file}"


def original_of_copy(folder):
    """Make the input of a job that copies an original. The job runs whenever the two differ."""

    def find(w):
        path, copy = original_path(w.study, Path(w.file).name), f"{folder}/{w.study}/{w.file}"
        if not (Path(path).is_file() and Path(copy).is_file() and filecmp.cmp(path, copy, False)):
            force(copy)
        return path

    return find


def scratch_beside(w, output):
    return Path(output[0]).with_name(f".{Path(output[0]).name}.partial")
