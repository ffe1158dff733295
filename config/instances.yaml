# The instances that a study can name: Fisher's (1994), from one commit of a copy of CVRPLIB.
F-n45-k4:
  nodes: 45
  sha256: c2963fc0b4c92d29e65a967088ab65edf8fbce3611b5e3fbb61ae6f53e5e26a9
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n45-k4.vrp
F-n72-k4:
  nodes: 72
  sha256: f349159bbe0dd7405be5350d195175c601434cf3ab5d29f0349f75ff41bfa95a
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n72-k4.vrp
F-n135-k7:
  nodes: 135
  sha256: cc53cba6705413ab094bcbe6db6dbb49754f6c333cd6d51e782b7482da3ff56d
  url: https://raw.githubusercontent.com/PyVRP/VRPLIB/0e445020713c042b64e80c9be66054b318cad438/data/CVRPLIB/F/F-n135-k7.vrp
