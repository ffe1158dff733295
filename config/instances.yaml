# The instances that a study can name.

# Fisher (1994), from one commit of a copy of CVRPLIB. `best_known` is the cost of the optimal routes
# without rounding.
F-n45-k4:
  nodes: 45
  best_known: 723.5412413095
  sha256: c2963fc0b4c92d29e65a967088ab65edf8fbce3611b5e3fbb61ae6f53e5e26a9
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n45-k4.vrp
F-n72-k4:
  nodes: 72
  best_known: 241.9735346904
  sha256: f349159bbe0dd7405be5350d195175c601434cf3ab5d29f0349f75ff41bfa95a
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n72-k4.vrp
F-n135-k7:
  nodes: 135
  best_known: 1162.9567473664
  sha256: cc53cba6705413ab094bcbe6db6dbb49754f6c333cd6d51e782b7482da3ff56d
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n135-k7.vrp

# Uchoa et al. (2017), from one commit of PyVRP's collection.
X-n101-k25:
  nodes: 101
  sha256: 38ba943084fc5ef2e7e681bfad2c926ec93c5870dbe2d180cc02b08f748113cb
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n101-k25.vrp
X-n1001-k43:
  nodes: 1001
  sha256: 97c950e592d8a63d4f81669f1fda9762de2a79e4a213f9e7401c699a754dc492
  url: https://raw.githubusercontent.com/PyVRP/Instances/1445e12e99fc8c252994e45c902ed61db645fa58/CVRP/X-n1001-k43.vrp

# Lyon: travel times by Rifki, Chiabaut and Solnon (2020), as Florian Rascoussier packaged them for
# MAMUT-routing. `values` is the digest of the matrices that we take from them.
Rifki-1:
  nodes: 61
  sha256: 727bc8a9224913d9b79dc0ba71c0340b92eb59f7acf5edbbc39725ee942de6ff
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
  url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-5.vrp.json
  matrices:
    environments: 60
    step: 720
    values: b2bf2ef07dd27733892fed6c372f789f16e52f40342e391bcd6e099f32c12e2f
    sha256: 5f837c979d70112bd87f3e907dd2294af106d058d11ddb2357d7a047c3c5cd9c
    url: https://raw.githubusercontent.com/ANR-MAMUT/MAMUT-routing-TDVRP-Rifki2020/c0326bfc2f6d8ee303b8b4bca946371839923765/n=60/Rifki-5.atf.json.gz
