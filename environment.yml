# conda env create && conda activate aco-dvrp. Conda supplies Python, and pip the lock's versions.
name: aco-dvrp
channels: [conda-forge]
dependencies:
  - python=3.11
  - pip
  - pip:
      - snakemake==9.27.2
      - numpy==2.4.6
      - numba==0.68.1
      - pandas==3.1.2
      - matplotlib==3.11.2
      - scipy==1.17.1
      - jupyter==1.1.1
      - -r requirements.lock
      - -e .
