"""How much more insulation would bring a construction to its limit.

The limit depends on the whole project, so a call of d_required would be made again for each
failing construction at every edit. Hence these plain formulas.
"""

from drtcalc.templates.kit import Call

_USUAL_LAMBDA = 0.035  # W/(m·K), for a construction that has no insulation yet
_INSULATING = 0.1  # W/(m·K)
_ROUNDING = 0.0049999  # a U or an R is compared with its limit at two decimals

_INSULATES = f"AND(COUNT({{lambda_used}},{{table_R}})>0,{{d_used}}/{{R_used}}<{_INSULATING})"
# Of each layer that insulates: its λ with its studs and Eq. 14, and its R.
LAYER = {
    "lambda_j": f'IFERROR(IF({_INSULATES},ROUND({{d_used}}/{{R_used}},9),""),"")',
    "R_insulation": 'IF({lambda_j}="","",{R_used})',
}


def to_add(dU: str = "0", finish: str = "") -> dict[str, str]:
    """Hidden cells, of which `mm` is the result: more of the insulation with the highest R.

    `dU` holds the corrections, and `finish` is that of an inverted roof, or "". With y = 1/R_T and
    R_0 the resistance of all but that insulation, the ΔU of fasteners varies as y·(1 − R_0·y), so
    U = limit is a quadratic in y. The ΔU of rain is taken at more insulation than will be needed.
    """
    best = "MATCH(MAX({layers.R_insulation}),{layers.R_insulation},0)"
    R_T, limit = f"(1/({{offer_U}}-{dU}))", f"(({{U_max}}+{_ROUNDING})/{{b}})"
    ties, rain = f"IF({{R_1}}>0,{dU}*{R_T}^2/{{R_1}},0)", "0"
    if finish:
        ample = f"MAX({R_T},1.5/{limit})"
        call = Call("dU_inverted", f"{{R_1}}+{ample}-{R_T}", ample, finish)
        ties, rain = f'IF({finish}="",{ties},0)', f'IF({finish}="",0,IFERROR({call},""))'
    A, B, C = f"{{ties}}*({R_T}-{{R_1}})", "(1+{ties})", f"({limit}-{{rain}})"
    by_U = f"IF({C}>0,({B}+SQRT({B}^2-4*{A}*{C}))/(2*{C})-{R_T},NA())"
    least = "ROUNDUP(1000*{lambda_1}*MIN({by_U},{by_R}),0)"
    formulas = {
        "lambda_1": f"IFERROR(INDEX({{layers.lambda_j}},{best}),{_USUAL_LAMBDA})",
        "R_1": "SUMIF({layers.lambda_j},{lambda_1},{layers.R_insulation})",
        "ties": ties,
        "rain": rain,
        "by_U": f'IFERROR({by_U},"")',
        "by_R": f'IFERROR({{R_min}}-{_ROUNDING}-{{offer_R}},"")',
        "mm": f'IF(COUNT({{by_U}},{{by_R}})>0,{least},"")',
    }
    return {key: f'IF({{fails}},{formula},"")' for key, formula in formulas.items()}
