# Real towns with time windows and driving times in seconds, listed as in instances.yaml. ORTEC gave
# them to the EURO Meets NeurIPS 2022 competition, under the licence CC BY-NC 4.0.

# These were public for training.
ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12:
  nodes: 259
  limits: windows
  sha256: ee5b9c738890919a23751a20903e0209cbe6e165385af0e856246a540728398d
  max_duration: 41340
  values: 'f34c9b78ebddf2c3'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12.txt
ORTEC-VRPTW-ASYM-01829532-d1-n324-k22:
  nodes: 325
  limits: windows
  sha256: 7724ec44251ea556972d6da21658f7cb8364a33c4460ecb08ac32c002ae0e1ba
  max_duration: 41340
  values: '18b0bc492ef02669'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-01829532-d1-n324-k22.txt
ORTEC-VRPTW-ASYM-02182cf8-d1-n327-k20:
  nodes: 328
  limits: windows
  sha256: 8ac091ac81ae51efbe81ae98ad576a82b034dfc65df5c7c23aa9f0c8fb054a60
  max_duration: 41340
  values: '88f279013e753fc1'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-02182cf8-d1-n327-k20.txt
ORTEC-VRPTW-ASYM-04c694cd-d1-n254-k18:
  nodes: 255
  limits: windows
  sha256: 9221af7c9b36ed25524168a65bff7a5f6c49831e665763fe29fddc3d3dc90e04
  max_duration: 45000
  values: '4b42085e54b52bc6'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-04c694cd-d1-n254-k18.txt
ORTEC-VRPTW-ASYM-0797afaf-d1-n313-k20:
  nodes: 314
  limits: windows
  sha256: 8f96a401430b0a33a5cc37e72aa65b9855babc213d7fd2d10524503c597947bc
  max_duration: 45000
  values: 'ddad626d82bf3470'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-0797afaf-d1-n313-k20.txt
ORTEC-VRPTW-ASYM-0dc59ef2-d1-n213-k25:
  nodes: 214
  limits: windows
  sha256: b408cd3dc5fb6f459194457d873234724012f4954410a7100913c05db96ae918
  max_duration: 45000
  values: '537c1b29e24b61f1'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-0dc59ef2-d1-n213-k25.txt
ORTEC-VRPTW-ASYM-13db18b2-d1-n310-k20:
  nodes: 311
  limits: windows
  sha256: 985f61130523edaf94a41d0c4a6d28959c29e3657276e30db8b10eb63d33d553
  max_duration: 45000
  values: 'f1e9fb97eed74136'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-13db18b2-d1-n310-k20.txt
ORTEC-VRPTW-ASYM-152bab99-d1-n215-k20:
  nodes: 216
  limits: windows
  sha256: 674a71b2d0fd0345c536710e582f15fc8cc7b60b68f02689385580a712920d02
  max_duration: 41340
  values: 'b1736da454042677'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-152bab99-d1-n215-k20.txt
ORTEC-VRPTW-ASYM-1de83915-d1-n262-k15:
  nodes: 263
  limits: windows
  sha256: b2047cf6c667b64db7be090cb15172dae392b45dcd28b6b28c09a08e982668d2
  max_duration: 45000
  values: '248a4e7a24cf2ce0'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-1de83915-d1-n262-k15.txt
ORTEC-VRPTW-ASYM-26e86ad5-d1-n288-k20:
  nodes: 289
  limits: windows
  sha256: bb0658ed6f9d14c176201fdad803a3502e88400988f5ea8d07b988e286986df4
  max_duration: 45000
  values: '9537cf9a682d4414'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/ORTEC-VRPTW-ASYM-26e86ad5-d1-n288-k20.txt

# These are the towns of the final.
ORTEC-VRPTW-ASYM-05362619-d1-n212-k20:
  nodes: 213
  limits: windows
  sha256: 76a364a65ea2bb062b4014e296141bff3a322a3833305a8930a851c2812c0d30
  max_duration: 41340
  values: '84ed7303f51a9bf5'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-05362619-d1-n212-k20.txt
ORTEC-VRPTW-ASYM-067d6ec2-d1-n364-k22:
  nodes: 365
  limits: windows
  sha256: 6ee1655ae43bb5143766d6ca66663f2e3dcae0d02f67903b02b631b26fd53315
  max_duration: 45000
  values: 'a647acd42b31298e'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-067d6ec2-d1-n364-k22.txt
ORTEC-VRPTW-ASYM-072c9291-d1-n432-k30:
  nodes: 433
  limits: windows
  sha256: 1c604736b2afa33bbca89684e7a0769dc02b93fba66ab1a9d565125cbc51c5f3
  max_duration: 45000
  values: '943c992792e305c5'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-072c9291-d1-n432-k30.txt
ORTEC-VRPTW-ASYM-0797fbc1-d1-n259-k15:
  nodes: 260
  limits: windows
  sha256: e71e5c4e96403b24010d10613395e39c87f79304abe4c62286d919d0bebb7269
  max_duration: 45000
  values: 'fffa44e4b2adfeba'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-0797fbc1-d1-n259-k15.txt
ORTEC-VRPTW-ASYM-114d6c71-d1-n238-k30:
  nodes: 239
  limits: windows
  sha256: 8b01deaa7862605b16d87aed2781a45037d90b78eb3a184e0fe2b9695f533905
  max_duration: 41340
  values: 'cbdec3602a45df9b'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-114d6c71-d1-n238-k30.txt
ORTEC-VRPTW-ASYM-180e9e8b-d1-n247-k16:
  nodes: 248
  limits: windows
  sha256: f5f5c94aa26e879d86e72bb2e480cef87b2438553df79c9753ab54bda5608003
  max_duration: 41340
  values: '20d430fbda30af02'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-180e9e8b-d1-n247-k16.txt
ORTEC-VRPTW-ASYM-18f115bd-d1-n312-k18:
  nodes: 313
  limits: windows
  sha256: ed12bea12df00db61000235f68b59c4b3649beacea60ae970b9a73d3d744a4ac
  max_duration: 45000
  values: '05e772693a42dea4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-18f115bd-d1-n312-k18.txt
ORTEC-VRPTW-ASYM-1b04e289-d1-n246-k26:
  nodes: 247
  limits: windows
  sha256: f5b6bc0f4eefbc65eb55188f4397234aa7a51756cfc36e4f822b289789c8b2b0
  max_duration: 41340
  values: 'e6c6ffecdc7d52a4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-1b04e289-d1-n246-k26.txt
ORTEC-VRPTW-ASYM-1be7a513-d1-n240-k15:
  nodes: 241
  limits: windows
  sha256: 0896cf4249b657b7dc88437d3447317a090d8a1b165499eae5c8a2372d41c80b
  max_duration: 41340
  values: 'c0e0a91966adff81'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-1be7a513-d1-n240-k15.txt
ORTEC-VRPTW-ASYM-219c1a89-d1-n275-k18:
  nodes: 276
  limits: windows
  sha256: 61191ed5ed16e572579efe6263135d2aeb7e8c49977a6cfae746d58e388e3d18
  max_duration: 41340
  values: '1b442a042be87494'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-219c1a89-d1-n275-k18.txt
ORTEC-VRPTW-ASYM-2322c8ce-d1-n222-k30:
  nodes: 223
  limits: windows
  sha256: a81d74bbc643f2a40ce32099323f35f264fbc38671b5359b47855536a169f7d2
  max_duration: 41340
  values: 'b1c29e2fe56c0057'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-2322c8ce-d1-n222-k30.txt
ORTEC-VRPTW-ASYM-27232d73-d1-n208-k20:
  nodes: 209
  limits: windows
  sha256: c8765156b157123cc5c3656bd97d24804988e43a311a67e51f8e07a7a97a36fc
  max_duration: 45000
  values: 'f7dc9ae09ae3a781'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-27232d73-d1-n208-k20.txt
ORTEC-VRPTW-ASYM-278d7c48-d1-n425-k40:
  nodes: 426
  limits: windows
  sha256: 83e71d4abdc5067571f7deb779c344460f56414810d920abf9be886388c6294e
  max_duration: 45000
  values: '63ce42a0f4b91ef4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-278d7c48-d1-n425-k40.txt
ORTEC-VRPTW-ASYM-2abacc27-d1-n301-k19:
  nodes: 302
  limits: windows
  sha256: 43578574a5a38259e6a18a121289a0bad376589251d53878440d82efbfd62ac8
  max_duration: 41340
  values: 'fe618909ed396d34'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-2abacc27-d1-n301-k19.txt
ORTEC-VRPTW-ASYM-2e0e90b1-d1-n293-k20:
  nodes: 294
  limits: windows
  sha256: cef778c33cb4a68616fdee3158a878c6cc834d935a5256eb70f9385664634b1f
  max_duration: 45000
  values: 'b7eab60f34576c52'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-2e0e90b1-d1-n293-k20.txt
ORTEC-VRPTW-ASYM-318aa2a1-d1-n332-k21:
  nodes: 333
  limits: windows
  sha256: b0af6773813c7918f3c564dddc18b30c9724c0023275ea4387c5c47fc2327db8
  max_duration: 41340
  values: '32f1ca47b64f8fa0'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-318aa2a1-d1-n332-k21.txt
ORTEC-VRPTW-ASYM-374c5f0f-d1-n329-k20:
  nodes: 330
  limits: windows
  sha256: 07c3b1db1b727c75261fcf4a9abdc4f9506b86063cd15f0f8bd97a35adaf3b26
  max_duration: 41340
  values: 'e83296e7cadc7778'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-374c5f0f-d1-n329-k20.txt
ORTEC-VRPTW-ASYM-396d5dbb-d1-n248-k18:
  nodes: 249
  limits: windows
  sha256: 6950203bcc7a678ef5c522dba015a4b9d7fc43b09caeb9dc0d81aa941c601e5d
  max_duration: 45000
  values: '30e31b4ec9613c79'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-396d5dbb-d1-n248-k18.txt
ORTEC-VRPTW-ASYM-3ab6b5d5-d1-n229-k17:
  nodes: 230
  limits: windows
  sha256: daa77160d927b33f8389c1f65507134e287a747e32cd55c9bfb8b370a0efe190
  max_duration: 45000
  values: '04157375e33551a1'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-3ab6b5d5-d1-n229-k17.txt
ORTEC-VRPTW-ASYM-4154709c-d1-n375-k24:
  nodes: 376
  limits: windows
  sha256: a61258cfabf62997b256020ed8aa91f00642645b3c549e71f22c1de0b0c2bcb8
  max_duration: 41340
  values: '187481e7ce9829cc'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-4154709c-d1-n375-k24.txt
ORTEC-VRPTW-ASYM-50177145-d1-n378-k30:
  nodes: 379
  limits: windows
  sha256: 2b7be7dbe1577530b76e80a8c7c6e867b1faf8fb07d30d2c0b1a7a7bd8e95e93
  max_duration: 41340
  values: '29d4b082d56a978e'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-50177145-d1-n378-k30.txt
ORTEC-VRPTW-ASYM-51a6250b-d1-n243-k20:
  nodes: 244
  limits: windows
  best_known: 115600
  sha256: 41fdfd3c06b193e3d82ecfc282fdb16a3e89920e4966ac735d7b38b860cf6396
  max_duration: 41340
  values: '6b23a76c6203fcc2'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-51a6250b-d1-n243-k20.txt
ORTEC-VRPTW-ASYM-52231a84-d1-n315-k20:
  nodes: 316
  limits: windows
  sha256: cafba048bffdb47866fa2c19e4f2c6cd9c55bd83332690c2969c77800cb80af9
  max_duration: 41340
  values: 'd7e59d68b9156696'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-52231a84-d1-n315-k20.txt
ORTEC-VRPTW-ASYM-54220d07-d1-n320-k18:
  nodes: 321
  limits: windows
  sha256: 86d607e6aa85d02ffc2e9df73412d4e7d5eced2c551291c0ed6d720726f6de7f
  max_duration: 45000
  values: '8cbb667795b7ee15'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-54220d07-d1-n320-k18.txt
ORTEC-VRPTW-ASYM-56c92e89-d1-n262-k20:
  nodes: 263
  limits: windows
  sha256: 3bfd8428669c57d7f373f260b955e66f33ef688374d3bfadddf6139d425d3ef1
  max_duration: 45000
  values: '00c2a3276222c794'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-56c92e89-d1-n262-k20.txt
ORTEC-VRPTW-ASYM-57977bd6-d1-n281-k17:
  nodes: 282
  limits: windows
  best_known: 99873
  sha256: 1f4d3c89257714bd6bf44df4ca04e9cd766ee9b5aa45f4d30947520daedb71d1
  max_duration: 45000
  values: 'eb5765b735bb858c'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-57977bd6-d1-n281-k17.txt
ORTEC-VRPTW-ASYM-5d7c8922-d1-n320-k26:
  nodes: 321
  limits: windows
  sha256: 4f406d10655d038921e1c33714b55c53ded6be2e8cd8da0990e204f676cb0bf9
  max_duration: 45000
  values: '891f8ab01dd87e5d'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-5d7c8922-d1-n320-k26.txt
ORTEC-VRPTW-ASYM-5e37bd11-d1-n486-k30:
  nodes: 487
  limits: windows
  sha256: a833b86e7352c25f021e4a6df5dfcb37658d778848ebdbde394c86c73422b5a5
  max_duration: 45000
  values: '8bfbf77eed3a2fbd'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-5e37bd11-d1-n486-k30.txt
ORTEC-VRPTW-ASYM-619b0e55-d1-n504-k40:
  nodes: 505
  limits: windows
  sha256: 682e4aeb2bf31948734d4906cb9acc0c90e1a36d2a27f0ed44708f2cd75f7059
  max_duration: 45000
  values: '6dc816e7dd62d6cf'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-619b0e55-d1-n504-k40.txt
ORTEC-VRPTW-ASYM-651f1ab4-d1-n273-k25:
  nodes: 274
  limits: windows
  sha256: fe8222c7c0b02d3c723a7a1039a47767ce6f50c5fdafa6b672b11898d2a1281b
  max_duration: 45000
  values: 'a9eb0a7bdecd51a2'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-651f1ab4-d1-n273-k25.txt
ORTEC-VRPTW-ASYM-665fce39-d1-n303-k19:
  nodes: 304
  limits: windows
  sha256: 1fcd24a29ace69b9baaa1d3aced5579d533ab434873617c5d9c4df2913cd8ac5
  max_duration: 45000
  values: 'c4dce0524f24deab'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-665fce39-d1-n303-k19.txt
ORTEC-VRPTW-ASYM-677e5123-d1-n337-k22:
  nodes: 338
  limits: windows
  sha256: 152e78294816a4dbafb1054a0064969e55f7e2bb9eda15621a1d17c94343d7e5
  max_duration: 45000
  values: '3e26ac29f3581e3f'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-677e5123-d1-n337-k22.txt
ORTEC-VRPTW-ASYM-6984ad25-d1-n205-k20:
  nodes: 206
  limits: windows
  sha256: 0fb29f15a6efd7b8fa842ba4464109843dfa79cf6c9628292fc25110f25f3b6a
  max_duration: 41340
  values: '5736a7d3dfefcc82'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-6984ad25-d1-n205-k20.txt
ORTEC-VRPTW-ASYM-6a265c9a-d1-n201-k13:
  nodes: 202
  limits: windows
  sha256: faff1d20785cf6f8f19466d4639fb44e1aec6340d5db8444492df1c843681f75
  max_duration: 41340
  values: 'e8de202de20bb42e'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-6a265c9a-d1-n201-k13.txt
ORTEC-VRPTW-ASYM-6cc299a2-d1-n489-k35:
  nodes: 490
  limits: windows
  sha256: d4c2c37d14466ea586c336cdf25fa2c1d102231164d8847b85d8c82c6e17cc73
  max_duration: 45000
  values: '29a7368aa9a190c5'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-6cc299a2-d1-n489-k35.txt
ORTEC-VRPTW-ASYM-72419b57-d1-n383-k27:
  nodes: 384
  limits: windows
  sha256: 2dd1a1d8bd4b6e7076d325398253afc1944d16b0c7f25a30e34c88a8be14822f
  max_duration: 45000
  values: '7f04a014b8b429fc'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-72419b57-d1-n383-k27.txt
ORTEC-VRPTW-ASYM-73fcc0ab-d1-n275-k20:
  nodes: 276
  limits: windows
  sha256: a9162897b79644913ca7cd645734f52eeb0c692a6e0174806578a0f0b11ed0fe
  max_duration: 45000
  values: '46b90fcb9033b796'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-73fcc0ab-d1-n275-k20.txt
ORTEC-VRPTW-ASYM-756b440e-d1-n294-k20:
  nodes: 295
  limits: windows
  sha256: d12e2b9fdd88c5ddbc5391b5b5b497f0787ed373f911bf705ccd327953216d50
  max_duration: 45000
  values: 'fb71ccfb611252f7'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-756b440e-d1-n294-k20.txt
ORTEC-VRPTW-ASYM-75ab105a-d1-n299-k23:
  nodes: 300
  limits: windows
  sha256: 35da67c255ecbebc4ed31c9fc90c6c612695ea88c6b0d9c5092a383e997cd305
  max_duration: 45000
  values: 'b1f57cda9ad397b6'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-75ab105a-d1-n299-k23.txt
ORTEC-VRPTW-ASYM-762abf35-d1-n222-k13:
  nodes: 223
  limits: windows
  sha256: bad7562c2514181a434fb66d691c7819ebcf287d9a4b9b6e9fb24d942bc0324d
  max_duration: 45000
  values: '4cc57577296ef215'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-762abf35-d1-n222-k13.txt
ORTEC-VRPTW-ASYM-76f9a799-d1-n358-k22:
  nodes: 359
  limits: windows
  sha256: eafd6299ec39b7f43d8da91ee2a76965153e64ade19bee75a74da83509873f26
  max_duration: 45000
  values: '786b77f047e25396'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-76f9a799-d1-n358-k22.txt
ORTEC-VRPTW-ASYM-770f2cd3-d1-n287-k18:
  nodes: 288
  limits: windows
  sha256: 0b3491711e241a4d0106d632eecbbd73e06e4ee928a03c553f91483916127d93
  max_duration: 41340
  values: 'd2eb33de146cad41'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-770f2cd3-d1-n287-k18.txt
ORTEC-VRPTW-ASYM-77e2a832-d1-n432-k22:
  nodes: 433
  limits: windows
  sha256: e51be38f52237fe6e03918e7cb996df3dc694a5c0f882bfc9020a05cfad66eff
  max_duration: 45000
  values: 'e908cc6aed5504b7'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-77e2a832-d1-n432-k22.txt
ORTEC-VRPTW-ASYM-7cb44bcb-d1-n316-k19:
  nodes: 317
  limits: windows
  sha256: cec67c3e729b883c7285d9370045b0c55ea3c151cd8b2b55305b855088ee1267
  max_duration: 45000
  values: '1754bd62c3be117f'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-7cb44bcb-d1-n316-k19.txt
ORTEC-VRPTW-ASYM-80974c9e-d1-n258-k20:
  nodes: 259
  limits: windows
  sha256: 073ee8a769dd59d30f1b4262983cc40ec299ce00f2eb687134fe0b6bbf48b55d
  max_duration: 45000
  values: 'c6bfd7e2f87465e2'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-80974c9e-d1-n258-k20.txt
ORTEC-VRPTW-ASYM-843d130e-d1-n211-k20:
  nodes: 212
  limits: windows
  sha256: 264115fb1d711b173802bc61aea7067a9f926babeebe7128b9bebed81ac8c67e
  max_duration: 41340
  values: '84bc48cf054fc77a'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-843d130e-d1-n211-k20.txt
ORTEC-VRPTW-ASYM-852a6910-d1-n202-k20:
  nodes: 203
  limits: windows
  sha256: ccc3847bf6bc42434fcfb6154c1c5566b65d99dae5b29f902d35421e59d3bb08
  max_duration: 45000
  values: '99df5182d0e1f0cd'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-852a6910-d1-n202-k20.txt
ORTEC-VRPTW-ASYM-8553ed86-d1-n222-k13:
  nodes: 223
  limits: windows
  sha256: 152b84c35ced05d48b87ccb5d1671fa37c1b33002c19841b9c81afabd7a2279c
  max_duration: 45000
  values: '4cc57577296ef215'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-8553ed86-d1-n222-k13.txt
ORTEC-VRPTW-ASYM-85919ddc-d1-n257-k20:
  nodes: 258
  limits: windows
  sha256: 43cd64d9b6982932d94e2d6d145fc6e073aa7ae48954f224caf4ade17459b405
  max_duration: 41340
  values: 'f8ce9ab35466a677'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-85919ddc-d1-n257-k20.txt
ORTEC-VRPTW-ASYM-86f2c4bf-d1-n487-k44:
  nodes: 488
  limits: windows
  sha256: ab18332d79ad8c5631460d90b3bdc97c0d91dece2e362042042de723b0acd159
  max_duration: 45000
  values: '5baedf6f85d9fa25'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-86f2c4bf-d1-n487-k44.txt
ORTEC-VRPTW-ASYM-875882fa-d1-n215-k12:
  nodes: 216
  limits: windows
  sha256: e723b9657726d5bd1d835cd18e8e270911664cdb658bb49ad9a24f3a515c2b35
  max_duration: 41340
  values: 'dc2d5454fb02865a'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-875882fa-d1-n215-k12.txt
ORTEC-VRPTW-ASYM-87ed4acf-d1-n314-k19:
  nodes: 315
  limits: windows
  sha256: 8faf146b924ce7a1743183bb3f2c91043e0f0f0e125a0855398e00bcd3432951
  max_duration: 45000
  values: '89c65551a7dab16f'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-87ed4acf-d1-n314-k19.txt
ORTEC-VRPTW-ASYM-883f3b83-d1-n264-k18:
  nodes: 265
  limits: windows
  sha256: 883b026f79c5ec9d7d521461a440dbe1a3a0440d025c00a0798cd4d7f8a5d6e2
  max_duration: 41340
  values: '4212722e2779183f'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-883f3b83-d1-n264-k18.txt
ORTEC-VRPTW-ASYM-9048af97-d1-n325-k25:
  nodes: 326
  limits: windows
  sha256: 870f2f2b4d55474b163625f52c1b093ee3d55bffdaf4bc6d5d856393b2f71c92
  max_duration: 45000
  values: '105ddbd45debac34'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-9048af97-d1-n325-k25.txt
ORTEC-VRPTW-ASYM-92f528a9-d1-n304-k35:
  nodes: 305
  limits: windows
  best_known: 140988
  sha256: 3e879172b582eae91ce0412b17ff8e72e66415592006d4d86c1dc7d6520a4b6c
  max_duration: 41340
  values: '34cbae7f8a832009'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-92f528a9-d1-n304-k35.txt
ORTEC-VRPTW-ASYM-94798935-d1-n246-k25:
  nodes: 247
  limits: windows
  sha256: b14cdc004622e327fe40f1fa298fb86a058d8d6e165918f64cfbe5804820981e
  max_duration: 41340
  values: 'e9f5270c52fddb8c'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-94798935-d1-n246-k25.txt
ORTEC-VRPTW-ASYM-94e3c3a6-d1-n484-k30:
  nodes: 485
  limits: windows
  sha256: 833818bd72ce8b3cb709c69c4a9e358d9d119593c366f8700e49215dd61dbf79
  max_duration: 45000
  values: 'f33b2b7a66441fc4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-94e3c3a6-d1-n484-k30.txt
ORTEC-VRPTW-ASYM-95acb866-d1-n201-k18:
  nodes: 202
  limits: windows
  sha256: a0f3a4958c17b8902e624dbec33446d1e6cbceeda22d94ff86531c9295a82766
  max_duration: 41340
  values: 'cf5aad64e18373d9'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-95acb866-d1-n201-k18.txt
ORTEC-VRPTW-ASYM-9f661cfd-d1-n267-k19:
  nodes: 268
  limits: windows
  sha256: 685f1f16ed1147c0c46c3a6617e9c1174966ee4b84882a9f66e77ea13376dfee
  max_duration: 45000
  values: '2761b42428b25cc9'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-9f661cfd-d1-n267-k19.txt
ORTEC-VRPTW-ASYM-a161ee71-d1-n250-k25:
  nodes: 251
  limits: windows
  sha256: ed5efb6bfbe8913b1c98aa80f45680dc062fd9e3c78200cf521eb52eb76983b3
  max_duration: 45000
  values: '92d7f10c5ba920a2'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a161ee71-d1-n250-k25.txt
ORTEC-VRPTW-ASYM-a2f023f6-d1-n288-k25:
  nodes: 289
  limits: windows
  sha256: ecf06ed5d8e2f98d2f38d5ab3bfa4422e937aac9801a1c9c8a600d2806c25dd7
  max_duration: 45000
  values: '979f320fbb09d8fa'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a2f023f6-d1-n288-k25.txt
ORTEC-VRPTW-ASYM-a5717adc-d1-n207-k12:
  nodes: 208
  limits: windows
  sha256: daf1b4366c8689c03818da32a7e8ec3b024782a785cc3aa32e0797e0e9252b02
  max_duration: 45000
  values: '2f7e18f9c66ed102'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a5717adc-d1-n207-k12.txt
ORTEC-VRPTW-ASYM-a57f2737-d1-n362-k21:
  nodes: 363
  limits: windows
  sha256: c8e9ef976711b26c0137910996a1d37baa3122de3e495a2906d3b49af9e3b7d7
  max_duration: 41400
  values: 'cb6559ca4c929487'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a57f2737-d1-n362-k21.txt
ORTEC-VRPTW-ASYM-a7adee82-d1-n231-k20:
  nodes: 232
  limits: windows
  sha256: d5f121409130e008d8d65bdc280460413e6cc21e2d47cfd0c0758e643d535f30
  max_duration: 45000
  values: '4ff41df9ca0f40ae'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a7adee82-d1-n231-k20.txt
ORTEC-VRPTW-ASYM-a7f2c4fa-d1-n328-k23:
  nodes: 329
  limits: windows
  sha256: 95efaae37de9dd4498f08d5b073d4ddcd3c86fc79c47f0aba5575d86e45b7b4f
  max_duration: 41340
  values: 'f673a035ca4bd307'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a7f2c4fa-d1-n328-k23.txt
ORTEC-VRPTW-ASYM-a82ecd5f-d1-n360-k19:
  nodes: 361
  limits: windows
  sha256: 035704d2d7609e7126f93ba0577eb3277b79389d2429193fe1c67294b02215a9
  max_duration: 45000
  values: '47c5ae3a8d711077'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a82ecd5f-d1-n360-k19.txt
ORTEC-VRPTW-ASYM-a9f1170f-d1-n441-k30:
  nodes: 442
  limits: windows
  sha256: 8b98cab2f96952d60be2185841a4936dfa1d3c6ac99750dcbe41bacbf146fe3c
  max_duration: 45000
  values: 'c5558b34cdd078b6'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a9f1170f-d1-n441-k30.txt
ORTEC-VRPTW-ASYM-a9f9af05-d1-n338-k25:
  nodes: 339
  limits: windows
  sha256: 6a039e10205b5c81e25e772c69e994589d2e8cf537c783b0c39e0a872f1f4f8e
  max_duration: 41340
  values: '27cc8b1b5c3c12a5'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-a9f9af05-d1-n338-k25.txt
ORTEC-VRPTW-ASYM-ab71ae29-d1-n696-k40:
  nodes: 697
  limits: windows
  sha256: 1086337f38934f430093c6f67036dee179db1ae2c278de3f5766d81bd59ea3a9
  max_duration: 45000
  values: '5db5d1da32879ac7'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-ab71ae29-d1-n696-k40.txt
ORTEC-VRPTW-ASYM-ab871b78-d1-n327-k22:
  nodes: 328
  limits: windows
  sha256: 76db4da9b3c30a45bb0016a6818cae7712bcff57d95f453b4d20daef0069a7e1
  max_duration: 41340
  values: '624955072e105ead'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-ab871b78-d1-n327-k22.txt
ORTEC-VRPTW-ASYM-adfbc42e-d1-n327-k20:
  nodes: 328
  limits: windows
  sha256: cd068fd3dc2e63533b0d7d7d32f578d0af06249710ac514b652ac3f752cb25be
  max_duration: 41340
  values: 'f0673d26b42eb501'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-adfbc42e-d1-n327-k20.txt
ORTEC-VRPTW-ASYM-af2c5ed6-d1-n296-k18:
  nodes: 297
  limits: windows
  sha256: 16001f1185c1f98c5469d27232dbb7a0fedcc43745f1f1ae7ff3f1c18407c3e6
  max_duration: 45000
  values: '2a16267ce1bede5e'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-af2c5ed6-d1-n296-k18.txt
ORTEC-VRPTW-ASYM-afa32250-d1-n261-k20:
  nodes: 262
  limits: windows
  sha256: 0c5cc425e3965acbb5079cd33891804f17b7e3ee09861fdae0e807a4e1f6ebec
  max_duration: 41340
  values: '44f2deef38e77db4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-afa32250-d1-n261-k20.txt
ORTEC-VRPTW-ASYM-b2384b72-d1-n318-k19:
  nodes: 319
  limits: windows
  sha256: 8ee6ea478041566ded434c1e877b3a8d324f3bfb281014f289d71f3588310510
  max_duration: 45000
  values: '9385ab81cb04fff5'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-b2384b72-d1-n318-k19.txt
ORTEC-VRPTW-ASYM-b6ee7d84-d1-n310-k18:
  nodes: 311
  limits: windows
  sha256: 146c09b79bd3ef027206df22bf9da08c805eae7bded4e33248ee7637eade9f01
  max_duration: 45000
  values: '07d6af9d4051db1f'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-b6ee7d84-d1-n310-k18.txt
ORTEC-VRPTW-ASYM-b89e3f52-d1-n220-k17:
  nodes: 221
  limits: windows
  sha256: ccdec191bedbe9062c62fb138fc81af36f3bed648b4680208696c5cd0dc7eab9
  max_duration: 45000
  values: '10fb670be8c4bc4b'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-b89e3f52-d1-n220-k17.txt
ORTEC-VRPTW-ASYM-b974ae18-d1-n249-k25:
  nodes: 250
  limits: windows
  sha256: 9991917a93a1dece00d8cafe8f4e8f3b7c2ddc7716c4ccd4762baba59943913b
  max_duration: 41340
  values: 'a1f7e82d3cfc326e'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-b974ae18-d1-n249-k25.txt
ORTEC-VRPTW-ASYM-b983ba77-d1-n214-k17:
  nodes: 215
  limits: windows
  sha256: 192a965d047a879f3c984bec4d4b30e8137278a5edbf8b3a6add45507e472941
  max_duration: 45000
  values: '5a555ce89514aee0'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-b983ba77-d1-n214-k17.txt
ORTEC-VRPTW-ASYM-bbccd2dd-d1-n271-k25:
  nodes: 272
  limits: windows
  sha256: b5af33a1738be45b84d8600a065c50a551a0491ced75e923b75c33e5f7c5c41a
  max_duration: 41340
  values: 'd3244034c42e27bf'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-bbccd2dd-d1-n271-k25.txt
ORTEC-VRPTW-ASYM-bca30cfc-d1-n415-k45:
  nodes: 416
  limits: windows
  sha256: 74cbbf58a5a90165b07ce02dd124e5e10c1bbc3f793e31564fc68951ea3fa972
  max_duration: 41340
  values: 'f053b352b961d8c3'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-bca30cfc-d1-n415-k45.txt
ORTEC-VRPTW-ASYM-be9d7acd-d1-n221-k15:
  nodes: 222
  limits: windows
  sha256: 452aa4d4dc7dbe8fb902558a8c9e464c0e7145933063a60e95d8992eb44f5af4
  max_duration: 45000
  values: 'd343b8b511cde266'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-be9d7acd-d1-n221-k15.txt
ORTEC-VRPTW-ASYM-c1f76654-d1-n234-k15:
  nodes: 235
  limits: windows
  sha256: e11b4e444e129cf56a1375e995f8b7f0e7d4ef9317d64250873c9889ae210ce3
  max_duration: 45000
  values: 'd6aa8892fb175eff'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-c1f76654-d1-n234-k15.txt
ORTEC-VRPTW-ASYM-c526c4a2-d1-n432-k27:
  nodes: 433
  limits: windows
  sha256: a28991a3b952e36efc03113b8121fea39a3edadc0b69c81ed172f9176081391e
  max_duration: 45000
  values: '3b5c56cd746560ed'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-c526c4a2-d1-n432-k27.txt
ORTEC-VRPTW-ASYM-c7de4e2f-d1-n471-k34:
  nodes: 472
  limits: windows
  sha256: 26cb4176e376274946059b98ea678296ea3e69d9638c1fe3569322c30b7acf33
  max_duration: 45000
  values: '0e8eed9e461ef646'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-c7de4e2f-d1-n471-k34.txt
ORTEC-VRPTW-ASYM-cc05bba4-d1-n200-k15:
  nodes: 201
  limits: windows
  sha256: ab3855c22b51e28938ecdbf49c4f9de3ef6c91558f2aa768b19b9d7fd5c3a91b
  max_duration: 45000
  values: 'c2ca9251760df203'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-cc05bba4-d1-n200-k15.txt
ORTEC-VRPTW-ASYM-cc992a97-d1-n314-k22:
  nodes: 315
  limits: windows
  sha256: 1f7379a5fef7ada6125e6216f8d86c6a87c2698d27feb0ce83b865488a0dfa83
  max_duration: 45000
  values: '12b2225138af8844'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-cc992a97-d1-n314-k22.txt
ORTEC-VRPTW-ASYM-cfe86a35-d1-n262-k18:
  nodes: 263
  limits: windows
  sha256: f4176fad5f8cd21b4b7970c53dfb09218698afc2503cec8816d7d953b7b8c1ff
  max_duration: 45000
  values: '91a865cc29563369'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-cfe86a35-d1-n262-k18.txt
ORTEC-VRPTW-ASYM-d3e0d9ae-d1-n212-k15:
  nodes: 213
  limits: windows
  sha256: 59c14604528d8d91bf98401dad98eb866c1f3c9ae0875588d7ab6f876de88587
  max_duration: 45000
  values: 'c1e2cbc225e3cd3c'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-d3e0d9ae-d1-n212-k15.txt
ORTEC-VRPTW-ASYM-d4935e87-d1-n276-k25:
  nodes: 277
  limits: windows
  sha256: 69364960a2405e540f04bc85305bd03bad4c170687ebe90e424095c31b8727b3
  max_duration: 45000
  values: '40a376ce3c1023a7'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-d4935e87-d1-n276-k25.txt
ORTEC-VRPTW-ASYM-d5fcf776-d1-n304-k15:
  nodes: 305
  limits: windows
  sha256: 10308c27d0ece2429d74ca84a27b976f6900a483471282288139488d09c4d85f
  max_duration: 41340
  values: '63637e6ae118f47b'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-d5fcf776-d1-n304-k15.txt
ORTEC-VRPTW-ASYM-d6a07158-d1-n538-k39:
  nodes: 539
  limits: windows
  sha256: 501f23a46d6a543befaca6de562dcfd67a15017db72ee54b843ec1e3a387d05a
  max_duration: 45000
  values: '9d844ed8a619c66c'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-d6a07158-d1-n538-k39.txt
ORTEC-VRPTW-ASYM-d86faab0-d1-n281-k17:
  nodes: 282
  limits: windows
  sha256: 8ed1e22413ad79a0f39c2fe897283a430bbafe6d861e12b89cc6eaba0abd62e7
  max_duration: 45000
  values: 'adf3390b2d75af35'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-d86faab0-d1-n281-k17.txt
ORTEC-VRPTW-ASYM-da19e24a-d1-n354-k22:
  nodes: 355
  limits: windows
  sha256: d9c5bb1f5fdc99aa8b70c4d9bec8f01aae192cddbf925a922f6ab4b62194d001
  max_duration: 45000
  values: '109ad12361c28168'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-da19e24a-d1-n354-k22.txt
ORTEC-VRPTW-ASYM-dcfe2527-d1-n304-k21:
  nodes: 305
  limits: windows
  sha256: 6895354ce802210d4f1e45997f2b3c768d1ea7741221ae824241f977b9904f57
  max_duration: 45000
  values: '254af8e6c9a3201a'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-dcfe2527-d1-n304-k21.txt
ORTEC-VRPTW-ASYM-df8f2eda-d1-n359-k27:
  nodes: 360
  limits: windows
  sha256: e0d8787d373652a9dfa2d0557cb8ffce4c939e906b7719377e57dd5063678d3f
  max_duration: 45000
  values: '9f99225f51f6629d'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-df8f2eda-d1-n359-k27.txt
ORTEC-VRPTW-ASYM-e4d359d2-d1-n408-k35:
  nodes: 409
  limits: windows
  best_known: 179574
  sha256: fc2170e7e04e7244d64570f856073d70a4794f5a3d6c2e443e0ebeca3afa36fd
  max_duration: 45000
  values: 'fe6832fac76b12fb'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-e4d359d2-d1-n408-k35.txt
ORTEC-VRPTW-ASYM-f2c6b1ef-d1-n370-k19:
  nodes: 371
  limits: windows
  sha256: 5db79028253dbef2025bcd0336b9aa180c933d3c9b8b1386e72401ba4a6676d1
  max_duration: 45000
  values: '75f6e74373e9e9a4'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-f2c6b1ef-d1-n370-k19.txt
ORTEC-VRPTW-ASYM-f9ec0671-d1-n224-k12:
  nodes: 225
  limits: windows
  sha256: 255089577d1a52dbf2f71ce5a5b5275ff0a15ff4ef2ba10599aabb6dcc809dea
  max_duration: 41340
  values: 'f7e05fbaa110dcb2'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-f9ec0671-d1-n224-k12.txt
ORTEC-VRPTW-ASYM-fb18c688-d1-n338-k22:
  nodes: 339
  limits: windows
  sha256: c3f3c3a378162f7613966d63541e547f7d9ddf9378eb1866a0eda747b8772bd4
  max_duration: 45000
  values: 'df885ac905b4d86d'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-fb18c688-d1-n338-k22.txt
ORTEC-VRPTW-ASYM-fbedf849-d1-n336-k25:
  nodes: 337
  limits: windows
  sha256: 4f79f1cf94e7254e6f6da2a337be4d037b0680cd917fbcfd911ab5d9e2fe5a03
  max_duration: 41340
  values: '242458b38cce435c'
  url: https://raw.githubusercontent.com/ortec/euro-neurips-vrp-2022-quickstart/77a1a24e6b30baf3aab8931c020302c3975ca77e/instances/final/ORTEC-VRPTW-ASYM-fbedf849-d1-n336-k25.txt
