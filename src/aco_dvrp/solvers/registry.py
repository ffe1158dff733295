"""Our algorithms. No run depends on this file, only on the class that its line names."""

BUILT_IN = {
    "acs": "aco_dvrp.solvers.acs:ACS",
    "riaco": "aco_dvrp.solvers.riaco:RIACO",
    "eiaco": "aco_dvrp.solvers.eiaco:EIACO",
    "hiaco": "aco_dvrp.solvers.hiaco:HIACO",
    "miaco": "aco_dvrp.solvers.miaco:MIACO",
    "mmas": "aco_dvrp.solvers.mmas:MMAS",
    "paco": "aco_dvrp.solvers.paco:PACO",
    "eiaco-ls": "aco_dvrp.solvers.eiaco_ls:EIACOLS",
    "ruin-recreate": "aco_dvrp.solvers.ruin_recreate:RuinRecreate",
    "first-plan": "aco_dvrp.solvers.first_plan:FirstPlan",
    "pyvrp": "aco_dvrp.solvers.pyvrp:PyVRP",
}
