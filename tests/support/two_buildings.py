"""A renovation in French and a block of flats in Dutch, as typed and as calculated."""

from math import log, pi

from support.written_out import R_T, U_m_ref, floor_on_soil, window


def layer(material, d, own=None, **more):
    return {"material": material, "d": d} | ({"lambda": own} if own else {}) | more


def sized(name, kind, method, width, height, **more):
    return {
        "name": name,
        "opening": kind,
        "method": method,
        "width": width,
        "height": height,
    } | more


def renovation():
    """Semi-detached, 7 m by 9 m and 6 m high, over a cellar, with an annex of 3 m by 4 m."""
    wall = {"kind": "Mur", "faces": "extérieur"}
    roof = {"kind": "Toiture < 60°, ou plafond", "faces": "extérieur"}
    brick, frame = layer("Maçonnerie ancienne", 300, 1.1), {"frame": 0.1, "U_g": 1.0, "U_f": 1.4}
    return {
        "general": {
            "name": "Rénovation à Namur",
            "region": "Wallonie",
            "date": "2023-05-02",
            "works": "rénovation",
            "volume": 414,
            "option": "C : supplément forfaitaire",
        },
        "materials": [{"name": "EPS graphité", "lambda": 0.032}, {"name": "PIR", "lambda": 0.022}],
        "constructions": [
            {"name": "Façade avant", "state": "conservé", **wall, "layers": [brick]},
            {
                "name": "Façade isolée",
                "state": "isolé par l'extérieur",
                **wall,
                "layers": [brick, layer("EPS graphité", 140), layer("Enduit", 10, 1.0)],
            },
            {
                "name": "Plafond",
                "state": "isolé dans la structure",
                **roof,
                "faces": "espace non chauffé",
                "layers": [
                    layer("Plaque", 12.5, 0.25),
                    layer("Laine", 220, 0.035, fraction=0.11, material_2="Solive", lambda_2=0.13),
                ],
            },
            {
                "name": "Toit de l'annexe",
                **roof,
                "layers": [layer("Voligeage", 18, 0.15), layer("PIR", 100, d_max=160)],
            },
            {
                "name": "Mitoyen",
                "kind": "Mur",
                "faces": "espace chauffé",
                "state": "conservé",
                "U": 1.9,
            },
        ],
        "ground": [
            {
                "name": "Sur cave",
                "situation": "Plancher sur cave, méthode simplifiée",
                "state": "conservé",
                "layers": [layer("Voussettes", 200, 1.0)],
            },
            {
                "name": "Dalle",
                "situation": "Plancher sur sol, méthode détaillée",
                "A": 12,
                "P": 10,
                "w": 0.45,
                "layers": [layer("Chape", 70, 1.4), layer("PIR", 100), layer("Béton", 150, 2.0)],
            },
        ],
        "windows": [
            sized(
                "Châssis",
                "Fenêtre",
                "Par dimensions",
                1.6,
                1.8,
                mullions=1,
                bar=0.16,
                psi_g=0.05,
                **frame,
            ),
            sized("Porte", "Porte", "U déclaré", 1, 2.2, declared=3.5, state="conservé"),
        ],
        "spaces": [{"name": "Cave", "type": "Cave avec fenêtre ou porte extérieure"}],
        "envelope": [
            {"name": "Avant", "item": "Façade avant", "length": 7, "height": 6},
            {"name": "Côté et arrière", "item": "Façade isolée", "area": 114},
            {"name": "Fenêtres avant", "item": "Châssis", "count": 3, "host": "Avant"},
            {"name": "Autres fenêtres", "item": "Châssis", "count": 5, "host": "Côté et arrière"},
            {"item": "Porte", "host": "Avant"},
            {"item": "Plafond", "length": 7, "height": 9},
            {"item": "Toit de l'annexe", "area": 12},
            {"item": "Mitoyen", "length": 9, "height": 6},
            {"item": "Sur cave", "area": 63, "space": "Cave"},
            {"item": "Dalle", "area": 12},
        ],
        # Option C does not count it.
        "nodes": [{"name": "Angle", "l": 6, "detail": "Angle sortant", "wall": "Façade isolée"}],
    }


def renovation_written_out():
    old, R_0 = 0.13 + 0.3 / 1.1 + 0.04, 0.10 + 0.018 / 0.15 + 0.1 / 0.022 + 0.04
    b, h = (1.6 - 0.2 - 0.16) / 2, 1.8 - 0.2  # two panes
    glazed = 2 * b * h * 1.0 + (2.88 - 2 * b * h) * 1.4 + 4 * (b + h) * 0.05  # W/K
    H = (42 - 3 * 2.88 - 2.2) / old + 2.2 * 3.5 + 8 * glazed
    H += (114 - 5 * 2.88) / (old + 0.14 / 0.032 + 0.01)
    H += 63 / R_T(0.10 + 0.05 + 0.10, (0.22 / 0.035, 0.11, 0.22 / 0.13))
    H += 12 * log(1 + 0.06 / 0.022 / R_0) / (0.06 / 0.022)  # Eq. 15
    H += 63 * 0.8 / (0.17 + 0.2 + 0.17)  # table 7
    H += 12 * floor_on_soil(2.4, 0.45 + 2 * (0.21 + 0.05 + 0.1 / 0.022 + 0.075))
    A_T = 42 + 114 + 63 + 12 + 63 + 12
    U_ref = U_m_ref(414 / A_T)
    H += 0.10 * U_ref * (A_T - 0.2 * 63)
    return H, round(100 * H / A_T / U_ref)


def flats():
    """Six flats on three storeys: 14 m by 12 m and 9 m high, with no neighbour on one side yet."""
    wall = {"kind": "Muur", "faces": "buiten"}
    block, parts = layer("Snelbouw", 140, 0.28), {"U_g": 1.0, "U_f": 1.3, "psi_g": 0.04}
    cavity = [block, layer("PIR-plaat", 140, fasteners="spouwankers"), layer("Luchtlaag", 30)]
    curtain = {"A_g": 16, "U_g": 1.0, "A_m": 2, "U_m": 1.8, "l_mg": 48, "psi_mg": 0.08}
    edge = {"edge": "verticaal", "D": 0.6, "d_n": 0.08, "lambda_ins": 0.035}
    return {
        "general": {
            "name": "Residentie De Linde",
            "region": "Vlaanderen",
            "date": "2017-09-01",
            "volume": 1512,
            "option": "B: EPB-aanvaarde bouwknopen",
        },
        "materials": [{"name": "PIR-plaat", "lambda": 0.022}],
        "constructions": [
            {"name": "Spouwmuur", **wall, "layers": [*cavity, layer("Parement", 90, 1.2)]},
            {
                "name": "Wachtgevel",
                **wall,
                "kind": "Wachtgevel",
                "layers": [block, layer("Rotswol", 50, 0.035)],
            },
            {
                "name": "Plat dak",
                "kind": "Dak < 60°, of plafond",
                "faces": "buiten",
                "layers": [layer("Beton", 200, 2.0), layer("PIR-plaat", 160)],
            },
            {
                "name": "Tussenvloer",
                "kind": "Vloer tussen eenheden",
                "faces": "verwarmde ruimte",
                "U": 0.8,
            },
            {"name": "Naar berging", **wall, "faces": "onverwarmde ruimte", "U": 0.23},
        ],
        "ground": [
            {
                "name": "Vloer",
                "situation": "Vloer op volle grond, gedetailleerd",
                "A": 168,
                "P": 52,
                "w": 0.4,
                "missing": 0.05,
                "interruptions": 3,
                **edge,
                "layers": [layer("PIR-plaat", 80), layer("Beton", 200, 2.0)],
            }
        ],
        "windows": [
            sized("Raam", "Venster", "Volgens afmetingen", 2, 1.5, frame=0.11, **parts),
            sized("Traphal", "Gordijngevel", "Gordijngevel (Eq. 30)", 2, 9, **curtain),
        ],
        "spaces": [{"name": "Berging", "type": "onverwarmde ruimte", "V": 30, "airtightness": 3}],
        "space_walls": [{"name": "Wanden en dak", "space": "Berging", "known": 2.0, "area": 37}],
        "envelope": [
            {"name": "Gevels", "item": "Spouwmuur", "area": 350},
            {"name": "Ramen", "item": "Raam", "count": 24, "host": "Gevels"},
            {"item": "Traphal", "host": "Gevels"},
            {"item": "Wachtgevel", "length": 12, "height": 9},
            {"item": "Naar berging", "area": 10, "space": "Berging"},
            {"item": "Plat dak", "length": 14, "height": 12},
            {"item": "Tussenvloer", "area": 168, "count": 2},
            {"item": "Vloer", "area": 168},
        ],
        "nodes": [
            {"name": "Balkons", "kind": "Balkon of luifel", "l": 4, "count": 4, "psi": 0.3},
            {"name": "Consoles", "chi": 0.05, "count": 20},
        ],
    }


def flats_written_out():
    R_wall = 0.13 + 0.5 + 0.14 / 0.022 + 0.18 + 0.075 + 0.04
    wall = 1 / R_wall + 0.8 * 50 * 1.3e-5 * 5 / 0.14 * (0.14 / 0.022 / R_wall) ** 2  # Eq. 12
    H = (350 - 72 - 18) * wall + 72 * window(2, 1.5, 0.11, 1.0, 1.3, 0.04)
    H += 16 * 1.0 + 2 * 1.8 + 48 * 0.08  # Eq. 30
    H += 108 / (0.17 + 0.5 + 0.05 / 0.035) + 168 / (0.14 + 0.1 + 0.16 / 0.022)
    H_ue = 37 * 2.0 + 0.34 * 1 * 30
    b = H_ue / (2.3 + H_ue)  # Eq. 37
    B, d_t, extra = 168 / 26, 0.4 + 2 * (0.31 + 0.08 / 0.022), 2 * (0.08 / 0.035 - 0.04)
    psi = -2 / pi * (log(1.2 / d_t + 1) - log(1.2 / (d_t + extra) + 1))  # Eq. 64
    H += 2.3 * b + 168 * (floor_on_soil(B, d_t) + 0.92 * 2 * psi / B)  # Eq. 100
    A_T = 350 + 108 + 10 + 168 + 168
    U_ref = U_m_ref(1512 / A_T)
    H += 0.03 * U_ref * (A_T - 10 * (1 - b)) + 16 * (0.3 - 0.1) + 20 * 0.05
    return H, round(100 * H / A_T / U_ref)
