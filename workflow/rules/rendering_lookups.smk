# What the rules in rendering.smk take from the study.


def render_code(function, *modules):
    return lambda w: planned_code(f"aco_dvrp.render.{function.format(**w)}", *modules)


def table_code(function):
    return render_code(function, "aco_dvrp.render.markup")


def figure_code(function):
    return render_code(function, "aco_dvrp.render.style")


def labels_of_algorithms(w):
    return {one.name: one.label for one in study_of(w).algorithms}


def algorithms_to_draw(w):
    """All of the study's, so that each looks the same in every figure."""
    study = study_of(w)
    listed = [*study.algorithms, *study.sweeps.get(w.get("name"), study).algorithms]
    return {one.name: {"label": one.label, "solver": one.solver} for one in listed}


def note_under_figure(w):
    """None for a study that only stands for the paper, whose figures have no caption."""
    study = study_of(w)
    return None if study.compare_with_print and not study.note else study.note


def seconds_of_environments(w):
    """What one stands for in each recorded instance, or 0."""
    sources = study_of(w).sources.values()
    return {one.name: one.matrices.step for one in sources if one.matrices}
