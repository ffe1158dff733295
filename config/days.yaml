# The days of the EURO Meets NeurIPS 2022 competition. Each is drawn from one of towns.yaml with a
# seed: 100 orders in each hour from the first of its `waves` to the last. `best_known` is the
# hindsight of Lan and others (2024), in whole seconds. No routes cost less or more than
# `cost_bounds`, by which a rival's scores are checked. The other keys are those of instances.yaml.

euro-train-1:
  {town: ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12, seed: 1, waves: [7200, 25200],
   nodes: 444, cost_bounds: [16415, 2572691], values: 'e3f054f8d450ce52',
   sha256: c1931011c9fcd30c5eb9f07451d2bda66b5c4ef24fcf5b532a0a59637c0cb324}
euro-train-2:
  {town: ORTEC-VRPTW-ASYM-01829532-d1-n324-k22, seed: 2, waves: [7200, 25200],
   nodes: 405, cost_bounds: [36956, 3892307], values: 'daa4b83bdb0fa206',
   sha256: f59906e6a21f386dd0b163af44b8f7939faba942867998c6415b667686fc0298}
euro-train-3:
  {town: ORTEC-VRPTW-ASYM-02182cf8-d1-n327-k20, seed: 3, waves: [7200, 25200],
   nodes: 418, cost_bounds: [23267, 2867288], values: '3da9a0d7f85e22ec',
   sha256: 9ae72fb909b7b466828d6ca129a78a4ae409519c9aa5dd0294b74893f22e769d}
euro-train-4:
  {town: ORTEC-VRPTW-ASYM-04c694cd-d1-n254-k18, seed: 4, waves: [3600, 28800],
   nodes: 541, cost_bounds: [6617, 2455190], values: 'b12cf9d85e4632a9',
   sha256: 8a0fd3a193c8f59d30e13e55afecfcc3339376cd3f1111bd41a928bff63faf6e}
euro-train-5:
  {town: ORTEC-VRPTW-ASYM-0797afaf-d1-n313-k20, seed: 5, waves: [3600, 21600],
   nodes: 481, cost_bounds: [14748, 6011359], values: 'cc952ec4962ee76c',
   sha256: 9605997b0accc8f9c1c3fc3d15530e8c8e49b4ca65d6c0efd48c8468b0ba9c36}
euro-train-6:
  {town: ORTEC-VRPTW-ASYM-0dc59ef2-d1-n213-k25, seed: 6, waves: [3600, 28800],
   nodes: 535, cost_bounds: [6383, 2416417], values: 'b6ce4d61ecc64991',
   sha256: f8d210c1ce82ec3fdd2c9bc7ade8c14946e47ffa16ea953c0d1915926899f3fc}
euro-train-7:
  {town: ORTEC-VRPTW-ASYM-13db18b2-d1-n310-k20, seed: 7, waves: [3600, 28800],
   nodes: 520, cost_bounds: [27927, 4384081], values: '9033754207d740ea',
   sha256: 04c19ba692da25e5364db6ad2996e359a6904ff4cd31c9bd2ad7a1fc7bd4aebf}
euro-train-8:
  {town: ORTEC-VRPTW-ASYM-152bab99-d1-n215-k20, seed: 8, waves: [10800, 25200],
   nodes: 408, cost_bounds: [20893, 2462861], values: '8fc0ac732579a433',
   sha256: cbb74a4ee6675343e0e67b0c9d0605d58163bd12c21d42dcaa3ad2217191b902}
euro-train-9:
  {town: ORTEC-VRPTW-ASYM-1de83915-d1-n262-k15, seed: 9, waves: [3600, 21600],
   nodes: 465, cost_bounds: [12158, 2071018], values: '5b3e22dbce353ad5',
   sha256: 0e23f77d4a8e33df5f81b59b24ae389c3110414df0e81b4b4a1770f537ce8d94}
euro-train-10:
  {town: ORTEC-VRPTW-ASYM-26e86ad5-d1-n288-k20, seed: 10, waves: [3600, 21600],
   nodes: 475, cost_bounds: [13303, 2145972], values: '3414f0cb5c279f8a',
   sha256: 1276bf36fa9788277ba574133fa9926bbe8a713a0945dbeae09167e9e3dc7ecd}
euro-1:
  {town: ORTEC-VRPTW-ASYM-57977bd6-d1-n281-k17, seed: 473, waves: [3600, 21600],
   nodes: 474, best_known: 190260, cost_bounds: [11055, 2119390], values: '977abe151638f920',
   sha256: d3e5d3fcd682afdaa08b527aad6e32178ea6a6bf133100542d6c62a181d0e621}
euro-2:
  {town: ORTEC-VRPTW-ASYM-92f528a9-d1-n304-k35, seed: 88, waves: [7200, 25200],
   nodes: 464, best_known: 314278, cost_bounds: [17739, 2984126], values: '68d3eb2e79584b3c',
   sha256: 81e61aae2e2486912ea4e62573097f927ef8b41a0cba79c22916320cb36aae8c}
euro-3:
  {town: ORTEC-VRPTW-ASYM-51a6250b-d1-n243-k20, seed: 157, waves: [7200, 25200],
   nodes: 447, best_known: 272525, cost_bounds: [12699, 2527071], values: 'e269f49ff530ce6a',
   sha256: 8dfedd19c2320d83a8554565264cb9db0ede085b3032cc4c1fd86ba04f4450f0}
euro-4:
  {town: ORTEC-VRPTW-ASYM-e4d359d2-d1-n408-k35, seed: 220, waves: [3600, 28800],
   nodes: 515, best_known: 402502, cost_bounds: [21288, 2984054], values: 'd92b33174b20a5d6',
   sha256: 38dfacf4d20fd0b6699c920d4d3e41f19591c92b9ec278350d6a3f1b44e68462}
euro-5:
  {town: ORTEC-VRPTW-ASYM-677e5123-d1-n337-k22, seed: 298, waves: [3600, 21600],
   nodes: 470, best_known: 327877, cost_bounds: [18193, 2986339], values: '70da82b35fc3a8fc',
   sha256: 02ce0de203305ed851671bcea303cf6af05e98fc1afe2760462cd289ed6ce9d7}
euro-6:
  {town: ORTEC-VRPTW-ASYM-278d7c48-d1-n425-k40, seed: 113, waves: [3600, 28800],
   nodes: 530, best_known: 440697, cost_bounds: [36888, 3616530], values: '62ed4b94cc047b23',
   sha256: f1d93db37c1de47ab9cba0d0ab057cdfce0472d0abd51127cc65a1e9fa27a612}
euro-7:
  {town: ORTEC-VRPTW-ASYM-a7adee82-d1-n231-k20, seed: 599, waves: [3600, 28800],
   nodes: 516, best_known: 290382, cost_bounds: [6954, 2274408], values: 'c29d7d3bd27ee4fe',
   sha256: 4a973f51bf39fbdba3c611a2e260aa72d433b964a8476209dd7e0d7deb2022fe}
euro-8:
  {town: ORTEC-VRPTW-ASYM-f2c6b1ef-d1-n370-k19, seed: 442, waves: [3600, 21600],
   nodes: 458, best_known: 204317, cost_bounds: [13951, 2088107], values: 'f3f4e2be56688d8f',
   sha256: b9231080c9c763100caf49f9dfaaf9db0da8fb1dbb1465b4060d1022a830af91}
euro-9:
  {town: ORTEC-VRPTW-ASYM-396d5dbb-d1-n248-k18, seed: 255, waves: [3600, 28800],
   nodes: 506, best_known: 406404, cost_bounds: [12628, 3229118], values: 'a1d3537629b3dc52',
   sha256: ce671b02c1408bd55b2fc65c7a0cbfd9c52c0635217033c3760a0e37c0549ae3}
euro-10:
  {town: ORTEC-VRPTW-ASYM-adfbc42e-d1-n327-k20, seed: 697, waves: [10800, 25200],
   nodes: 430, best_known: 298637, cost_bounds: [27626, 2594345], values: '31b9043f487058bf',
   sha256: 598193e95543313b98ee6eddf9fe6746d1199addbb6a51ed3d221690f65ea0b1}
euro-11:
  {town: ORTEC-VRPTW-ASYM-762abf35-d1-n222-k13, seed: 62, waves: [3600, 21600],
   nodes: 480, best_known: 327564, cost_bounds: [10093, 3111070], values: '48280387ddf94190',
   sha256: 09460ea7a55dcfd2277f71f969f87ba1f270e9433836ac1725268a1f2a7101b8}
euro-12:
  {town: ORTEC-VRPTW-ASYM-318aa2a1-d1-n332-k21, seed: 546, waves: [7200, 25200],
   nodes: 409, best_known: 341018, cost_bounds: [22322, 2952011], values: '4fad00b2dd5308cf',
   sha256: f304c74a16b09e55f91f9090e240dc48c586963b903cd0153d52f0075fb6df42}
euro-13:
  {town: ORTEC-VRPTW-ASYM-b6ee7d84-d1-n310-k18, seed: 258, waves: [3600, 25200],
   nodes: 494, best_known: 241970, cost_bounds: [13522, 2094426], values: '192c7df7113531a7',
   sha256: 8136c2ab2343bd4ba6a8142b1f7fa3948a17f8e1653b2c2e1c1bdb5020114f1a}
euro-14:
  {town: ORTEC-VRPTW-ASYM-05362619-d1-n212-k20, seed: 761, waves: [7200, 25200],
   nodes: 423, best_known: 412648, cost_bounds: [16610, 3216365], values: 'a1f6e4b8f1e12b79',
   sha256: 26cdcf2bbd479aa9fcf3387ce01cdaa7bf05647ea6346fdb4f9fdb2bc9a837a1}
euro-15:
  {town: ORTEC-VRPTW-ASYM-dcfe2527-d1-n304-k21, seed: 236, waves: [3600, 21600],
   nodes: 463, best_known: 188929, cost_bounds: [13176, 2066712], values: '1413c34e59e43618',
   sha256: 6aacb27cfb0b34cb0aed308889752f591ce8ea9f0919d3846a34b08fc7470fdf}
euro-16:
  {town: ORTEC-VRPTW-ASYM-a7f2c4fa-d1-n328-k23, seed: 584, waves: [7200, 25200],
   nodes: 424, best_known: 361949, cost_bounds: [27480, 3011440], values: 'b3f647f206577a91',
   sha256: 8ef2fbcac2881fc283f1056e271924848a1787538d620cee9db1951ee5d3d2a6}
euro-17:
  {town: ORTEC-VRPTW-ASYM-374c5f0f-d1-n329-k20, seed: 424, waves: [7200, 25200],
   nodes: 414, best_known: 311877, cost_bounds: [20685, 2624234], values: 'a50dc84af7554789',
   sha256: 97ebad316898a99b5799232eeda23c8d4c6a10371876c94169d3b7f1e7de1270}
euro-18:
  {town: ORTEC-VRPTW-ASYM-d5fcf776-d1-n304-k15, seed: 896, waves: [7200, 25200],
   nodes: 483, best_known: 303434, cost_bounds: [15032, 2755389], values: '4dcb55fc78333e13',
   sha256: de9d5f3890de083e115868ea1e505fd78e6adfdfd1048ec6e6f62b523b8655e8}
euro-19:
  {town: ORTEC-VRPTW-ASYM-ab71ae29-d1-n696-k40, seed: 116, waves: [3600, 21600],
   nodes: 460, best_known: 384426, cost_bounds: [39424, 3277889], values: '3695fec3ae9a3773',
   sha256: 465836bd53c7235cc4782b45725f5c698707014075c5296d477f5e14c6da941b}
euro-20:
  {town: ORTEC-VRPTW-ASYM-067d6ec2-d1-n364-k22, seed: 150, waves: [3600, 21600],
   nodes: 454, best_known: 282677, cost_bounds: [16426, 5801436], values: 'cfe891aca75b808d',
   sha256: 0d64fa8072b6d9ce5b7e2e455b21951115b070956aeb8662257ed29dba8daa2f}
euro-21:
  {town: ORTEC-VRPTW-ASYM-75ab105a-d1-n299-k23, seed: 198, waves: [3600, 21600],
   nodes: 483, best_known: 390167, cost_bounds: [24075, 3306952], values: '4a382305482c5131',
   sha256: 102275a7ff002d324735cbaf89549e50da23d6da24e78792b164ef0463fa73e7}
euro-22:
  {town: ORTEC-VRPTW-ASYM-b2384b72-d1-n318-k19, seed: 504, waves: [3600, 25200],
   nodes: 510, best_known: 387816, cost_bounds: [25909, 4195838], values: '17211c459b867a69',
   sha256: 84898de19b59c1d04bb72d2eabff8de3df348f4326152c0ae530350679435ac6}
euro-23:
  {town: ORTEC-VRPTW-ASYM-80974c9e-d1-n258-k20, seed: 329, waves: [3600, 28800],
   nodes: 505, best_known: 380600, cost_bounds: [10846, 3180527], values: 'a3d15009a088114d',
   sha256: d4692bf92b47d75201e49d49a61c8829105833e3788673aa7cfaa0b594768e2e}
euro-24:
  {town: ORTEC-VRPTW-ASYM-a9f9af05-d1-n338-k25, seed: 851, waves: [7200, 25200],
   nodes: 451, best_known: 319233, cost_bounds: [19075, 2876410], values: 'ea794efdf7bd3279',
   sha256: fdec7cb20bf28689e24e8deac3f2061699106041d47bef14fbfbb7f0dd439b43}
euro-25:
  {town: ORTEC-VRPTW-ASYM-1b04e289-d1-n246-k26, seed: 241, waves: [7200, 25200],
   nodes: 442, best_known: 327793, cost_bounds: [19689, 2958241], values: 'a0ffca2ef70f79d8',
   sha256: 34daaed716dacf64ed2d6b6b955fc7a0548746816e71528ef38a9cb1cc12f336}
euro-26:
  {town: ORTEC-VRPTW-ASYM-219c1a89-d1-n275-k18, seed: 182, waves: [7200, 25200],
   nodes: 421, best_known: 485301, cost_bounds: [29300, 3447853], values: 'c411fbb660c0017f',
   sha256: e38891b671ba03496f757341c25e9e122bba0d36e3b952099a973bb97785a41b}
euro-27:
  {town: ORTEC-VRPTW-ASYM-a82ecd5f-d1-n360-k19, seed: 517, waves: [3600, 21600],
   nodes: 509, best_known: 202723, cost_bounds: [14795, 1778357], values: 'a6deebb1e9fd47ed',
   sha256: 77992fb941af93aa6729b9da57ac530e3fe6fc1a32cd999491436ecdf6de5d96}
euro-28:
  {town: ORTEC-VRPTW-ASYM-d6a07158-d1-n538-k39, seed: 613, waves: [3600, 21600],
   nodes: 466, best_known: 304295, cost_bounds: [22609, 2676175], values: '22bf46fcb0ddbd52',
   sha256: 90923707d8bf6dfc06ec506ac32d869bf12a6f806428cd909f2244d206999cd9}
euro-29:
  {town: ORTEC-VRPTW-ASYM-9f661cfd-d1-n267-k19, seed: 41, waves: [3600, 21600],
   nodes: 468, best_known: 293040, cost_bounds: [14596, 2700986], values: '7fd8f9ba557a8690',
   sha256: 6448b2005872185403d37f566c60f36079402ed99277b4fc5aae929f7e4bf958}
euro-30:
  {town: ORTEC-VRPTW-ASYM-af2c5ed6-d1-n296-k18, seed: 284, waves: [3600, 21600],
   nodes: 448, best_known: 321994, cost_bounds: [13142, 5845458], values: 'fcd9b09b96a04e4d',
   sha256: c9c39c44d87c203b571eb17a2cb8c73c5d50c496dadf7efbe722f535c73bf067}
euro-31:
  {town: ORTEC-VRPTW-ASYM-2abacc27-d1-n301-k19, seed: 178, waves: [7200, 25200],
   nodes: 440, best_known: 450089, cost_bounds: [35153, 3680960], values: '6a460e040cb144a9',
   sha256: 53dbbb475c4b5362afc91cfd1388afea2eae78b8cacba607a44a724c63e9cbbb}
euro-32:
  {town: ORTEC-VRPTW-ASYM-54220d07-d1-n320-k18, seed: 859, waves: [3600, 21600],
   nodes: 472, best_known: 319171, cost_bounds: [14933, 6312938], values: '7807a9fe4a8d7e51',
   sha256: 32b44c6f163360738ef198a9d96e72e4c74469029b57abc2f33d1f293426f96a}
euro-33:
  {town: ORTEC-VRPTW-ASYM-5d7c8922-d1-n320-k26, seed: 376, waves: [3600, 25200],
   nodes: 497, best_known: 247719, cost_bounds: [14639, 2274794], values: '20e5847d82daf4ee',
   sha256: e93692b1d30d01dad41ebc8deb6c5ff76d74c700506eb4ff109e2c840225dc8f}
euro-34:
  {town: ORTEC-VRPTW-ASYM-180e9e8b-d1-n247-k16, seed: 538, waves: [7200, 25200],
   nodes: 442, best_known: 288361, cost_bounds: [12898, 2488858], values: '51119555a606b561',
   sha256: 03ae0505a8875299271bcf65532a80b7a064fc61687c2d375d1221efbfff980b}
euro-35:
  {town: ORTEC-VRPTW-ASYM-77e2a832-d1-n432-k22, seed: 632, waves: [3600, 21600],
   nodes: 462, best_known: 305784, cost_bounds: [22595, 2658566], values: '5bd6bf174b951a49',
   sha256: 4891dd176ac03903b445c18d0a401308409066350b85219328aa2ab3d07ef0e8}
euro-36:
  {town: ORTEC-VRPTW-ASYM-651f1ab4-d1-n273-k25, seed: 439, waves: [3600, 28800],
   nodes: 571, best_known: 319327, cost_bounds: [17263, 3174408], values: '81c2185d6a3cd7b6',
   sha256: 4cf2878531679ed11b976778f303590b42d7bd79bde9992d5b4b532d56f1d972}
euro-37:
  {town: ORTEC-VRPTW-ASYM-ab871b78-d1-n327-k22, seed: 481, waves: [7200, 25200],
   nodes: 429, best_known: 378276, cost_bounds: [27003, 3284315], values: 'fef0dbfc11496e4b',
   sha256: b96dd63c68015fdb2c154d738943a60f4646eb00541ea0637183771d56279a75}
euro-38:
  {town: ORTEC-VRPTW-ASYM-a5717adc-d1-n207-k12, seed: 325, waves: [3600, 28800],
   nodes: 580, best_known: 250255, cost_bounds: [5343, 2107780], values: '9506b5dd78c36e5a',
   sha256: 6c67d7bc5f251321b1e6cd6891d34e042f3a86c6af886d9fbf297c7abfd33472}
euro-39:
  {town: ORTEC-VRPTW-ASYM-114d6c71-d1-n238-k30, seed: 760, waves: [7200, 25200],
   nodes: 469, best_known: 248496, cost_bounds: [13770, 2446069], values: 'e82984fe80d32d63',
   sha256: 5b42d9b9704c4faf2aa04347199bc861dff8e8d733c065889147e2b8c31ccac8}
euro-40:
  {town: ORTEC-VRPTW-ASYM-a2f023f6-d1-n288-k25, seed: 943, waves: [3600, 28800],
   nodes: 539, best_known: 286934, cost_bounds: [13671, 2959180], values: '4d7061db80169f34',
   sha256: 5ead9832c92a01bdb304fdc822d2b81e2c16466589470a208f28aa2129902a81}
euro-41:
  {town: ORTEC-VRPTW-ASYM-a57f2737-d1-n362-k21, seed: 808, waves: [3600, 18000],
   nodes: 361, best_known: 169909, cost_bounds: [17062, 1616002], values: 'da0754ff16fc05da',
   sha256: 106de0870723491dddd80cf3974e8fe6f4b4351d11c7005fc84c7a2718258f8e}
euro-42:
  {town: ORTEC-VRPTW-ASYM-76f9a799-d1-n358-k22, seed: 751, waves: [3600, 21600],
   nodes: 455, best_known: 277653, cost_bounds: [17822, 6059238], values: '7037db0b88ef173f',
   sha256: e18628174ff229b22eb710418c22e4964e105c94041ddbb1a14bd62d2316b448}
euro-43:
  {town: ORTEC-VRPTW-ASYM-72419b57-d1-n383-k27, seed: 703, waves: [3600, 25200],
   nodes: 522, best_known: 391950, cost_bounds: [31940, 3446412], values: 'ea49cffc35169a74',
   sha256: 4a3c13aafbb6e680164bf78c740455eb7ecf9fd96f92d77fc5d0b96148c506b1}
euro-44:
  {town: ORTEC-VRPTW-ASYM-d86faab0-d1-n281-k17, seed: 433, waves: [3600, 21600],
   nodes: 482, best_known: 330682, cost_bounds: [23237, 3788191], values: 'f8d0dd673355a7ff',
   sha256: a528d67a88776406bf585a3b15283cb98a1474049db6d8bcb1e5b30440b02ae2}
euro-45:
  {town: ORTEC-VRPTW-ASYM-2e0e90b1-d1-n293-k20, seed: 199, waves: [3600, 21600],
   nodes: 480, best_known: 200145, cost_bounds: [12206, 2068208], values: '7ab70030e96ded9c',
   sha256: a0fc8fd4f5ad0e8f60487a717d3e242be5b182a1df3541b20492985ef176eb53}
euro-46:
  {town: ORTEC-VRPTW-ASYM-843d130e-d1-n211-k20, seed: 950, waves: [7200, 25200],
   nodes: 407, best_known: 424566, cost_bounds: [19390, 3265098], values: 'bc7328645d73add9',
   sha256: 059fb9141b15205af5660cff8b420376accefba30cf6f6bbdcd03c6f84df556f}
euro-47:
  {town: ORTEC-VRPTW-ASYM-6a265c9a-d1-n201-k13, seed: 630, waves: [10800, 25200],
   nodes: 411, best_known: 305172, cost_bounds: [15985, 2498850], values: '6e45884e73a73252',
   sha256: 38d10cd19a83b724e7a369004a5e82db5864cd90c8717040fa90228a69b9e0e6}
euro-48:
  {town: ORTEC-VRPTW-ASYM-3ab6b5d5-d1-n229-k17, seed: 494, waves: [3600, 21600],
   nodes: 469, best_known: 303501, cost_bounds: [8369, 2844396], values: 'ba0cf6395df99e7b',
   sha256: 935c14357e01cfe3d7e5ce0ca9f840bfd576991965c6471a84b2c235b5f8d047}
euro-49:
  {town: ORTEC-VRPTW-ASYM-85919ddc-d1-n257-k20, seed: 804, waves: [7200, 25200],
   nodes: 461, best_known: 317662, cost_bounds: [16091, 2900511], values: 'a4925de5ba3de413',
   sha256: c53a58b8486e27e8d53e1743a34e20a73965df79c0e350b632116bb2427dd5f7}
euro-50:
  {town: ORTEC-VRPTW-ASYM-cc992a97-d1-n314-k22, seed: 207, waves: [3600, 25200],
   nodes: 518, best_known: 348831, cost_bounds: [26742, 3066427], values: 'dfcdc6aaf67f34e8',
   sha256: 49a47acaa96c00dd600a6981f92f8feb23dc959518b84d1a208b77c8e7cdd9c8}
euro-51:
  {town: ORTEC-VRPTW-ASYM-a9f1170f-d1-n441-k30, seed: 677, waves: [3600, 21600],
   nodes: 492, best_known: 329109, cost_bounds: [43227, 3032481], values: '8c2be5b95981ace1',
   sha256: ee51d9d9ef9e81ad24ba4329a7334fe1d67b54ca6392ddd051aba419e80bbc63}
euro-52:
  {town: ORTEC-VRPTW-ASYM-2322c8ce-d1-n222-k30, seed: 949, waves: [7200, 25200],
   nodes: 480, best_known: 240488, cost_bounds: [7773, 1998844], values: '689d82e2ba8d3e8c',
   sha256: 645e919c7e91ef0183a6c96550bef5d1b1b65f1e7fa848d9ac500844ed9fb59d}
euro-53:
  {town: ORTEC-VRPTW-ASYM-86f2c4bf-d1-n487-k44, seed: 13, waves: [3600, 21600],
   nodes: 474, best_known: 357564, cost_bounds: [41719, 3469532], values: '3a9809184095ac96',
   sha256: 111ac8ab920031e4f4c5c94e72ea1a2c3bcc3bcfbde33ac71925050c1d5bf70d}
euro-54:
  {town: ORTEC-VRPTW-ASYM-d3e0d9ae-d1-n212-k15, seed: 776, waves: [3600, 21600],
   nodes: 448, best_known: 385739, cost_bounds: [19831, 3858413], values: 'c85b4f2d694b6c47',
   sha256: e745a1331129a3576a4c43987facf783899be652ca72d10722dd09c79769edbb}
euro-55:
  {town: ORTEC-VRPTW-ASYM-9048af97-d1-n325-k25, seed: 592, waves: [3600, 25200],
   nodes: 482, best_known: 513577, cost_bounds: [35386, 3993177], values: '37a1ca4d28973141',
   sha256: 87386c67b6710ad4191e361879ce308fdb61c0ccb816cb56e01290027d03fe57}
euro-56:
  {town: ORTEC-VRPTW-ASYM-cc05bba4-d1-n200-k15, seed: 818, waves: [3600, 25200],
   nodes: 518, best_known: 335589, cost_bounds: [10751, 2944574], values: '697800c526df8871',
   sha256: 6e421c894dd732bcc2f772069bc1d0925e8f3144d72ccd23b68acc48e9a5ad69}
euro-57:
  {town: ORTEC-VRPTW-ASYM-94e3c3a6-d1-n484-k30, seed: 826, waves: [3600, 21600],
   nodes: 469, best_known: 322250, cost_bounds: [22963, 2695704], values: '525ff39a5a7f3b72',
   sha256: c997fc24f67e28aed65d2ccf8f4a9070be1b0d0092046631c496138364a290de}
euro-58:
  {town: ORTEC-VRPTW-ASYM-619b0e55-d1-n504-k40, seed: 153, waves: [3600, 21600],
   nodes: 469, best_known: 344105, cost_bounds: [40960, 3178539], values: '9f864674c7973709',
   sha256: 20381a075e508be50b4eb51812822727e711b905b0ccb13183fe4994e3cafd29}
euro-59:
  {town: ORTEC-VRPTW-ASYM-c1f76654-d1-n234-k15, seed: 707, waves: [3600, 21600],
   nodes: 478, best_known: 385625, cost_bounds: [17603, 3768761], values: 'f51fb97ec4858895',
   sha256: 41010072d6dc6d5f29e22fd86de82402a0c469f86fe7055475c143fcad73b95d}
euro-60:
  {town: ORTEC-VRPTW-ASYM-6984ad25-d1-n205-k20, seed: 887, waves: [10800, 25200],
   nodes: 397, best_known: 281396, cost_bounds: [18641, 2405317], values: '6bf7b43bd96fa309',
   sha256: ff99175cde7ef5c6acfbd81a9498e106b2705fedbe8de6012577077866b95780}
euro-61:
  {town: ORTEC-VRPTW-ASYM-50177145-d1-n378-k30, seed: 899, waves: [7200, 25200],
   nodes: 449, best_known: 406539, cost_bounds: [35346, 3281945], values: '0a5dfe99b1bde5f6',
   sha256: 924a2f1c0429f3cdc935ce562fe9ac7825514f2d8e5083b461ef66b879235bab}
euro-62:
  {town: ORTEC-VRPTW-ASYM-bca30cfc-d1-n415-k45, seed: 868, waves: [7200, 25200],
   nodes: 440, best_known: 424644, cost_bounds: [39517, 3315103], values: 'ceb175c760e846a7',
   sha256: 05c94722af5369ac444d9e6562c8ddb60431fee19aa9ee3ff02df2fa3c724719}
euro-63:
  {town: ORTEC-VRPTW-ASYM-852a6910-d1-n202-k20, seed: 86, waves: [3600, 28800],
   nodes: 534, best_known: 307062, cost_bounds: [7249, 2483196], values: '641ca27d7caa35a5',
   sha256: e0f0a60b4266be0edc414c135fc0f26420efc60154fefec77c65ca61fc57205f}
euro-64:
  {town: ORTEC-VRPTW-ASYM-c526c4a2-d1-n432-k27, seed: 912, waves: [3600, 25200],
   nodes: 517, best_known: 383538, cost_bounds: [43379, 3230465], values: '805f78cdd14d1867',
   sha256: 06713128aadf4dc1886eb4a4c3b895be46f6903a475e59c29d15d8aad586a422}
euro-65:
  {town: ORTEC-VRPTW-ASYM-d4935e87-d1-n276-k25, seed: 790, waves: [3600, 21600],
   nodes: 482, best_known: 375488, cost_bounds: [22507, 3185180], values: '0b89fe3dd9ed0653',
   sha256: 2d6f044f1c5e319f0a2d8de5fd22e589fee1e9417f2c2fdb5e31f2424d8ed2c3}
euro-66:
  {town: ORTEC-VRPTW-ASYM-87ed4acf-d1-n314-k19, seed: 629, waves: [3600, 25200],
   nodes: 502, best_known: 357044, cost_bounds: [21850, 2980848], values: '17f9de1085b2e475',
   sha256: bdc399a60b3a68f4eee986c260e219fae07b1866628a5aa3019a91c6571b9919}
euro-67:
  {town: ORTEC-VRPTW-ASYM-875882fa-d1-n215-k12, seed: 220, waves: [7200, 25200],
   nodes: 404, best_known: 512533, cost_bounds: [14855, 3341510], values: '32c8cc4b3c39b436',
   sha256: 24abc49c3a7ffef341a2f48c0dfecd84f212d2b8683f3fddd45f425e6576f105}
euro-68:
  {town: ORTEC-VRPTW-ASYM-94798935-d1-n246-k25, seed: 860, waves: [7200, 25200],
   nodes: 476, best_known: 249628, cost_bounds: [7767, 2362881], values: '5b77afd8ae166cf3',
   sha256: 5e85db78b51b78226b062330da4f8e9165540906ff5c9b25635a0bbdfc83f925}
euro-69:
  {town: ORTEC-VRPTW-ASYM-27232d73-d1-n208-k20, seed: 370, waves: [3600, 28800],
   nodes: 580, best_known: 308806, cost_bounds: [6788, 3153918], values: '5c3a65955ae5fe62',
   sha256: 06353122c226c5f5a669391c55f769bc1a8441c306808492851520865d0bca57}
euro-70:
  {town: ORTEC-VRPTW-ASYM-b983ba77-d1-n214-k17, seed: 420, waves: [3600, 21600],
   nodes: 469, best_known: 380351, cost_bounds: [16360, 3902133], values: 'aafa9aa6dcd75547',
   sha256: f933ba856db90615ce5ff71200d5e833b8896606b4f5a555909057edba28deef}
euro-71:
  {town: ORTEC-VRPTW-ASYM-072c9291-d1-n432-k30, seed: 197, waves: [3600, 21600],
   nodes: 487, best_known: 366866, cost_bounds: [38977, 3302906], values: '3a5e9e23b020e1b2',
   sha256: 222b0080cb7624f698dfac9d33756b8bd7bf0f376b8e4dc7012c551060149854}
euro-72:
  {town: ORTEC-VRPTW-ASYM-7cb44bcb-d1-n316-k19, seed: 324, waves: [3600, 21600],
   nodes: 462, best_known: 206499, cost_bounds: [13262, 2072075], values: '5326a135a14215a8',
   sha256: 7a19a54d365b6050835b353d65896e318b8651de6ba9167c4d0802ae674c00ea}
euro-73:
  {town: ORTEC-VRPTW-ASYM-770f2cd3-d1-n287-k18, seed: 805, waves: [7200, 25200],
   nodes: 444, best_known: 450912, cost_bounds: [28987, 3713338], values: '23bdbea02b6b5067',
   sha256: c00083de89f5f04894654080bd57f51a73023cfbe7715a9b66196daa54f43e7c}
euro-74:
  {town: ORTEC-VRPTW-ASYM-da19e24a-d1-n354-k22, seed: 871, waves: [3600, 25200],
   nodes: 542, best_known: 395160, cost_bounds: [29784, 3248180], values: '9fc9f7b0b7299e3f',
   sha256: cdba9d3a6cf2d6846c7609f05ad2b676df3215a994a95c4888afe8b271eee9e2}
euro-75:
  {town: ORTEC-VRPTW-ASYM-73fcc0ab-d1-n275-k20, seed: 132, waves: [3600, 25200],
   nodes: 545, best_known: 283850, cost_bounds: [15964, 2715601], values: '08ecbedb04f3ef9b',
   sha256: f17c04d0cc4c7ea4399c08689328fb73148f8822833adaf2c9a3c5a1b4b6b848}
euro-76:
  {town: ORTEC-VRPTW-ASYM-afa32250-d1-n261-k20, seed: 933, waves: [7200, 25200],
   nodes: 439, best_known: 280602, cost_bounds: [13913, 2458481], values: '9d063b37109d46f2',
   sha256: 818cd865408edb3a2f201e3200be2c10fc490de7420d50f3383395a3b2722cdb}
euro-77:
  {town: ORTEC-VRPTW-ASYM-0797fbc1-d1-n259-k15, seed: 614, waves: [3600, 21600],
   nodes: 536, best_known: 180163, cost_bounds: [7341, 1704932], values: 'd38d87e7f598d052',
   sha256: 26fb63d7d35938b46531f2af2e3b39fb6be1d97c32a558a8f25a227d4531b461}
euro-78:
  {town: ORTEC-VRPTW-ASYM-b89e3f52-d1-n220-k17, seed: 369, waves: [3600, 21600],
   nodes: 484, best_known: 214729, cost_bounds: [8104, 1990970], values: 'a6b3294ae01c2ee9',
   sha256: 410aa73bb342d5d1d9730fdf52c33007754e738c002d1a1a4337ecf09a06ff97}
euro-79:
  {town: ORTEC-VRPTW-ASYM-cfe86a35-d1-n262-k18, seed: 938, waves: [3600, 25200],
   nodes: 489, best_known: 341551, cost_bounds: [15609, 2982821], values: 'd15804ca889bfb02',
   sha256: 330f7e1bc6d83d96819f202045f5d42a31b2157e5a09901a40f52e4e8d2128e6}
euro-80:
  {town: ORTEC-VRPTW-ASYM-b974ae18-d1-n249-k25, seed: 282, waves: [7200, 25200],
   nodes: 455, best_known: 284906, cost_bounds: [17104, 2879804], values: '4d6496cf876a1202',
   sha256: b8a6244642c18125d7d55cc1490e4c42d0869d732889b7b9e4cfb95c7539a4af}
euro-81:
  {town: ORTEC-VRPTW-ASYM-fbedf849-d1-n336-k25, seed: 109, waves: [7200, 25200],
   nodes: 449, best_known: 306016, cost_bounds: [20937, 2765909], values: '1595678acdf01d62',
   sha256: 53d3966562370f2d81deaceee8fbce0a7882c62fb68987e3e3be5d42dc472ffc}
euro-82:
  {town: ORTEC-VRPTW-ASYM-a161ee71-d1-n250-k25, seed: 804, waves: [3600, 21600],
   nodes: 483, best_known: 210130, cost_bounds: [7132, 2111723], values: '386d01481b04afd7',
   sha256: eb066db5ceafc9331fc08ae3659b4b474bb1245a37ce26037cfc1c964d9dcbc8}
euro-83:
  {town: ORTEC-VRPTW-ASYM-be9d7acd-d1-n221-k15, seed: 228, waves: [3600, 21600],
   nodes: 471, best_known: 310456, cost_bounds: [19134, 3117257], values: '649e6163dda197d5',
   sha256: 86a4f50a6b1f789af2c679aeb58e4636b46cc966070d0305431ec14f29b4a16e}
euro-84:
  {town: ORTEC-VRPTW-ASYM-5e37bd11-d1-n486-k30, seed: 255, waves: [3600, 21600],
   nodes: 474, best_known: 341519, cost_bounds: [45903, 3876794], values: '0ce855cd6a9f166b',
   sha256: ff8f69aa343f9038d6d90d3c295d48bf8d2f111587a3631efabdf9a1dccb0919}
euro-85:
  {town: ORTEC-VRPTW-ASYM-756b440e-d1-n294-k20, seed: 889, waves: [3600, 21600],
   nodes: 435, best_known: 290214, cost_bounds: [16700, 5772615], values: '7de60f57e6d3ec88',
   sha256: 22a9e11d73b2ecff18dfc2ea8e1ad03cac5a2b33b1729aecc9f583db6b65dcb8}
euro-86:
  {town: ORTEC-VRPTW-ASYM-df8f2eda-d1-n359-k27, seed: 857, waves: [3600, 25200],
   nodes: 514, best_known: 374030, cost_bounds: [29178, 3097325], values: '9ff8381e8ca0e191',
   sha256: ea75ec6f6eaed3c9f5dc3d9a4599941f0b868d8eed2e0156feb3fbef011c6b3f}
euro-87:
  {town: ORTEC-VRPTW-ASYM-52231a84-d1-n315-k20, seed: 475, waves: [7200, 25200],
   nodes: 423, best_known: 405760, cost_bounds: [33201, 3314629], values: '611ee4ce57f23c7d',
   sha256: 572a505345c2919352e48e6fb52591729f90bd8e54d2354f7957b40ed5612a0d}
euro-88:
  {town: ORTEC-VRPTW-ASYM-665fce39-d1-n303-k19, seed: 342, waves: [3600, 21600],
   nodes: 475, best_known: 329208, cost_bounds: [14912, 2802232], values: 'cc513b9b4739318d',
   sha256: 030744c596e7e73303415e4dea264f6d14006273e327fa88078b4cba7b1f8994}
euro-89:
  {town: ORTEC-VRPTW-ASYM-bbccd2dd-d1-n271-k25, seed: 370, waves: [7200, 25200],
   nodes: 468, best_known: 309127, cost_bounds: [14501, 2862396], values: '212bd280d0bc81f3',
   sha256: 58107527766a023c67191239a7297e35318c7391ce83999999912c838eb46037}
euro-90:
  {town: ORTEC-VRPTW-ASYM-6cc299a2-d1-n489-k35, seed: 242, waves: [3600, 21600],
   nodes: 482, best_known: 321797, cost_bounds: [46409, 2900238], values: 'f5072894bdff6237',
   sha256: 58f7aef9ad37a286a94df4145a0c0eb6f6a16993278f5b807a210faec625a00a}
euro-91:
  {town: ORTEC-VRPTW-ASYM-c7de4e2f-d1-n471-k34, seed: 188, waves: [3600, 21600],
   nodes: 454, best_known: 311704, cost_bounds: [21443, 2620012], values: '00cf83cadc0b61de',
   sha256: 62f14db82f6f051d55dc8109c284453e497254ed26be430924945756578727b5}
euro-92:
  {town: ORTEC-VRPTW-ASYM-8553ed86-d1-n222-k13, seed: 199, waves: [3600, 21600],
   nodes: 469, best_known: 297539, cost_bounds: [8182, 3049976], values: '8cda971ae6a59140',
   sha256: 7f6513dcb83f231a0874b29cd1837c3da662bc4a02e32865bd985b3c3e9dbd33}
euro-93:
  {town: ORTEC-VRPTW-ASYM-4154709c-d1-n375-k24, seed: 967, waves: [7200, 25200],
   nodes: 445, best_known: 476030, cost_bounds: [45742, 3747437], values: '512d237ab3f013e6',
   sha256: 0058ec267c9e49fe4a37d1b20902b14b3006226045dc1cd77ee9d9d5244194e1}
euro-94:
  {town: ORTEC-VRPTW-ASYM-883f3b83-d1-n264-k18, seed: 153, waves: [7200, 25200],
   nodes: 418, best_known: 506654, cost_bounds: [31395, 3750640], values: 'ac2b5b860d4f1aec',
   sha256: a7c7dca24a60118c4c658169a66e3d1610c8a8af4f505fc642ea3e89f58cbfee}
euro-95:
  {town: ORTEC-VRPTW-ASYM-1be7a513-d1-n240-k15, seed: 387, waves: [7200, 25200],
   nodes: 452, best_known: 294552, cost_bounds: [11620, 2475660], values: '128558d879b9ed9f',
   sha256: b46078953e9c2aa53c750569712263ec7f6d8f3f30bcbab5d347811e1aa25fa6}
euro-96:
  {town: ORTEC-VRPTW-ASYM-fb18c688-d1-n338-k22, seed: 851, waves: [3600, 28800],
   nodes: 572, best_known: 315513, cost_bounds: [19510, 3191568], values: 'a8ffb8bb5173ffbb',
   sha256: a864479332ba3bafeeb5715c5726c459de30b291b5e83363052df03c16fddab5}
euro-97:
  {town: ORTEC-VRPTW-ASYM-95acb866-d1-n201-k18, seed: 423, waves: [10800, 25200],
   nodes: 397, best_known: 302348, cost_bounds: [14236, 2378549], values: '57d708f1859cdfe1',
   sha256: e042ffeda4b96a88b6de7f56b6f634ac20ef60651d84e3997e5aa9c5477ab425}
euro-98:
  {town: ORTEC-VRPTW-ASYM-18f115bd-d1-n312-k18, seed: 842, waves: [3600, 25200],
   nodes: 539, best_known: 393666, cost_bounds: [26511, 3936043], values: '477c06f77cf75827',
   sha256: 0f421c89472d23ab09d4708ddac0e4cbcf826631da224408849e5d52967ab25c}
euro-99:
  {town: ORTEC-VRPTW-ASYM-f9ec0671-d1-n224-k12, seed: 565, waves: [7200, 25200],
   nodes: 428, best_known: 356102, cost_bounds: [14512, 3079077], values: '1f807c03aba170e0',
   sha256: 31bbaac95ccd0e45ab6a776fb896fa6324cd140589a71af63536911105543f58}
euro-100:
  {town: ORTEC-VRPTW-ASYM-56c92e89-d1-n262-k20, seed: 429, waves: [3600, 21600],
   nodes: 474, best_known: 294347, cost_bounds: [21312, 2814605], values: 'c41ac6020994e6a8',
   sha256: 82b5e67fc5f62306095497efe026272ee8e441fb3ecb4c6f329af3d408b46252}
