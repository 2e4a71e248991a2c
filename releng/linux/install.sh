#!/bin/sh
# Installs Ramal under the user's home, with a menu entry, an icon and the .ramal file type. --uninstall removes it.
# Settings, plug-ins and projects are elsewhere, and neither an upgrade nor an uninstall touches them.
set -eu
source=$(dirname "$(readlink -f "$0")")
data=${XDG_DATA_HOME:-$HOME/.local/share}
target=$data/ramal
link=$HOME/.local/bin/ramal
entry=$data/applications/ramal.desktop
icon=$data/icons/hicolor/scalable/apps/ramal.svg
type=$data/mime/packages/ramal.xml

say() {
    case ${LC_ALL:-${LC_MESSAGES:-${LANG:-C}}} in
        pt* | C | C.* | POSIX) echo "$1" ;;
        *) echo "$2" ;;
    esac
}

refresh_desktop() {
    update-mime-database "$data/mime" >/dev/null 2>&1 || true
    update-desktop-database "$data/applications" >/dev/null 2>&1 || true
}

if [ -e "$target" ] && [ ! -f "$target/install.sh" ]; then
    say "$target existe e não é uma instalação do Ramal." "$target exists and is no installation of Ramal." >&2
    exit 1
fi

case ${1:-} in
    --uninstall)
        rm -rf "$target" "$entry" "$icon" "$type" "${XDG_CACHE_HOME:-$HOME/.cache}/ramal"
        [ ! -L "$link" ] || rm "$link"
        refresh_desktop
        say "O Ramal foi removido. As configurações e os plug-ins foram mantidos." "Ramal was removed. Settings and plug-ins were kept."
        exit
        ;;
    "") ;;
    *)
        echo "install.sh [--uninstall]" >&2
        exit 2
        ;;
esac

mkdir -p "$data" "$(dirname "$link")" "$(dirname "$entry")" "$(dirname "$icon")" "$(dirname "$type")"
if [ "$source" != "$(readlink -f "$target")" ]; then
    # Copied beside the old one first, so that a full disk leaves that one working.
    rm -rf "$target.new"
    cp -R "$source" "$target.new"
    chmod -R u+w "$target.new"
    rm -rf "$target"
    mv "$target.new" "$target"
fi
ln -sfn "$target/ramal" "$link"
cp "$target/ramal.svg" "$icon"

# A desktop entry wants a backslash before quotes, dollars and backticks, then each backslash doubled, and % as %%.
command=$(printf %s "$target/ramal" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
cat >"$entry" <<END
[Desktop Entry]
Type=Application
Name=Ramal
Comment=Design of small water-supply systems
Comment[pt]=Projeto de pequenos sistemas de abastecimento de água
Exec="$command" %F
Icon=ramal
MimeType=application/x-ramal;
Categories=Science;Engineering;
StartupWMClass=Ramal
END
cat >"$type" <<END
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ramal">
    <comment>Ramal project</comment>
    <comment xml:lang="pt">Projeto do Ramal</comment>
    <icon name="ramal"/>
    <glob pattern="*.ramal"/>
  </mime-type>
</mime-info>
END
refresh_desktop
say "O Ramal foi instalado em $target. Abra-o pelo menu, ou com $link." "Ramal was installed in $target. Open it from the menu, or with $link."
say "Para removê-lo: $target/install.sh --uninstall" "To remove it: $target/install.sh --uninstall"
