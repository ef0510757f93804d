"""PlatEMO's result files: `Data/<algorithm>/<algorithm>_<problem>_M<m>_D<d>_<run>.mat`."""

from lcmoea_bridge.platemo_files import record
from lcmoea_bridge.platemo_files.names import (
    UNKNOWN,
    class_name,
    find_runs,
    names_a_finished_run,
    parse_name,
    run_path,
)
from lcmoea_bridge.platemo_files.placeholder import write_placeholder
from lcmoea_bridge.platemo_files.reading import (
    NotARunError,
    Summary,
    identify,
    is_platemo_file,
    load_run,
    read_run,
    read_summary,
)
from lcmoea_bridge.platemo_files.solutions import stored_constraints
from lcmoea_bridge.platemo_files.writing import encode, save

__all__ = [
    "UNKNOWN",
    "NotARunError",
    "Summary",
    "class_name",
    "encode",
    "find_runs",
    "identify",
    "is_platemo_file",
    "load_run",
    "names_a_finished_run",
    "parse_name",
    "read_run",
    "read_summary",
    "record",
    "run_path",
    "save",
    "stored_constraints",
    "write_placeholder",
]
