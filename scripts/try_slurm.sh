#!/usr/bin/env bash
# Start a one-node SLURM, run the demo on it, and compare the bytes with a local run.
#
# Needs root on Debian, `make install`, and: apt install slurm-wlm slurmdbd munge mariadb-server
# It all happens in a scratch folder, and in namespaces whose only network is loopback. The
# machine's own SLURM configuration is not touched, and no daemon outlives the script.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"

if [[ "${1:-}" != --inside ]]; then
  scratch="$(mktemp -d)"
  unshare --net --uts --pid --fork --mount-proc --kill-child "$0" --inside "$scratch" \
    || { echo "Failed; the logs are in $scratch" >&2; exit 1; }
  rm -rf "$scratch"
  exit
fi

cd "$2"
chmod 755 .
hostname localhost
ip link set lo up
# getaddrinfo counts 127.0.0.1 as no IPv4 at all.
ip address add 127.0.0.2/8 dev lo
mount --bind . /etc/slurm  # seen only inside; the plugin drops SLURM_CONF from its jobs
export PATH="$root/.venv/bin:$PATH"
mkdir state spool local cluster

await() {
  for _ in {1..60}; do "$@" &>/dev/null && return; sleep 1; done
  echo "Timed out on: $*" >&2
  return 1
}

mungekey --create --keyfile "$PWD/munge.key"
munged --force --key-file "$PWD/munge.key" --socket "$PWD/munge.socket" \
  --pid-file "$PWD/munge.pid" --log-file "$PWD/munge.log" --seed-file "$PWD/munge.seed"

# The executor plugin asks the accounting database for the state of its jobs.
mariadb-install-db --no-defaults --user=root --datadir="$PWD/db" &>db.log
mariadbd --no-defaults --user=root --datadir="$PWD/db" --socket="$PWD/db.socket" \
  --bind-address=127.0.0.1 &>>db.log &
await mariadb --no-defaults --socket="$PWD/db.socket" \
  -e "CREATE USER slurm@localhost; GRANT ALL ON slurm_acct_db.* TO slurm@localhost"

cat >slurmdbd.conf <<EOF
AuthInfo=socket=$PWD/munge.socket
DbdHost=localhost
SlurmUser=root
StorageType=accounting_storage/mysql
StorageHost=127.0.0.1
StorageUser=slurm
PidFile=$PWD/slurmdbd.pid
EOF
chmod 600 slurmdbd.conf
cat >slurm.conf <<EOF
ClusterName=trial
SlurmctldHost=localhost
SlurmUser=root
AuthInfo=socket=$PWD/munge.socket
AccountingStorageType=accounting_storage/slurmdbd
AccountingStorageHost=localhost
AccountingStoragePass=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=localhost CPUs=2 RealMemory=4000
PartitionName=trial Nodes=localhost Default=YES State=UP
EOF
slurmdbd -D &>slurmdbd.log &
await sacctmgr --immediate add cluster trial
slurmctld -D &>slurmctld.log &
slurmd -D -N localhost &>slurmd.log &
await srun --immediate=1 true

demo=(snakemake --snakefile "$root/Snakefile" --config study=demo)
(cd local && "${demo[@]}" --cores 2 &>../local.log)
(cd cluster && "${demo[@]}" --profile "$root/profiles/slurm" \
  --slurm-init-seconds-before-status-checks 5 --seconds-between-status-checks 5 &>../cluster.log)

submitted="$(grep -c "has been submitted with SLURM" cluster.log)"
for path in figures/demo results/demo/{runs.csv,runs,schedules}; do
  diff --recursive "local/$path" "cluster/$path"
done
echo "$(sinfo --version) ran $submitted jobs, and every byte equals the local run's."
