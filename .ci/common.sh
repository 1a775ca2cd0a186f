# Shared by the scripts beside it: a scratch folder, and one service at a time on loopback.
scratch=$(mktemp -d)
log=$scratch/service.log
service=
# The commits of all releases, oldest first.
releases=(328d66a 179c714)
unset "${!FORECHECK_@}"

fail() {
  echo "FAILED: $*" >&2
  tail -n 60 "$log" >&2
  exit 1
}

# within SECONDS COMMAND...: repeats the command until it succeeds.
within() {
  local end=$((SECONDS + $1))
  until "${@:2}"; do
    [ $SECONDS -lt $end ] && kill -0 "$service" || fail "waiting for: ${*:2}"
    sleep 1
  done
}

# Goes on in a copy that has what a clean clone would have, and uncommitted changes.
copy_checkout() {
  mkdir "$scratch/copy"
  git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$scratch/copy"
  cd "$scratch/copy"
}

start() {
  local port=$((20000 + RANDOM % 10000))
  url=http://127.0.0.1:$port
  QUARKUS_HTTP_PORT=$port setsid "$@" >"$log" 2>&1 </dev/null &
  service=$!
  within 600 curl -sf -o /dev/null "$url/q/health/ready"
}

# Starts an empty MariaDB, and leaves its JDBC address in $url.
start_mariadb() {
  local port=$((20000 + RANDOM % 10000)) options=(--no-defaults "--datadir=$scratch/mariadb" "--user=$(id -un)")
  url="jdbc:mariadb://127.0.0.1:$port/tests?user=root"
  mariadb-install-db "${options[@]}" --skip-test-db >"$log" 2>&1 || fail "setting up MariaDB"
  setsid mariadbd "${options[@]}" "--socket=$scratch/mariadb.sock" --bind-address=127.0.0.1 "--port=$port" \
    --skip-grant-tables --character-set-server=utf8mb4 --innodb-flush-log-at-trx-commit=0 >"$log" 2>&1 </dev/null &
  service=$!
  within 60 mariadb --no-defaults -S "$scratch/mariadb.sock" -e 'create database tests' 2>/dev/null
}

stop() {
  [ -n "$service" ] || return 0
  kill -- "-$service" 2>/dev/null || true
  for _ in $(seq 60); do kill -0 -- "-$service" 2>/dev/null && sleep 1; done
  service=
}

trap 'stop; rm -rf "$scratch"' EXIT
