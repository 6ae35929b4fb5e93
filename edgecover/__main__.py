import sys

from edgecover.cli import main

sys.exit(main())
