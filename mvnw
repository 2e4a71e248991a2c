#!/bin/sh
# Runs the Maven that Tycho 4 needs. The installed Maven fetches it once, from whatever repository it is set up for.
set -eu
version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/ramal-build"
maven="$cache/apache-maven-$version"

if [ ! -x "$maven/bin/mvn" ]; then
    command -v mvn >/dev/null || { echo "mvnw: install Apache Maven (any 3.x) first." >&2; exit 1; }
    mkdir -p "$cache"
    scratch=$(mktemp -d "$cache/fetch.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    # An .mvn of its own keeps the old Maven from loading this project's Tycho extension.
    mkdir "$scratch/.mvn"
    (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.) >&2
    tar -xzf "$scratch/apache-maven-$version-bin.tar.gz" -C "$scratch"
    [ -d "$maven" ] || mv "$scratch/apache-maven-$version" "$maven"
    rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
