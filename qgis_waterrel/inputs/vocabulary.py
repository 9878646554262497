"""How utilities say that a feature is abandoned, closed, a drain valve or no source, in ten languages.

Patterns are for whole words in lower case, without accents (so й is и, and ї is і); * stands for any ending.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.field_names import STREET, whole_words

_NOT = (
    "not|non|no|un|pas|nicht|kein*|sin|nao|niet|nie|не|ні|нет|partial*|partly|partiel*|teil*|parcial*|частково|частично"
)
_NEGATION = whole_words(_NOT)
_YES = whole_words("^(?:1|true|t|yes|y|x|oui|vrai|ja|j|wahr|si|s|так|да)$")
_NO = whole_words("^(?:0|false|f|no|n|non|faux|nein|falsch|ні|нет)$")

# Fields of proper names, in which "Hydrant Road" and "Drain Lane" say nothing about the feature.
PROPER_NAMES = f"{STREET}|address|adresse|direccion|адрес*|town|city|village|commune|owner|*zone|district|location"


@dataclass(frozen=True)
class Meaning:
    """One thing that a field may say about a feature. `question` asks whether it is so for {count} features."""

    question: str
    words: str  # found anywhere in a value, or in the name of a yes-or-no field
    codes: str = "$^"  # too short to be trusted unless they are the whole value, in a field of the kind `coded_in`
    opposite: str = "$^"  # the name of a yes-or-no field whose "no" says it
    unless: str = "$^"  # words that turn the value's meaning
    coded_in: str = "*status*|*state|*stat|position|pos|*stellung|zustand|etat|estado|стан|статус|состояние|lifecycle"

    about_one: str = ""  # the question, where it is about a single feature

    def in_value(self, plain: str, field: str) -> bool:
        """Whether a value says it. Both arguments are from `plain_name`."""
        if whole_words(f"^(?:{self.codes})$").search(plain) and whole_words(self.coded_in).search(field):
            return True
        found = whole_words(self.words).search(plain)
        return bool(
            found and not _NEGATION.search(plain[: found.start()]) and not whole_words(self.unless).search(plain)
        )

    def in_name(self, field: str) -> bool | None:
        """Which answer of a yes-or-no field says it; None if the field is about something else."""
        for spellings, answer in ((self.words, True), (self.opposite, False)):
            if (found := whole_words(spellings).search(field)) and not whole_words(self.unless).search(field):
                return answer != bool(_NEGATION.search(field[: found.start()]))
        return None


def answer_of(plain: str) -> bool | None:
    """Yes, no, or None for any other value."""
    return True if _YES.search(plain) else False if _NO.search(plain) else None


_GONE = (
    "*abandon*|disused|decommission*|retired|removed|inactive|out of (?:service|use)|not in (?:service|use)|demolished"
    "|desaffecte*|detruit*|hors service|depose*|stillgelegt*|stilllegung|ausser betrieb|aufgegeben|inaktiv*|ruckgebaut"
    "|fuera de (?:servicio|uso)|en desuso|inactiv[oa]|anulad*|de baja|retirad*"
    "|недіюч*|не діюч*|не діє|виведен*|покинут*|ліквідован*|демонт*|неде[ий]ств*|не деиств*|выведен*|заброшен*"
    "|ликвидир*"
    "|planned|proposed|future|under construction|projet|projete*|planifie*|geplant*|planung|proyect*|propuest*"
    "|проект*|проєкт*|заплан*|планир*|obsolet*|design|in construction|to be built|uncommissioned"
    "|(?:not|not yet|to be|awaiting|pending) (?:commission*|built|in operation|operational)|non ?operational"
    "|en construction|en travaux|im bau|nicht in betrieb|en construccion|en obras?|sin servicio|planificad*"
    "|буду[ює]ться|строится|не введен*|не експлуат*|не эксплуат*"
    "|desativad*|fora de (?:servico|uso)|inativ[oa]|projetad*|dismess[oaie]|abbandonat*|fuori (?:servizio|uso)"
    "|in progetto|buiten (?:gebruik|bedrijf)|vervallen|verlaten|gepland|nieczynn*|zlikwidowan*|projektowan*"
)
_GONE_CODES = "ab|abn|abd|abnd|aban|aband|oos|hs|prop|rem|ret"
_IN_USE = (
    "functional|active|activeflag|isactive|enabled|in ?service|in ?use|en service|actif|aktiv|in betrieb|activ[oa]"
    "|en servicio|діюч*|деиств*|в експлуатаціі|в эксплуатации"
)
_FAULTY = "not functional|non functional|nonfunctional|not working|не прац*|не работ*|неробоч*|нерабоч*"
_TYPE_FIELDS = (
    "*type*|*typ|kind|class|function|fonction|funktion|purpose|use|*art|tipo|valve|тип|вид|призначення|назначение"
)

OUT_OF_USE = Meaning(
    translatable("Are these {count} pipes abandoned, or not yet built?"),
    f"{_GONE}|{_FAULTY}",
    _GONE_CODES,
    _IN_USE,
    about_one=translatable("Is this pipe abandoned, or not yet built?"),
)
SOURCE_OUT_OF_USE = replace(
    OUT_OF_USE,
    question=translatable("Are these {count} sources out of use, or not yet built?"),
    words=f"{OUT_OF_USE.words}|dry|dried|capped|plugged|sealed|mothballed|offline|off line|unused|not used|^closed$"
    "|tarie?|a l arret|trocken*|versiegt|seco|clausurad*|затампон*|тампон*|законсерв*|консервац*|пересох*",
    about_one=translatable("Is this source out of use, or not yet built?"),
)
VALVE_OUT_OF_USE = Meaning(
    translatable("Are these {count} valves abandoned, or not yet built?"),
    _GONE,
    _GONE_CODES,
    _IN_USE.removeprefix("functional|"),
    about_one=translatable("Is this valve abandoned, or not yet built?"),
)
NOT_DRINKING_WATER = Meaning(
    translatable("Do these {count} pipes carry something other than drinking water?"),
    "raw|non ?potable|not potable|no potable|reclaimed|recycled|irrigation|sewer*|waste ?water|storm*"
    "|brute|usees?|egout*|rohwasser*|brauchwasser*|abwasser*|bruta|cruda|riego|residual*|alcantarill*"
    "|технічна|техническая|каналізац*|канализац*|сира|сырая",
    opposite="potable|drinking|trinkwasser|питна|питьевая",
    about_one=translatable("Does this pipe carry something other than drinking water?"),
)
SERVICE = Meaning(
    translatable("Are these {count} pipes service connections?"),
    "services?|laterals?|house connections?|communication pipes?|branchements?|*hausanschluss*|anschlussleitung*"
    "|acometidas?|rama(?:l|is) (?:predia|domicilia)*|allacci*|*aansluit*|przy[lł]acz*|ввід|вводи|ввод|вводы|абонент*",
    "svc|serv|srv|ha|hal",
    unless="(?:in|en|of|hors|de|into) service|service (?:area|zone|status|level|life|date)",
    about_one=translatable("Is this pipe a service connection?"),
    coded_in=_TYPE_FIELDS,
)
NOT_A_MAIN = Meaning(
    "",
    "*hydrant*|fire ?(?:line|lead)s?|drain*|wash ?outs?|blow ?offs?|scour|overflow*|fictitious|fictive|virtual|dummy"
    "|schematic|incendie|vidange*|purge*|trop plein|fictif*|*entleer*|*uberlauf*|spul*|fiktiv*|virtuel*"
    "|hidrante*|desague*|purga*|rebos*|aliviadero*|fictici*"
    "|гідрант*|гидрант*|перелив*|спуск*|випуск*|выпуск*|скид*|сброс*|дренаж*|фіктив*|фиктив*|умовн*|условн*",
    "fh|hyd|hl|bo|wo",
    unless="(?:with|has|avec|mit|con) \\w+",
    coded_in=_TYPE_FIELDS,
)
CLOSED = Meaning(
    translatable("Are these {count} valves normally closed?"),
    "*closed|shut|fermee?s?|*geschlossen*|cerrad*|закрит*|зачинен*|перекрит*|закрыт*|перекрыт*"
    "|fechad[oa]s?|chius[oaie]|gesloten|dicht|zamkniet*",
    "c|cl|cls|clsd|close|nc|n c|off|zu|geschl|закр",
    "open|opened|isopen|normallyopen|curropen|ouverte?|offen|geoffnet|abiert*|abert[oa]|apert[oa]|otwart*|відкрит*|открыт*",
    "shut off|be closed|left|right|clockwise|cw|ccw|direction",
    about_one=translatable("Is this valve normally closed?"),
)
BROKEN = Meaning(
    translatable("Are these {count} valves impossible to close?"),
    f"*broken|stuck|seized|inoperable|inoperative|not operable|defective|faulty|{_FAULTY}"
    "|cassee?|bloquee?|grippee?|defectueu*|en panne|defekt*|kaputt|averiad*|rot[ao]|atascad*|inoperante"
    "|avariad*|guast[oa]|bloccat*|kapot|uszkodzon*|niesprawn*|несправ*|злам*|заклин*|неисправ*|слом*",
    opposite="operable|functional|working|manoeuvrable|bedienbar|справна|исправна",
    about_one=translatable("Is this valve impossible to close?"),
)
NOT_ISOLATING = Meaning(
    translatable("Are these {count} valves air, drain or control valves?"),
    "air|airvalve|drain*|wash ?out|blow ?off|scour|flush*|check valve|non return|pressure (?:reducing|relief"
    "|sustaining)"
    "|ventouse*|vidange*|purge*|clapet*|regulation|reducteur|*luft*|*entleer*|spul*|ruckschlag*|druckminder*"
    "|ventosa*|desague*|purga*|retencion|reductora|вантуз*|повітр*|воздуш*|спуск*|випуск*|выпуск*|зворотн*|обратн*"
    "|descarga|sfiat*|scarico|ontlucht*|spui*|odpowietrz*|spust*",
    "av|arv|cav|bo|bov|wo|wov|prv|psv|nrv|check",
    coded_in=f"{_TYPE_FIELDS}|mode",
    about_one=translatable("Is this valve an air, drain or control valve?"),
)
OFF_THE_MAIN = Meaning(
    translatable("Do these {count} valves belong to hydrants or services?"),
    f"*hydrant*|hydrflag|fire|incendie|hidrante*|гідрант*|гидрант*|curb ?stop|stop ?cock|stop ?tap|{SERVICE.words}",
    f"fh|hv|hyd|пг|{SERVICE.codes}",
    unless=SERVICE.unless,
    about_one=translatable("Does this valve belong to a hydrant or a service?"),
    coded_in=_TYPE_FIELDS,
)
_GIVES_WATER = (
    "wells?|waterwell|netwell|bore*|intakes?|springs?|sources?|tanks?|towers?|reservoir*|cistern*|treatment"
    "|wtp|*works|plants?|fixed head|puits|forage*|captage*|chateau|usine|traitement|*brunnen*|quell*|*behalter"
    "|*wasserwerk*|wasserturm|pozo*|captacion|deposito*|tanque*|manantial*|etap|potabilizadora"
    "|pocos?|captacao|reservatorio*|pozz[oi]|sorgent*|serbato*|watertoren|studni*|ujeci*|zbiornik*"
    "|свердловин*|скважин*|водозаб*|резервуар*|рчв|джерел*|источник*|башт*|вежа|башня|каптаж*|очисн*|очистн*"
)
A_SOURCE = Meaning(
    translatable("Are these {count} features the only sources?"),
    _GIVES_WATER,
    unless="valves?|meters?|vanne*|valvula*|schieber",
    about_one=translatable("Is this feature the only source?"),
)
FITTINGS = Meaning(
    "",
    "valves?|meters?|*hydrant*|junctions?|tees?|bends?|elbows?|cross|reducers?|couplings?|fittings?|end ?(?:line|cap)s?"
    "|vanne*|compteur*|poteau*|jonctions?|coude*|raccord*|bouchon*|*schieber|abzweig*|formstuck*|t stuck"
    "|valvula*|hidrante*|contador*|union|codo*|tapon*|гідрант*|гидрант*|засувк*|задвижк*|трійник*|троиник*|заглушк*",
    unless=_GIVES_WATER,
)
NOT_A_SOURCE = Meaning(
    translatable("Are these {count} sources only pumps, chambers or fittings?"),
    f"{FITTINGS.words}|pump*|booster*|pressure ?(?:control|reduc*|break*)|break pressure|prv|chambers?|manholes?|nodes?"
    "|pomp*|surpress*|chambre*|regard|reducteur*|noeuds?|druck(?:minder|erhoh|unterbrech)*|*schacht|knoten"
    "|bombeo|bomba*|camara*|arqueta*|reductor*|nudos?|nodos?|насос*|внс|пнс|камер*|регулятор*|вузол|узел",
    unless=_GIVES_WATER,
    about_one=translatable("Is this source only a pump, a chamber or a fitting?"),
)
