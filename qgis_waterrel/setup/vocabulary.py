"""What utilities call their layers, and the fields and values that show what a layer holds.

Patterns are for whole words in lower case, without accents (so й is и, and ї is і); * stands for any ending. They
cover English, French, German, Spanish, Portuguese, Italian, Dutch, Polish, Ukrainian and Russian.
"""

from __future__ import annotations

from qgis_waterrel.inputs.field_names import plain_name, whole_words

# A role is the parameter that takes such a layer, or one of these.
OTHER_NETWORK, BACKGROUND, FITTINGS, NODES = "other network", "background", "fittings", "nodes"
ADDRESSES, BUILDINGS, OUT_OF_USE, UNRELATED = "addresses", "buildings", "out of use", "unrelated"

_OTHER_NETWORK = (
    "*sewer*|sewage|sanitary|storm ?\\w*|waste ?water|foul|drainage|gravity ?mains?|force ?mains?|manholes?|culverts?"
    "|gas|gas(?:main|line|pipe|leit)*|electri*|power ?(?:lines?|plants?|stations?)"
    "|wwtp|wwtw|septic|lift ?stations?|epuration|klaranlage*|depuradora*|edar|drain ?(?:pipes?|lines?)"
    "|cables?|telecom*|fib(?:er|re)|heating|irrigation|reclaimed"
    "|assainissement|egouts?|eaux (?:usees|pluviales)|collecteurs?|gaz|chauffage|abwasser*|schmutzwasser*|regenwasser*"
    "|kanal*|haltung*|strom*|fernwarme*|alcantarill*|saneamiento|pluvial*|riego|esgoto*|fogna*|riool*|riolering"
    "|каналіз*|канализ*|стічн*|сточн*|злив*|ливн*|газ|газо*|тепло*|кабел*|електр*|электр*"
)
WATER = "water|potable|eau|aep|wasser|trinkwasser|agua|acqua|woda|вода|водо(?:пров|пост|снаб)*"
_BACKGROUND = (
    "roads?|streets?|highways?|centerlines?|centrelines?|rail*|rivers?|streams?|waterways?|watercourses?|lakes?"
    "|contours?|parcels?|cadast*|boundar*|land ?use|trees?|routes?|rues?|voirie|rivieres?|parcelles?|strassen?|gewasser"
    "|flurstuck*|calles?|carreteras?|rios?|estradas?|strade|wegen|drogi|ulice|дорог*|вулиц*|улиц*|річк*|реки|ділянк*"
)
_TANKS = (
    "tanks?|reservoirs?|towers?|storage|cisterns?|chateaux? d eau|*behalter|wasserturm*|depositos?|tanques?"
    "|reservatorios?|serbato*|zbiornik*|резервуар*|рчв|башт*|башн*"
)
_SOURCES = (
    f"{_TANKS}|sources?|water ?sources?|wells?|bore ?holes?|springs?|intakes?|plants?|treatment|water ?works|wtw|wtp"
    "|fixed head|captages?|forages?|puits|usines?|*brunnen|quellen?|wasserwerk*|einspeis*|fuentes?|pozos?|captacion*"
    "|plantas?|etap|pocos?|captac*|pozz[oi]|sorgent*|bronnen|ujeci*|studni*"
    "|джерел*|источник*|свердловин*|скважин*|водозаб*|водоочис*"
)
_VALVES = (
    "*valves?|vannes?|robinets?|*schieber|absperr*|armatur*|valvul*|valvol*|saracinesc*"
    "|afsluiter*|zasuw*|засув*|задвиж*"
)
_PIPES = (
    "*pipes?|pipe ?lines?|mains?(?! roads?| streets?| rivers?)|water ?mains?|water ?lines?|w ?main"
    "|conduites?|canalisations?"
    "|troncons?|*leitung*|rohr*"
    "|tuberias?|tubos?|conduccion*|tubulac*|adutoras?|condott*|tubazion*|*leiding*|wodociag*|przewod*|rury"
    "|труб*|водопров*|водогін|водогон*|водовод*"
)

# Words that turn a role's name into something else: "private wells" feed no main, and "valve repairs" are no breaks.
_NOT_FOR = {
    "SOURCES": "private|domestic|monitoring|observation|test wells?|fire|oil|fuel|rain ?water|retention|detention"
    "|prive*|incendie|piezo*|privat*|losch*|privad*"
    "|пожеж*|пожар*|приватн*|частн*|оглядов*|смотров*|спостереж*|наблюдат*",
    "BREAKS": "traffic|crime|police|fire|power|road|pavement|meters?|pumps?|*hydrant*|*valves?|vannes?|compteurs?"
    "|*schieber|valvul*|засув*|задвиж*|дтп",
}

# The first that a name holds decides, so "main breaks" are breaks and "hydrant valves" are fittings.
LAYER_NAMES = (
    (
        OUT_OF_USE,
        "abandon*|disused|retired|decommission*|proposed|planned|future|desaffecte*|projete*|stillgelegt*|geplant*"
        "|proyectad*|недіюч*|недеиств*|проектован*|проектируем*",
    ),
    (
        "BREAKS",
        "breaks?(?! pressure)|mainbreaks?|bursts?|leaks?|leakages?|failures?|repairs?|incidents?|fuites?|casses?"
        "|ruptures?|*bruch|*bruche|*schaden|leckage*|fugas?|roturas?|averias?|vazamentos?|rottur*|perdite|lekken"
        "|storingen|awari*|авар*|порив*|порыв*|пошкодж*|поврежд*|витоки|утечк*",
    ),
    (
        "REDUCING_VALVES",
        "prvs?|pressure ?(?:reduc*|control*|regulat*)|reducing|reducteurs?|stabilisateurs?|druckminder*|druckreduz*"
        "|reductoras?|redutoras?|riduttor*|reduktor*|редукто*|регулятор*",
    ),
    (
        FITTINGS,
        "*hydrant*|air ?(?:release )?valves?|wash ?outs?|blow ?offs?|(?:control|check|curb stop|service) valves?"
        "|curb ?stops?|fittings?|labels?|annotations?|(?:bulk|flow|district|zonal) ?meters?|break pressure|bornes?"
        "|poteaux?|ventouses?|vidanges?|hidrantes?|ventosas?|idrant*|brandkra*|гідрант*|гидрант*|вантуз*",
    ),
    ("PUMPS", "pump*|boosters?|pompes?|pompages?|surpress*|bombas?|bombeos?|pomp*|насос*|внс|пнс"),
    ("VALVES", _VALVES),
    (BACKGROUND, "flood*|zoning|protection|time zones?|parking|school*"),
    (
        "ZONES",
        "(?:pressure|supply|water|service) ?(?:zones?|areas?|districts?)|dmas?|zones?|secteurs?|*druckzone*"
        "|versorgungs(?:zone|gebiet)*|zonas?|sector(?:es)?|stref*|зон[аиы]",
    ),
    (
        "SERVICES",
        "service ?(?:lines?|pipes?|connections?)|services|laterals?|lateral ?lines?|branchements?|*anschluss*"
        "|acometidas?|ramais|allacci*|aansluit*|przylacz*|вводи|вводы",
    ),
    (
        "CONSUMERS",
        "consumers?|customers?|subscribers?|(?:water)?meters?|connections?|accounts?|premises|households?|demands?|kiosks?"
        "|abonnes?|compteurs?|clients?|usagers?|kunden|*zahler|verbraucher|abnehmer|clientes?|abonados?|usuarios?"
        "|contador*|medidor*|consumidor*|hidrometros?|utenz*|contatori|klanten|odbiorc*|wodomierz*"
        "|спожив*|потребит*|абонент*|лічильник*|счетчик*|водомір*|водомер*",
    ),
    ("SOURCES", _SOURCES),
    ("PIPES", _PIPES),
    (ADDRESSES, "address*|adress*|direcciones|enderecos|indirizzi|adres*|адрес*|population|census|населен*"),
    (BUILDINGS, "buildings?|houses|homes|batiments?|gebaude|edifici*|gebouwen|budynki|будин*|будівл*|здани*|дома"),
    (
        NODES,
        "nodes?|junctions?|installations?|facilit*|structures?|chambers?|noeuds?|nœuds?|ouvrages?|knoten|anlagen|nodos?"
        "|nudos?|nodi|wezly|вузл*|узл*|колодя*|колодц*|споруд*|сооружен*",
    ),
    (
        "DISTRICTS",
        "districts?|neighbou?rhoods?|wards?|boroughs?|suburbs?|quartiers?|communes?|stadtteil*|ortsteil*|bezirk*|barrios?"
        "|distritos?|bairros?|quartieri|wijken|dzielnic*|*раион*",
    ),
    (BACKGROUND, _BACKGROUND),
    ("PIPES", f"{WATER}|network|distribution|reseau|*netz|red|rede|rete|siec|мереж*|сет[ьи]"),
)

# Names of fields that few other layers have
FIELD_NAMES = {
    "VALVES": f"{_VALVES}|valvetype|turns|closed|normally ?open|operable|fermee?|geschlossen|stellung|cerrad*|закрит*",
    "SOURCES": "capacity|volume|storage|yield|twl|overflow|capacite|volumen|inhalt|capacidad|обєм"
    "|об єм|объем|дебіт|дебит",
    "CONSUMERS": "customer*|account*|*consumption|people|persons|residents|occupants|population|households|tariff"
    "|abonne*|consommation|habitant*|einwohner*|*verbrauch|cliente|consumo|абонент*|мешканц*|жител*|спожив*",
    "BREAKS": "break*|burst*|leak*|failure*|cause|repair*|incident*|detection|reported|fuite*|casse|schaden*|ursache"
    "|causa|averia*|rotura*|fuga|авар*|причина|ремонт*",
    OTHER_NETWORK: "invert*|inv|slope|gradient|manhole*|mh|radier|pente|sohl*|gefalle|pendiente"
    "|voltage|kv|ухил|уклон|лот[ок]*",
    BACKGROUND: "highway|lanes|maxspeed|speed|oneway|one way|road ?class|waterway|railway|contour|sidewalk",
}

OLD_COPY = (
    "old(?! town| city)|copy|backup|bak|archive*|previous|ancien*|copie|alt|kopie|copia|antigu*|vecchi*|oud|kopia"
    "|стар[аіиыео]\\w?|копія|копия|архів*|архив*"
)
SEWER_MATERIALS = "vcp?|vitrified|clay|brick|gres|steinzeug|stz|керам*"
BOOSTER = "booster*|surpress*|druckerhoh*|підвищ*|повыс*|пнс"  # it raises the pressure of water that is in the network
CANCELLED = "cancel*|void|duplicate|false alarm|no leak|annul*|storn*|anulad*|скасов*|отмен*|хибн*|ложн*"
BREAK_DATE = (
    "break*|burst*|leak*|fail*|incident*|detect*|report*|occur*|found|start*|fuite*|casse|schaden*"
    "|meld*|averia*|rotura*"
    "|авар*|виявл*|обнаруж*"
)
DATE = "*date*|*datum|fecha|data|when|time|day|year|annee|*jahr|ano|дата|рік|год"
REPAIR_DATE = "repair*|fix*|clos*|complet*|end*|return*|restor*|repar*|ремонт*|усун*|устран*"
NOT_A_BREAK_DATE = "install*|laid|built|construct*|edit*|updat*|modif*|creat*|pose|bau*|einbau*|уклад*|проклад*"
PIPE_ID = f"{_PIPES}|pipe*|*main*|asset*|facility*|link*|segment*"
LEVEL = "level|twl|head|hgl|overflow|niveau|cote|*spiegel|nivel|cota|рівень|уровень"
NOT_A_LEVEL = "init*|min*|max*|depth|service|id"
HEIGHT = "height|elev*|ground|alt|altitude|z|*hohe|cota|altura|висота|высота|відмітка|отметка"
DEMAND = "demand|lps|bedarf|demanda|витрата|расход"
VOLUME = "volume|vol|capacity|storage|capacite|volumen|inhalt|capacidad|обєм|об єм|объем|місткість|емкость"
DEPTH = "depth|profondeur|tiefe|profundidad|глибина|глубина"
SETTING = "setting|set ?point|pressure|consigne|pression|*druck|presion|тиск|давление"
ELEVATION = (
    "dem|dtm|elev*|heights?|terrain|srtm|lidar|alti*|mnt|dgm|*hohe*|mde|mdt|relief|цмр|рельєф|рельеф|висот*|высот*"
)
NOT_ELEVATION = "*shade*|slope|aspect|ortho*|photo*|aerial|satellite|ndvi|population|density|rain*|dsm|ombrage"


def says(spellings: str, text: object) -> bool:
    """Whether a name or a value holds one of these words."""
    return whole_words(spellings).search(plain_name(text)) is not None


def nearness_to_break(field: str) -> int:
    """1 for the date on which a break was found, -1 for that of its repair, and 0 if the name does not say."""
    return says(BREAK_DATE, field) - says(REPAIR_DATE, field)


def role_by_name(name: str, file: str = "") -> str:
    """What a layer's name says that it is; "" if nothing. The name of its file can only say that it is not water."""
    for text in map(plain_name, (name, file)):
        rest, count = whole_words(f"(?!canalisations?)(?:{_OTHER_NETWORK})").subn("", text)
        if count and not says(WATER, rest):
            return OTHER_NETWORK
        if says(WATER, rest):
            break
    return role_by_word(name)


def role_by_word(text: object) -> str:
    """What a name, or a value such as "tank", calls a feature; "" if nothing."""
    plain = plain_name(text)
    role = next((role for role, spellings in LAYER_NAMES if whole_words(spellings).search(plain)), "")
    if role == "BREAKS" and says(_PIPES, plain):  # "main and valve repairs"
        return role
    return UNRELATED if role in _NOT_FOR and says(_NOT_FOR[role], plain) else role
