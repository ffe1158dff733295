# The instances that a study can name. `sha256` is the digest of a file, and `values` that of the
# numbers read from it, which stands in the keys of its runs.

# Fisher (1994), from one commit of a copy of CVRPLIB. `best_known` is the cost of the optimal routes
# without rounding.
F-n45-k4:
  nodes: 45
  best_known: 723.5412413095
  sha256: c2963fc0b4c92d29e65a967088ab65edf8fbce3611b5e3fbb61ae6f53e5e26a9
  values: '4abd4ab7584114d7'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n45-k4.vrp
F-n72-k4:
  nodes: 72
  best_known: 241.9735346904
  sha256: f349159bbe0dd7405be5350d195175c601434cf3ab5d29f0349f75ff41bfa95a
  values: '976621f05669cf67'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n72-k4.vrp
F-n135-k7:
  nodes: 135
  best_known: 1162.9567473664
  sha256: cc53cba6705413ab094bcbe6db6dbb49754f6c333cd6d51e782b7482da3ff56d
  values: '59c363c45a00264d'
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n135-k7.vrp

# Uchoa et al. (2017), from one commit of PyVRP's collection.
X-n101-k25:
  nodes: 101
  sha256: 38ba943084fc5ef2e7e681bfad2c926ec93c5870dbe2d180cc02b08f748113cb
  values: 'db9a24723ce2eb65'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n101-k25.vrp
X-n1001-k43:
  nodes: 1001
  sha256: 97c950e592d8a63d4f81669f1fda9762de2a79e4a213f9e7401c699a754dc492
  values: 'b9be7d720ccae026'
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n1001-k43.vrp

# Lyon: travel times by Rifki, Chiabaut and Solnon (2020), as Florian Rascoussier packaged them for
# MAMUT-routing. `values` is the digest of the matrices that we take from them.
Rifki-1:
  nodes: 61
  sha256: 727bc8a9224913d9b79dc0ba71c0340b92eb59f7acf5edbbc39725ee942de6ff
  values: 'c07520ccb94ee25a'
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
  values: 'fc41b6bcf745650f'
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
  values: 'dd58b79e28e844da'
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
  values: 'cb06917b0dba8e09'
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
  values: '4e53b2e2c446fef7'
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
  cutoff: 0.5
  best_known: 524.61
  sha256: bd50b503c51be6fe665b67b944b7b31a6ae8edc471dff2680d8e89f9e9560e23
  values: 'c2b2f53ae1c43ef3'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c50D.vrp
c75D:
  nodes: 76
  cutoff: 0.5
  best_known: 835.26
  sha256: f194b4bcaf55a457cab57215c9ce6d1ecd1f5da2e5357c1bfe90456da56ad353
  values: '67ccf142da5c9a22'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c75D.vrp
c100D:
  nodes: 101
  cutoff: 0.5
  best_known: 826.14
  sha256: 0e78bce0acda8ec26303850814b6d6f3e8c0edc0853e1d03b574433316c3a19d
  values: 'ca8d817ede3d23f7'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c100D.vrp
c100bD:
  nodes: 101
  cutoff: 0.5
  best_known: 819.56
  sha256: fd9c8ae83a1d683eb81116c05637cdbc4585de695864bba4b6c1c68ddcddf8f8
  values: '54f8a8d2dc70c2a6'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c100bD.vrp
c120D:
  nodes: 121
  cutoff: 0.5
  best_known: 1042.11
  sha256: ba4e285b4abdabac01f5b41356e55fa3f33d4484dfa9b8fb8b9bd70dab823007
  values: '5386b2ebc4969895'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c120D.vrp
c150D:
  nodes: 151
  cutoff: 0.5
  best_known: 1028.42
  sha256: ed8fbbe19434c3d992c85870b9fadf8f9672706771401fd08fb982972cb349e2
  values: 'cf8d676f1b71fcdc'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c150D.vrp
c199D:
  nodes: 200
  cutoff: 0.5
  best_known: 1291.29
  sha256: eb57edd2aa65acb52a09427d3cf91f0965f6608b8f270053b592d9caf08e9765
  values: '76fda145967915e5'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/c199D.vrp
f71D:
  nodes: 72
  cutoff: 0.5
  best_known: 241.97
  sha256: 7c017306ededb0f0fcc055f1a60b8194439e68b78a6abe08159986f3e2f71174
  values: '28d3bea6d5276392'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/f71D.vrp
f134D:
  nodes: 135
  cutoff: 0.5
  best_known: 11629.6
  sha256: ae02dfa7c17da9c67990e6e1a7ee6ef3229cf1a25c2492ac015e8d3875f062fb
  values: 'd3c1e06f62d43a5d'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/f134D.vrp
tai75aD:
  nodes: 76
  cutoff: 0.5
  best_known: 1618.36
  sha256: 2058c10840502f876f31d75cfbed27b17a3a4da6916dc74694d75e9cd1b5bbb8
  values: '6f94d37ed75fe307'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75aD.vrp
tai75bD:
  nodes: 76
  cutoff: 0.5
  best_known: 1344.62
  sha256: 8785295b19d75e85825edaf22159a77b8a5c5e335af2704ccde99d093978e91d
  values: 'd8ceeccca9164114'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75bD.vrp
tai75cD:
  nodes: 76
  cutoff: 0.5
  best_known: 1291.01
  sha256: dd0106d1b61a84e221563f216d7274fdc3488e9a5218e7b92789e7cdb5cc7273
  values: '6e904889680d7b95'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75cD.vrp
tai75dD:
  nodes: 76
  cutoff: 0.5
  best_known: 1365.42
  sha256: bb57446fd4111b928e8cb4de93359fc5ea2e942e042bc626e8856bb5802b5c75
  values: 'b62192f0f984b086'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai75dD.vrp
tai100aD:
  nodes: 101
  cutoff: 0.5
  best_known: 2041.34
  sha256: ffa14820eb1ee23ae854a2833d80e536df0c580936691e44a2ff36c037e76070
  values: '912d0a0f9d00fe2f'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100aD.vrp
tai100bD:
  nodes: 101
  cutoff: 0.5
  best_known: 1939.90
  sha256: 655af2504a90a46beabba3f6bf8f901e6edf9eb077f32ece6c952d6cbc6f173c
  values: '96d8d8fb5058cd40'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100bD.vrp
tai100cD:
  nodes: 101
  cutoff: 0.5
  best_known: 1406.20
  sha256: ffe09b4a5a4c283f680001b7e196e8fac19d829b427ccf5e1a7fc3568d1a1cbd
  values: 'b8f718afb3b3f4da'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100cD.vrp
tai100dD:
  nodes: 101
  cutoff: 0.5
  best_known: 1580.46
  sha256: 85a43d31210070e3e9ae350b97f8759f414c5abb3d6bac7f9aa4b21e373e55b1
  values: 'e7557cebdc4518bf'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai100dD.vrp
tai150aD:
  nodes: 151
  cutoff: 0.5
  best_known: 3055.23
  sha256: 99be7a8da212d60343992e501297f83f03def2bcebcb66344347e9c11a5d8476
  values: '1e686f9d43bc7f4b'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150aD.vrp
tai150bD:
  nodes: 151
  cutoff: 0.5
  best_known: 2727.03
  sha256: 2cca882f03dbed088c2d9c268b9cee1f7bf6290c6e1f081cd1db8ef52965eecd
  values: 'e5ee812a28ed09c3'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150bD.vrp
tai150cD:
  nodes: 151
  cutoff: 0.5
  best_known: 2358.66
  sha256: c456640952792266dbedc6b0ef7deb676b25afb711219c42b367d4cf5cb63ba1
  values: 'c92d721618b9704a'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150cD.vrp
tai150dD:
  nodes: 151
  cutoff: 0.5
  best_known: 2645.39
  sha256: 1a947424957a5aec4f6db8c97a8204589dbdb6d9f7f4db08e6d84111ac1e1522
  values: '61c2aa010c1b7f8b'
  url: https://raw.githubusercontent.com/nojhan/paradiseo/9dbfbf82d3676c83f1bc2ef4cc13a37e77af2d21/contribution/branches/PSO-DVRP/application/Benchmarks/tai150dD.vrp
