"""The words by which an element, its building and the works are described."""

import datetime
from functools import cached_property
from typing import Annotated

from drtcalc.inputs import Date, Keyword

BETWEEN_UNITS = ("between units", "wall between units", "floor between units")
OPENINGS = ("window", "door", "curtain wall", "glass blocks", "rooflight", "glazing")


class _Kinds(Keyword):
    """The broad kind also lists the words for a wall and a floor; `find` gives the narrower."""

    @cached_property
    def spellings(self) -> dict[str, list[str]]:
        own = super().spellings
        return own | {BETWEEN_UNITS[0]: [form for key in BETWEEN_UNITS for form in own[key]]}


KIND = _Kinds.from_table("elements")
FACES = Keyword(
    "@outside",
    "@ground",
    "@crawl space",
    "@cellar",
    "@unheated",
    "heated | espace chauffé | verwarmde ruimte | heated space | neighbour | chauffé | EAC"
    " | espace adjacent chauffé | voisin | verwarmd | aangrenzende verwarmde ruimte | AVR | buur"
    " | buren | @party wall | @protected volume | @other protected volume",
)
REGION = Keyword(
    "Brussels | Bruxelles | Brussel | Brussels-Capital | Brussels-Capital Region | BXL | RBC | BHG"
    " | Bruxelles-Capitale | Région de Bruxelles-Capitale | Région bruxelloise | Brussels Gewest"
    " | Brussels Hoofdstedelijk Gewest",
    "Flanders | Flandre | Vlaanderen | Flemish Region | Région flamande | Vlaams Gewest | VL",
    "Wallonia | Wallonie | Wallonië | Walloon Region | Région wallonne | Waals Gewest | RW",
)
USE = Keyword(
    "residential | résidentiel | residentieel | housing | dwelling | house | logement | habitation"
    " | maison | wonen | woning | woongebouw",
    "office or school | bureau ou école | kantoor of school | office | offices | school | schools"
    " | bureau | bureaux | école | enseignement | kantoor | kantoren | onderwijs",
    "industrial | industriel | industrieel | industry | industrie",
    "@change of use",
    "other non-residential | autre non résidentiel | ander niet-residentieel | other | commerce"
    " | commercial | shop | shops | retail | hospital | hospitals | care home | hotel | restaurant"
    " | horeca | sport | sports | sports hall | autre | autre destination | commerces | magasin"
    " | hôpital | hôpitaux | maison de repos | soins de santé | salle de sport | andere"
    " | andere bestemming | andere specifieke bestemming | handel | winkel | winkels | ziekenhuis"
    " | woonzorgcentrum | gezondheidszorg | sporthal",
)
WORKS = Keyword(
    "new | neuf | nieuwbouw | new build | new building | new construction | treated as new | neuve"
    " | construction neuve | nouvelle construction | bâtiment neuf | assimilé à du neuf"
    " | assimilée à du neuf | unité neuve | UN | UAN | reconstruction | nieuw | herbouw"
    " | gelijkgesteld met nieuwbouw | met nieuw gelijkgesteld | ontmanteling",
    "deep renovation | rénovation importante ou lourde | ingrijpende renovatie | major renovation"
    " | heavy renovation | deep energy renovation | rénovation importante | rénovation lourde"
    " | rénovation profonde | rénovation énergétique importante | URL | IER"
    " | ingrijpende energetische renovatie | zware renovatie | grondige renovatie",
    "renovation | rénovation | renovatie | simple renovation | refurbishment | rénovation simple"
    " | transformation | URS | eenvoudige renovatie | gewone renovatie | verbouwing",
    "@change of use",
)
STATE = Keyword(
    "new | neuf | nieuw | renewed | replaced | rebuilt | neuve | nouveau | nouvelle | renouvelé"
    " | renouvelée | remplacé | remplacée | reconstruit | nieuwe | vernieuwd | vervangen",
    "kept | conservé | behouden | existing | untouched | unchanged | conservée | existant"
    " | existante | inchangé | inchangée | non modifié | non modifiée | bestaand | bestaande"
    " | ongewijzigd",
    "insulated outside | isolé par l'extérieur | aan de buitenzijde geïsoleerd"
    " | external insulation | isolée par l'extérieur | isolation par l'extérieur"
    " | isolation extérieure | ITE | sarking | buitenisolatie | buiten geïsoleerd",
    "insulated between | isolé dans la structure | tussen de draagstructuur geïsoleerd"
    " | insulated between rafters | between rafters | isolée dans la structure"
    " | isolé entre chevrons | isolée entre chevrons | entre chevrons | tussen de kepers"
    " | tussen de kepers geïsoleerd | tussen geïsoleerd",
    "insulated inside | isolé par l'intérieur | aan de binnenzijde geïsoleerd"
    " | internal insulation | isolée par l'intérieur | isolation par l'intérieur"
    " | isolation intérieure | ITI | binnenisolatie | binnen geïsoleerd",
    "filled cavity | coulisse remplie | nagevulde spouw | cavity filled | cavity fill"
    " | coulisse injectée | remplissage de la coulisse | creux rempli | spouwvulling"
    " | gevulde spouw | spouw nagevuld",
    "insulated under rafters | isolé sous les chevrons | onder de kepers geïsoleerd"
    " | under rafters | isolée sous les chevrons | sous chevrons | onder de kepers",
)

ElementKind = Annotated[str, KIND]
Faces = Annotated[str, FACES]
Region = Annotated[str, REGION]
PermitDate = Annotated[datetime.date, Date()]
Use = Annotated[str, USE]
Works = Annotated[str, WORKS]
