# The instances that a study can name. `sha256` is the digest of a file, and `values` that of the
# numbers read from it, which stands in the keys of its runs. If `url` fails, the addresses under
# `also_at` are tried in turn.

# Fisher (1994), from copies of CVRPLIB. `best_known` is the cost of the optimal routes without
# rounding.
F-n45-k4:
  nodes: 45
  best_known: 723.5412413095
  sha256: c2963fc0b4c92d29e65a967088ab65edf8fbce3611b5e3fbb61ae6f53e5e26a9
  values: '11231775015f59c9'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n45-k4.vrp
  also_at:
    - https://raw.githubusercontent.com/inria-UFF/VRPSolverEasy/0e3144667d739963d8d780cc3c57c6d36dd2bd03/VRPSolverEasy/demos/data/CVRP/F-n45-k4.vrp
    - https://raw.githubusercontent.com/c4v4/LKH3/5bd63680970445d4a595ca2c966ac593b0b32ad1/CVRP/INSTANCES/Fisher/F-n45-k4.vrp
F-n72-k4:
  nodes: 72
  best_known: 241.9735346904
  sha256: f349159bbe0dd7405be5350d195175c601434cf3ab5d29f0349f75ff41bfa95a
  values: '6c8dd982d9230f5a'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n72-k4.vrp
  also_at:
    - https://raw.githubusercontent.com/inria-UFF/VRPSolverEasy/0e3144667d739963d8d780cc3c57c6d36dd2bd03/VRPSolverEasy/demos/data/CVRP/F-n72-k4.vrp
    - https://raw.githubusercontent.com/c4v4/LKH3/5bd63680970445d4a595ca2c966ac593b0b32ad1/CVRP/INSTANCES/Fisher/F-n72-k4.vrp
F-n135-k7:
  nodes: 135
  best_known: 1162.9567473664
  sha256: cc53cba6705413ab094bcbe6db6dbb49754f6c333cd6d51e782b7482da3ff56d
  values: 'ff8bf9698aa00b0d'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n135-k7.vrp
  also_at:
    - https://raw.githubusercontent.com/inria-UFF/VRPSolverEasy/0e3144667d739963d8d780cc3c57c6d36dd2bd03/VRPSolverEasy/demos/data/CVRP/F-n135-k7.vrp
    - https://raw.githubusercontent.com/c4v4/LKH3/5bd63680970445d4a595ca2c966ac593b0b32ad1/CVRP/INSTANCES/Fisher/F-n135-k7.vrp

# Uchoa et al. (2017), from one commit of PyVRP's collection.
X-n101-k25:
  nodes: 101
  sha256: 38ba943084fc5ef2e7e681bfad2c926ec93c5870dbe2d180cc02b08f748113cb
  values: '2266be5a924dce2d'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n101-k25.vrp
X-n1001-k43:
  nodes: 1001
  sha256: 97c950e592d8a63d4f81669f1fda9762de2a79e4a213f9e7401c699a754dc492
  values: '2f8fb7df1f600b9e'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n1001-k43.vrp

# Lyon: travel times by Rifki, Chiabaut and Solnon (2020), as Florian Rascoussier packaged them for
# MAMUT-routing. `values` is the digest of the matrices that we take from them.
Rifki-1:
  nodes: 61
  sha256: 727bc8a9224913d9b79dc0ba71c0340b92eb59f7acf5edbbc39725ee942de6ff
  values: '8181ec6127a1506e'
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-1.vrp.json
  matrices:
    environments: 60
    step: 720
    values: d207e9f7b5beca7196d51bd6dc40dc6f8a6566371e8c0769d69643413cdceb8f
    sha256: 2b3f6e9c9debf24f2351374b70344b48992bd51394770c10a529a7faaaa82d8e
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-1.atf.json.gz
Rifki-2:
  nodes: 61
  sha256: 2d8c59a9e05ff9611068eb6e2400efdcc615711978a6fb76c7a29ec9833648c3
  values: '0bd1bcd2f58f6cce'
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-2.vrp.json
  matrices:
    environments: 60
    step: 720
    values: 6cac3345c1bcf645a0dc040eec5123864d1930491adb3b065fdba251ac48e9d9
    sha256: f99ba48419f03257c34c6cfea2bb30c10597c01d45a36e6f30029ec9e134cce9
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-2.atf.json.gz
Rifki-3:
  nodes: 61
  sha256: a41b9593952a427c513d544e302bf64e2f990976e6bd08b8671a49e5edbd59b9
  values: '09d035bbdb33c011'
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-3.vrp.json
  matrices:
    environments: 60
    step: 720
    values: d2a5fc6cd30a2de56cb4c9fc86f357229b9ed0eefa0fab7e7c3a4dccc04b4917
    sha256: b244b8822ec264d6db2d77c13817d96ce70202a24892481ddb9e9f61c6c7d8ee
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-3.atf.json.gz
Rifki-4:
  nodes: 61
  sha256: a339536d34100d8424056a35412f4df4dfa36c76bb3cada555ec564d537b8a91
  values: '90ce219a7ccd177c'
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-4.vrp.json
  matrices:
    environments: 60
    step: 720
    values: 2e6c412d973bc091f9c3c3ae869cda6a1d9747b1fb5c07eb961f36838a1bd7a8
    sha256: 0dc3a71333adb8b2967609718f9239cc286c9b88af83d9297b81982abb5eef45
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-4.atf.json.gz
Rifki-5:
  nodes: 61
  sha256: 244d848daf1fb12bf75022134153a2f5c840c6be2f80d99a1232cb5b66311a23
  values: '83728a0a16f5f8a9'
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-5.vrp.json
  matrices:
    environments: 60
    step: 720
    values: b2bf2ef07dd27733892fed6c372f789f16e52f40342e391bcd6e099f32c12e2f
    sha256: 5f837c979d70112bd87f3e907dd2294af106d058d11ddb2357d7a047c3c5cd9c
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-5.atf.json.gz

# The working days of Kilby, Prosser and Shaw (1998), from one commit of ParadisEO. `best_known` is the
# cost that each file gives for its static instance, or that of CVRPLIB's routes where those are
# better. f134D's is scaled as its coordinates were.
c50D:
  nodes: 51
  limits: shift
  day: {cutoff: 0.5}
  best_known: 524.61
  sha256: bd50b503c51be6fe665b67b944b7b31a6ae8edc471dff2680d8e89f9e9560e23
  max_duration: 351
  values: 'aa31102ec359556b'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c50D.vrp
c75D:
  nodes: 76
  limits: shift
  day: {cutoff: 0.5}
  best_known: 835.26
  sha256: f194b4bcaf55a457cab57215c9ce6d1ecd1f5da2e5357c1bfe90456da56ad353
  max_duration: 346
  values: '6984c6f2323ada3c'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c75D.vrp
c100D:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 826.14
  sha256: 0e78bce0acda8ec26303850814b6d6f3e8c0edc0853e1d03b574433316c3a19d
  max_duration: 399
  values: 'b0fc78c0fea384f2'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c100D.vrp
c100bD:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 819.56
  sha256: fd9c8ae83a1d683eb81116c05637cdbc4585de695864bba4b6c1c68ddcddf8f8
  max_duration: 468
  values: '4aad89d98d8ff33c'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c100bD.vrp
c120D:
  nodes: 121
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1042.11
  sha256: ba4e285b4abdabac01f5b41356e55fa3f33d4484dfa9b8fb8b9bd70dab823007
  max_duration: 794
  values: 'd42a075515c5e145'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c120D.vrp
c150D:
  nodes: 151
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1028.42
  sha256: ed8fbbe19434c3d992c85870b9fadf8f9672706771401fd08fb982972cb349e2
  max_duration: 399
  values: '9d501dd0a0615ef2'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c150D.vrp
c199D:
  nodes: 200
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1291.29
  sha256: eb57edd2aa65acb52a09427d3cf91f0965f6608b8f270053b592d9caf08e9765
  max_duration: 399
  values: '7b9ce952d5b3caac'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c199D.vrp
f71D:
  nodes: 72
  limits: shift
  day: {cutoff: 0.5}
  best_known: 241.97
  sha256: 7c017306ededb0f0fcc055f1a60b8194439e68b78a6abe08159986f3e2f71174
  max_duration: 211
  values: 'b641e00f4db6baeb'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/f71D.vrp
f134D:
  nodes: 135
  limits: shift
  day: {cutoff: 0.5}
  best_known: 11629.6
  sha256: ae02dfa7c17da9c67990e6e1a7ee6ef3229cf1a25c2492ac015e8d3875f062fb
  max_duration: 11741
  values: '2eeae0cde55e4c02'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/f134D.vrp
tai75aD:
  nodes: 76
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1618.36
  sha256: 2058c10840502f876f31d75cfbed27b17a3a4da6916dc74694d75e9cd1b5bbb8
  max_duration: 769
  values: '23deffdb3aeb263f'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75aD.vrp
tai75bD:
  nodes: 76
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1344.62
  sha256: 8785295b19d75e85825edaf22159a77b8a5c5e335af2704ccde99d093978e91d
  max_duration: 905
  values: 'ded023c1b9284d02'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75bD.vrp
tai75cD:
  nodes: 76
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1291.01
  sha256: dd0106d1b61a84e221563f216d7274fdc3488e9a5218e7b92789e7cdb5cc7273
  max_duration: 782
  values: '02c32de62677e0c3'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75cD.vrp
tai75dD:
  nodes: 76
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1365.42
  sha256: bb57446fd4111b928e8cb4de93359fc5ea2e942e042bc626e8856bb5802b5c75
  max_duration: 789
  values: '001d799dd360724a'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75dD.vrp
tai100aD:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 2041.34
  sha256: ffa14820eb1ee23ae854a2833d80e536df0c580936691e44a2ff36c037e76070
  max_duration: 897
  values: '3caba9d41f52e148'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100aD.vrp
tai100bD:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1939.90
  sha256: 655af2504a90a46beabba3f6bf8f901e6edf9eb077f32ece6c952d6cbc6f173c
  max_duration: 799
  values: '8b6b0776c5074164'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100bD.vrp
tai100cD:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1406.20
  sha256: ffe09b4a5a4c283f680001b7e196e8fac19d829b427ccf5e1a7fc3568d1a1cbd
  max_duration: 905
  values: '4790d33ea7cf0563'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100cD.vrp
tai100dD:
  nodes: 101
  limits: shift
  day: {cutoff: 0.5}
  best_known: 1580.46
  sha256: 85a43d31210070e3e9ae350b97f8759f414c5abb3d6bac7f9aa4b21e373e55b1
  max_duration: 782
  values: '75b7d21e8b1380c8'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100dD.vrp
tai150aD:
  nodes: 151
  limits: shift
  day: {cutoff: 0.5}
  best_known: 3055.23
  sha256: 99be7a8da212d60343992e501297f83f03def2bcebcb66344347e9c11a5d8476
  max_duration: 1062
  values: '405dae25e52a4eae'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150aD.vrp
tai150bD:
  nodes: 151
  limits: shift
  day: {cutoff: 0.5}
  best_known: 2727.03
  sha256: 2cca882f03dbed088c2d9c268b9cee1f7bf6290c6e1f081cd1db8ef52965eecd
  max_duration: 988
  values: '51e59087d3d268fe'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150bD.vrp
tai150cD:
  nodes: 151
  limits: shift
  day: {cutoff: 0.5}
  best_known: 2358.66
  sha256: c456640952792266dbedc6b0ef7deb676b25afb711219c42b367d4cf5cb63ba1
  max_duration: 1081
  values: 'c62462468919898b'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150cD.vrp
tai150dD:
  nodes: 151
  limits: shift
  day: {cutoff: 0.5}
  best_known: 2645.39
  sha256: 1a947424957a5aec4f6db8c97a8204589dbdb6d9f7f4db08e6d84111ac1e1522
  max_duration: 1025
  values: '90d8ccad403a6e0b'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150dD.vrp

# Time windows, by Solomon (1987). Their published costs are for `rounding: dimacs`.
C104:
  nodes: 101
  limits: windows
  sha256: fe333e81625ee5a75bb2ce98c2c9f356d07289237865b62a23ba2f32f0de5ee2
  max_duration: 1236
  values: '3d0e983fac551b8f'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/C104.txt
C204:
  nodes: 101
  limits: windows
  sha256: 4331b2744d34e32c2987e3fe8a82b782a2039d757d2aac818f7e0fd21117bfb4
  max_duration: 3390
  values: '524c2d35abf51342'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/C204.txt
R104:
  nodes: 101
  limits: windows
  sha256: dd087124311d91facd81736debbfc7d0f351d27942917e2d76cbafd01e6183b7
  max_duration: 230
  values: '56abd754a4c3c67d'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/R104.txt
R112:
  nodes: 101
  limits: windows
  sha256: a0e93149d59d30c356619891d192e86d0f16c3158e1dac3bd9f23c6deb718271
  max_duration: 230
  values: 'b90b9d44bd4a78f6'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/R112.txt
R201:
  nodes: 101
  limits: windows
  sha256: 0be960ec998fff2cab0bdbcc5194c617e5ca0a79c82c5b32b1d4bd98b2cae210
  max_duration: 1000
  values: '91086c20a3ece75e'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/R201.txt
R208:
  nodes: 101
  limits: windows
  sha256: 7b4a95d500af9329dd08791d39898a619faec0f8fac039d57373e761545b980d
  max_duration: 1000
  values: '639ff51b3b09079b'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/R208.txt
RC106:
  nodes: 101
  limits: windows
  sha256: bf016ffc567af2d108570357daf1d0cabb7f680c0bd977d2e4366787683fdbaf
  max_duration: 240
  values: '99219fc67abb969b'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/RC106.txt
RC204:
  nodes: 101
  limits: windows
  sha256: 11e827eab51a959ebab66344e7b7cfd1aeed895287653b36a72c86a4440ecd77
  max_duration: 960
  values: 'bd321a22b151a8d6'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/6d3c0a2f86de8478196e8758490fc3551ad81417/tests/data/cvrplib/Vrp-Set-Solomon/RC204.txt

# The same with 1,000 customers, by Gehring and Homberger (1999).
C1_10_4:
  nodes: 1001
  limits: windows
  sha256: 9101fe3bb7f03051564c3ad985c3a2051adb1e629a6c32d05b8309dc5ed849e1
  max_duration: 1824
  values: '06181edd7146c8b9'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/VRPTW/C1_10_4.vrp
R1_10_4:
  nodes: 1001
  limits: windows
  sha256: 73857f20087eaf50f82905aa3e7b449050475fa7378e0136da2d9c05e9e59498
  max_duration: 1925
  values: '6dcfc02b58d38337'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/VRPTW/R1_10_4.vrp
RC2_10_4:
  nodes: 1001
  limits: windows
  sha256: 089f27bf805689fb255b89e44d49e53c0e6b858eb8b0351ed6bbc323cd5e0700
  max_duration: 7284
  values: 'be0b7e8f422e2dd4'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/VRPTW/RC2_10_4.vrp
