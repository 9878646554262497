"""The materials that WaterRel knows, and what they are called in ten languages.

The codes are stored in users' files, so they are never translated.
"""

from qgis_waterrel.core.language import translatable

CAST_IRON = "cast_iron"
DUCTILE_IRON = "ductile_iron"
STEEL = "steel"
GALVANISED = "galvanised_steel"
STAINLESS = "stainless_steel"
ASBESTOS_CEMENT = "asbestos_cement"
CONCRETE = "concrete"
PVC = "pvc"
ORIENTED_PVC = "pvc_o"
POLYETHYLENE = "polyethylene"
POLYPROPYLENE = "polypropylene"
GRP = "grp"
PLASTIC = "plastic"
COPPER = "copper"
LEAD = "lead"

NAMES = {
    CAST_IRON: translatable("Cast iron"),
    DUCTILE_IRON: translatable("Ductile iron"),
    STEEL: translatable("Steel"),
    GALVANISED: translatable("Galvanised steel"),
    STAINLESS: translatable("Stainless steel"),
    ASBESTOS_CEMENT: translatable("Asbestos cement"),
    CONCRETE: translatable("Concrete"),
    PVC: translatable("PVC"),
    ORIENTED_PVC: translatable("Oriented PVC"),
    POLYETHYLENE: translatable("Polyethylene"),
    POLYPROPYLENE: translatable("Polypropylene"),
    GRP: translatable("Glass-reinforced plastic"),
    PLASTIC: translatable("Plastic"),
    COPPER: translatable("Copper"),
    LEAD: translatable("Lead"),
}

# A rate table's row for the wider material also serves the narrower.
WIDER = {
    GALVANISED: STEEL,
    STAINLESS: STEEL,
    ORIENTED_PVC: PVC,
    PVC: PLASTIC,
    POLYETHYLENE: PLASTIC,
    POLYPROPYLENE: PLASTIC,
}

# Names hold the name of another material: "fonte ductile", "acier galvanisé", "ductile cast iron", "PE plastic".
OVERRULES = {
    DUCTILE_IRON: {CAST_IRON},
    GALVANISED: {STEEL, CAST_IRON},
    STAINLESS: {STEEL},
    ASBESTOS_CEMENT: {CONCRETE},
    CONCRETE: {STEEL},
    ORIENTED_PVC: {PVC, PLASTIC},
    **{material: {PLASTIC} for material in (PVC, POLYETHYLENE, POLYPROPYLENE, GRP)},
}

# Patterns for whole words in lower case, without accents (so й is и, and ї is і); * stands for any ending.
SPELLINGS = {
    CAST_IRON: "cast|castiron|ci|cip|cicl|cas|spun iron|gr[ae]y iron|fonte*|fg|fae|*guss*|gg|fundicion|fundido|fofo"
    "|ghisa|*gietijzer|zeliw*|чавун*|чугун*|чав|чуг|сч",
    DUCTILE_IRON: "ductil*|di|dip|dicl|ydi|pdi|duktil*|spharoguss*|sphaeroguss*|ggg|gjs|gs fonte|fonte gs|fd|nodular"
    "|sferoid*|nodulair|вчшг|вчкг|високоміцн*|высокопрочн*",
    STEEL: "steel|st|stl|stcl|ms|mscl|acier|acpr|*stahl*|acero|aco|acciaio|staal|stal|stalow*|сталь*|стале*|ст",
    GALVANISED: "galv*|gi|gs|gip|gsp|acg|verzinkt*|hg|оцинк*",
    STAINLESS: "stainless|ss|inox*|aci|edelstahl*|нерж*|неіржав*",
    ASBESTOS_CEMENT: "asbest*|acp|transite|eternit|amiant*|tac|fibro ?c[ie]ment*|fibre ?cement|faserzement*|az|fz|fc"
    "|uralita|azbest*|азбест*|асбест*|ац|а ц|хризотил*",
    CONCRETE: "concrete|conc|rcon|cpp|pccp|rcp|rccp|*beton*|bonna|hormigon|concreto|*бетон*|зб|жб|з б|ж б",
    PVC: "[umc]?pvc[ubfgmca]?|c 90[05]|polyvinyl*|polivinil*|policloruro|[нх]?пвх|полівініл*|поливинил*",
    ORIENTED_PVC: r"(?:m?o|bo) ?pvc|pvc ?[bm]?o(?! [^\W\d])|c 909|(?:bi ?)?orient(?:ed|e|ado)"
    "|орієнтован*|ориентирован*|пвх ?о|о ?пвх",
    POLYETHYLENE: "pe|(hd|md|ld|hp)pe|pe(hd|md|ld|bd|ad|x|h)|poly ?eth*|polyathyl*|polythene|poliet[iy]len*|alkathene"
    "|пе|пэ|пнд|пвд|пнт|п е|п э|поліетилен*|полиэтилен*",
    POLYPROPYLENE: "pp|ppr|pprc|polypropyl*|polipropileno|пп|ппр|поліпропілен*|полипропилен*",
    GRP: "grp|frp|gfk|prv|prfv|fib(re|er) ?glass|glass reinforced|склопласт*|стеклопласт*",
    PLASTIC: "plasti*|kunststoff*|пласт*|полімер*|полимер*",
    COPPER: "copper|cop|cu|cuivre|kupfer*|cobre|мідь|мідн*|медь|медн*",
    LEAD: "lead|plomb|blei|plomo|свин[ец]*",
}

# Iron that doesn't say which; "auto-étanche" names only the joint. Western foundries had gone over to ductile pipe by
# about 1975. "Чавун" and "чугун" are not here, since grey iron was laid for much longer where they are written.
PLAIN_IRON = "iron|fonte|f|fonte auto ?etanche|fae|guss|gusseisen|gussrohr|fundicion|hierro"
LAST_GREY_IRON_YEAR = 1975

# Too short, or too common, to be trusted inside a longer text.
WHOLE_TEXTS = {
    "con": CONCRETE,
    "f": CAST_IRON,
    "hd": DUCTILE_IRON,
    "pl": PLASTIC,
    "ч": CAST_IRON,
}

# "AC" is asbestos cement in English, and acier or acero beside names such as these.
FRENCH_OR_SPANISH = "f|fg|fd|fae|fonte|acier|acg|acpr|aci|tac|amiante|pehd|acero|fundicion|fc|fibrocemento|pead"
