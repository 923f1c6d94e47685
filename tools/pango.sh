#!/bin/sh
# Makes sure that PDFs can be written: installs Pango where that needs no password, or says what to run.
python=$1
probe='
import sys
from rfreport import Error
from rfreport.report.pdf import weasyprint
try:
    weasyprint()
except Error as error:
    sys.exit(str(error))
'
"$python" -c "$probe" 2>/dev/null && exit 0
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
fi
exec "$python" -c "$probe"
