"""Our algorithms. No run depends on this file, only on the class that its line names."""

BUILT_IN = {
    "acs": "aco_dvrp.solvers.algorithms.acs:ACS",
    "riaco": "aco_dvrp.solvers.algorithms.riaco:RIACO",
    "eiaco": "aco_dvrp.solvers.algorithms.eiaco:EIACO",
    "hiaco": "aco_dvrp.solvers.algorithms.hiaco:HIACO",
    "miaco": "aco_dvrp.solvers.algorithms.miaco:MIACO",
    "mmas": "aco_dvrp.solvers.algorithms.mmas:MMAS",
    "paco": "aco_dvrp.solvers.algorithms.paco:PACO",
    "eiaco-ls": "aco_dvrp.solvers.algorithms.eiaco_ls:EIACOLS",
    "ruin-recreate": "aco_dvrp.solvers.algorithms.ruin_recreate:RuinRecreate",
    "first-plan": "aco_dvrp.solvers.algorithms.first_plan:FirstPlan",
    "pyvrp": "aco_dvrp.solvers.algorithms.pyvrp:PyVRP",
    "lookahead": "aco_dvrp.dispatchers.lookahead:Lookahead",
    "prize-collecting": "aco_dvrp.dispatchers.prize_collecting:PrizeCollecting",
}
