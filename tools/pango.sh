#!/bin/sh
# Installs Pango for WeasyPrint where that needs no password, or says what to run. PlutoPrint serves without it.
python=$1
probe='
import sys
from rfreport.report.pdf import weasy
sys.exit(None if weasy.library() else weasy.PANGO_HELP)
'
"$python" -c "$probe" 2>/dev/null && exit 0
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
fi
"$python" -c "$probe" || true
