#!/usr/bin/env bash
# Usage: debian_package.sh BUILD VERSION OUT.deb
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/rondo

"$(dirname "$0")/install.sh" "$1" "$root/usr"
gzip -9n "$root/usr/share/man/man1/rondo.1"

touch "$work/debian/control" # dpkg-shlibdeps insists on one
mkdir "$root/DEBIAN"
libraries=$(cd "$work" && dpkg-shlibdeps -O "$root/usr/bin/rondo")

cat >"$root/DEBIAN/control" <<END
Package: rondo
Version: $2
Architecture: amd64
Maintainer: $(git log -1 --format='%an <%ae>')
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${libraries#*=}
Suggests: cc65, gtkwave
Section: games
Priority: optional
Description: PC Engine CD-ROM2 system, simulated cycle by cycle from its RTL
 Plays disc images and HuCards with an open System Card, in a window or
 headless for tests. Includes a demo disc and a C library for writing discs.
END
chmod -R go=u-w "$root"
dpkg-deb --root-owner-group --build "$root" "$3" >/dev/null
