"""The settings of Office and of Microsoft Defender that stop the add-in."""

import ntpath
import re
from collections.abc import Iterator

from drtcalc.hosts.excel import windows
from drtcalc.hosts.findings import Finding
from drtcalc.messages import Text

# Every Excel since 2016. A later place overrides an earlier: a policy beats the user's choice.
_OWN = (
    r"HKEY_LOCAL_MACHINE\Software\Microsoft\Office\16.0",
    r"HKEY_CURRENT_USER\Software\Microsoft\Office\16.0",
)
_POLICIES = (
    r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office\16.0",
    r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Office\16.0",
    r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Cloud\Office\16.0",
)
_LOCATIONS = r"Excel\Security\Trusted Locations"
_COMMON_LOCATIONS = r"Common\Security\Trusted Locations"
_ENABLE_ALL, _ASK = 1, 2  # of VBAWarnings; 3 takes signed macros only, and 4 none

_DEFENDER = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender"
_LOCAL_DEFENDER = r"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows Defender"
_STOPPING_MODES = ("1", "6")  # block; warn
# The attack surface reduction rules that the add-in runs into.
_DEFENDER_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": Text(
        "Microsoft Defender stops Office from starting other programs, such as Python."
    ),
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": Text(
        "Microsoft Defender stops macros from calling Windows, as the add-in does."
    ),
}
_ASK_IT = Text("Show this line to your IT department, with the manual's page for them.")


def blocks() -> Iterator[Finding]:
    security = _settings(r"Excel\Security")
    if _settings("Common").get("vbaoff") == 1:
        yield Finding(False, Text("VBA is switched off for all of Office."), _ASK_IT)
    if security.get("disablealladdins") == 1:
        box = Text("Add-ins, and clear 'Disable all Application Add-ins'")
        yield Finding(False, Text("Excel blocks all add-ins."), trust_center(box))
    if security.get("requireaddinsig") == 1:
        box = Text("Add-ins, and clear 'Require Application Add-ins to be signed'")
        yield Finding(False, Text("Excel blocks unsigned add-ins."), trust_center(box))
    yield from _untrusted_folder(security.get("vbawarnings", _ASK))
    disabled = _settings(r"Excel\Resiliency\DisabledItems").values()
    name = windows.FILE_NAME.encode("utf-16-le")
    if any(isinstance(item, bytes) and name in item.lower() for item in disabled):
        yield Finding(
            False,
            Text("Excel disabled the add-in after a crash."),
            Text(
                "In Excel, open File > Options > Add-ins > Manage: Disabled Items, and enable it."
            ),
        )
    modes = _defender_modes()
    for rule, what in _DEFENDER_RULES.items():
        if modes.get(rule) in _STOPPING_MODES:
            yield Finding(False, what, _ASK_IT)


def trust_center(step: Text | None = None) -> Text:
    folder = windows.addin_path().parent
    return Text(
        "In Excel, open File > Options > Trust Center > Trust Center Settings > {step}. If that "
        "is greyed out, ask your IT department.",
        step=step or Text("Trusted Locations, and see that {folder} is listed", folder=folder),
    )


def _untrusted_folder(macros: object) -> Iterator[Finding]:
    """Excel trusts its start-up folder whatever the setting for macros, unless told not to."""
    if macros == _ENABLE_ALL:
        return
    folder, locations = str(windows.addin_path().parent), _settings(_LOCATIONS)
    if locations.get("alllocationsdisabled") == 1:
        why = Text("Excel trusts no folder")
        mend = trust_center(Text("Trusted Locations, and clear 'Disable all Trusted Locations'"))
    elif _settings(_COMMON_LOCATIONS).get("allow user locations") == 0 and not _in_policy(folder):
        why = Text("Excel trusts only the folders that a policy names")
        mend = Text("Ask your IT department to make {folder} a trusted location.", folder=folder)
    elif folder.startswith("\\\\") and locations.get("allownetworklocations") != 1:
        why = Text("Excel's start-up folder lies on the network")
        mend = trust_center(Text("Trusted Locations, and allow those on your network"))
    else:
        return
    if macros == _ASK:
        what = Text("{why}, so it asks at each start whether the add-in's macros may run.", why=why)
    else:
        what = Text("{why}, so it blocks the add-in's macros.", why=why)
    yield Finding(False, what, mend)


def _in_policy(folder: str) -> bool:
    wanted = _plain(folder)
    for root in _POLICIES:
        for key in (rf"{root}\{_LOCATIONS}", rf"{root}\{_COMMON_LOCATIONS}\All Applications"):
            for name in windows.subkeys(key):
                location = windows.registry(rf"{key}\{name}")
                trusted = _plain(str(location.get("path", "?")))
                is_inside = location.get("allowsubfolders") == 1 and wanted.startswith(trusted)
                if is_inside or wanted == trusted:
                    return True
    return False


def _plain(folder: str) -> str:
    return ntpath.normcase(ntpath.expandvars(folder)).rstrip("\\") + "\\"


def _defender_modes() -> dict[str, str]:
    """The mode of each rule. Intune writes `rule=1|rule=2`; the others, a value for each."""
    rules = r"Windows Defender Exploit Guard\ASR\Rules"
    intune = str(windows.registry(rf"{_DEFENDER}\Policy Manager").get("asrrules", ""))
    modes = (
        windows.registry(rf"{_LOCAL_DEFENDER}\{rules}")
        | dict(re.findall(r"([0-9a-f-]+)=(\d+)", intune.lower()))
        | windows.registry(rf"{_DEFENDER}\{rules}")
    )
    return {rule: str(mode) for rule, mode in modes.items()}


def _settings(key: str) -> dict[str, object]:
    values: dict[str, object] = {}
    for root in (*_OWN, *_POLICIES):
        values |= windows.registry(rf"{root}\{key}")
    return values
