<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>algorithms/assess.py</name>
    <message>
      <source>The time with no path to a source has proven bounds, and counts any number of simultaneous failures. It is a floor. What pressure, one-way elements and empty tanks add is an estimate from EPANET, one repair at a time.</source>
      <translation>Час без шляху до джерела має доведені межі й ураховує будь-яку кількість одночасних відмов. Це нижня оцінка. Те, що додають тиск, однобічні елементи та порожні резервуари, — оцінка за EPANET, по одному ремонту за раз.</translation>
    </message>
    <message>
      <source>Assess network reliability</source>
      <translation>Оцінити надійність мережі</translation>
    </message>
    <message>
      <source>Finds how often, and for how many minutes a year, each pipe and consumer is without water, and which pipes are to blame. Only the pipes are needed. Sources give supply and zones, valves give the true size of each shut-off, and consumers give the weights.</source>
      <translation>Визначає, як часто і скільки хвилин на рік кожна труба й кожен споживач залишаються без води та які труби в цьому винні. Обов'язкові лише труби. Джерела дають подачу води й зони, засувки — справжній розмір кожного відключення, а споживачі — ваги.</translation>
    </message>
    <message>
      <source>A pipe's failure rate is the first of these that has a value: its rate field, your rate table, the built-in table for its material, the constant. Built-in rates are stand-ins: fit your own from break records when you can.</source>
      <translation>Інтенсивність відмов труби береться з першого, що має значення: поле інтенсивності, ваша таблиця, вбудована таблиця за матеріалом, стала. Вбудовані значення лише орієнтовні: за можливості оцініть власні за записами про пошкодження.</translation>
    </message>
    <message>
      <source>Look at the problems layer first. It lists what was repaired, assumed or left out, with the gravest first. A place with no path to a source is marked as never supplied, and is left out of the indices.</source>
      <translation>Спершу перегляньте шар проблем. У ньому перелічено все виправлене, припущене чи пропущене, починаючи з найсерйознішого. Місце, що не має шляху до джерела, позначається як «без зв'язку з джерелом» і не входить до показників.</translation>
    </message>
    <message>
      <source>For pressure, a hydraulic model is made from the layers. It needs the pipes' diameters, the sources' levels, ground heights and the package epanet-plus. Tanks, pumps and reducing valves are under Advanced.</source>
      <translation>Щоб урахувати тиск, із шарів будується гідравлічна модель. Потрібні діаметри труб, рівні води в джерелах, позначки землі та пакет epanet-plus. Резервуари, насоси й редукційні клапани — у додаткових параметрах.</translation>
    </message>
    <message>
      <source>Adds those who stay connected and still get no water. It needs the next fields.</source>
      <translation>Додає тих, хто залишається приєднаним, але не отримує води. Потрібні наступні поля.</translation>
    </message>
    <message>
      <source>Also add the results to my pipe layer</source>
      <translation>Також додати результати до мого шару труб</translation>
    </message>
    <message>
      <source>Adds or refreshes the wr_ fields as one edit that you can undo. Nothing else is changed.</source>
      <translation>Додає або оновлює поля wr_ однією зміною, яку можна скасувати. Більше нічого не змінюється.</translation>
    </message>
    <message>
      <source>Assessed pipes</source>
      <translation>Оцінені труби</translation>
    </message>
    <message>
      <source>Assessed consumers</source>
      <translation>Оцінені споживачі</translation>
    </message>
    <message>
      <source>EPANET model, with pressure</source>
      <translation>Модель EPANET, якщо враховано тиск</translation>
    </message>
    <message>
      <source>Also count pressure</source>
      <translation>Також урахувати тиск</translation>
    </message>
    <message>
      <source>Supply zones</source>
      <translation>Зони живлення</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Проблеми</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Звіт</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Ланки</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>Вузли</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Ремонтні ділянки</translation>
    </message>
    <message>
      <source>Zone boundaries</source>
      <translation>Межі зон</translation>
    </message>
    <message>
      <source>Polynomials</source>
      <translation>Поліноми</translation>
    </message>
  </context>
  <context>
    <name>algorithms/assessinp.py</name>
    <message>
      <source>Assess an EPANET model</source>
      <translation>Оцінити модель EPANET</translation>
    </message>
    <message>
      <source>Finds how often, and for how many minutes a year, each pipe and junction of an EPANET file is without water, and which pipes are to blame. Reservoirs and tanks are the sources, and demands the weights.</source>
      <translation>Визначає, як часто й скільки хвилин на рік кожна труба й кожен вузол файлу EPANET залишаються без води та які труби в цьому винні. Джерелами є водойми й резервуари, а вагами — витрати.</translation>
    </message>
    <message>
      <source>Models rarely hold the isolation valves. Without them each pipe is shut off alone, which is optimistic: pick your layer of valves, and the pipes are cut where they stand.</source>
      <translation>Моделі рідко містять запірні засувки. Без них кожна труба відключається окремо, що оптимістично: виберіть свій шар засувок, і труби буде розрізано там, де вони стоять.</translation>
    </message>
    <message>
      <source>Adds those who stay connected and still get no water. It needs epanet-plus.</source>
      <translation>Додає тих, хто залишається приєднаним, але не отримує води. Потрібен epanet-plus.</translation>
    </message>
    <message>
      <source>Assessed demands</source>
      <translation>Оцінені вузли з витратою</translation>
    </message>
  </context>
  <context>
    <name>algorithms/availability.py</name>
    <message>
      <source>Supply here means connection to a source, so the figures are a floor. 'Add pressure' gives the rest.</source>
      <translation>Подача води тут означає зв'язок із джерелом, тож це нижня оцінка. Решту дає інструмент «Врахувати тиск».</translation>
    </message>
    <message>
      <source>SAIFI (interruptions a year)</source>
      <translation>SAIFI (перерв на рік)</translation>
    </message>
    <message>
      <source>SAIDI (minutes a year)</source>
      <translation>SAIDI (хвилин на рік)</translation>
    </message>
    <message>
      <source>CAIDI (minutes)</source>
      <translation>CAIDI (хвилин)</translation>
    </message>
    <message>
      <source>ASAI (share of time)</source>
      <translation>ASAI (частка часу)</translation>
    </message>
    <message>
      <source>SAIDI, upper bound (minutes a year)</source>
      <translation>SAIDI, верхня межа (хвилин на рік)</translation>
    </message>
    <message>
      <source>SAIDI by connection alone (minutes a year)</source>
      <translation>SAIDI лише за зв'язком (хвилин на рік)</translation>
    </message>
    <message>
      <source>Never supplied (share of the weight)</source>
      <translation>Без зв'язку з джерелом (частка ваги)</translation>
    </message>
    <message>
      <source>Weighted by</source>
      <translation>Зважено за</translation>
    </message>
    <message>
      <source>Compute availability</source>
      <translation>Обчислити готовність</translation>
    </message>
    <message>
      <source>Finds how often, and for how many minutes a year, each link and node is without water, and the whole network's SAIFI, SAIDI, CAIDI and ASAI. The links need rates: run 'Assign failure rates' first.</source>
      <translation>Визначає, як часто і скільки хвилин на рік кожна ланка й кожен вузол залишаються без води, а також SAIFI, SAIDI, CAIDI та ASAI всієї мережі. Ланки повинні мати інтенсивності відмов: спершу запустіть «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>Any number of simultaneous failures is counted, and nothing is sampled. Each figure has a proven lower and upper bound; on a very hard network they move apart, and the log says how far.</source>
      <translation>Враховується будь-яка кількість одночасних відмов, без випадкових вибірок. Кожне значення має доведені нижню та верхню межі; у дуже складній мережі вони розходяться, і журнал повідомляє, наскільки.</translation>
    </message>
    <message>
      <source>A place with no path to a source is marked as never supplied, and is left out of the indices. The indices are weighted by consumers or, if there are none, by length of pipe.</source>
      <translation>Місце, що не має шляху до джерела, позначається як «без зв'язку з джерелом» і не входить до показників. Показники зважуються за споживачами, а якщо їх немає — за довжиною труб.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/buildnetwork.py</name>
    <message>
      <source>Build network</source>
      <translation>Побудувати мережу</translation>
    </message>
    <message>
      <source>Turns pipes as they are drawn into the links and nodes that the other steps work on. Loose ends join within the tolerance, an end that meets the middle of a pipe splits it, and lines that only cross stay apart. A pipe drawn twice counts once. Valves, sources and consumers attach to the nearest pipe.</source>
      <translation>Перетворює труби, як їх накреслено, на ланки й вузли, з якими працюють інші кроки. Вільні кінці з'єднуються в межах допуску, кінець, що прилягає до середини труби, ділить її, а лінії, які лише перетинаються, не з'єднуються. Труба, накреслена двічі, враховується один раз. Засувки, джерела та споживачі приєднуються до найближчої труби.</translation>
    </message>
    <message>
      <source>Your layers are not changed. The problems layer lists everything that was repaired, assumed or left out, with the gravest first. Work down it, mend your layers, and run again.</source>
      <translation>Ваші шари не змінюються. У шарі проблем перелічено все, що було виправлено, припущено або пропущено, починаючи з найважливішого. Опрацюйте цей список, виправте свої шари й запустіть знову.</translation>
    </message>
    <message>
      <source>Consumers</source>
      <translation>Споживачі</translation>
    </message>
  </context>
  <context>
    <name>algorithms/checkdata.py</name>
    <message>
      <source>Check data</source>
      <translation>Перевірити дані</translation>
    </message>
    <message>
      <source>Run this first, with only your layers picked. It looks through their fields and the drawing for what could make the result wrong: abandoned pipes, closed valves, air and drain valves, points that are not sources, fields that were not chosen, gaps, and valves that seem to be missing.</source>
      <translation>Запустіть це першим, вибравши лише свої шари. Інструмент шукає в їхніх полях і в кресленні те, що може спотворити результат: виведені з експлуатації труби, закриті засувки, вантузи й випуски, точки, які не є джерелами, невибрані поля, розриви та засувки, яких, схоже, бракує.</translation>
    </message>
    <message>
      <source>For each doubt it solves the network again with the other reading, and ranks the doubts by how far SAIDI moves. Each comes with the setting to paste here and into 'Assess network reliability'. None is applied for you: only you know which reading is right.</source>
      <translation>Для кожного сумніву мережу розраховано знову за іншого прочитання, а сумніви впорядковано за зміною SAIDI. До кожного подано налаштування, яке можна вставити тут і в «Оцінити надійність мережі». Жодне не застосовується саме: лише ви знаєте, яке прочитання правильне.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/compare.py</name>
    <message>
      <source>Compare two runs</source>
      <translation>Порівняти два розрахунки</translation>
    </message>
    <message>
      <source>Shows who gains and who loses between two runs, such as today and a plan, or last year and this. It gives the change in minutes without water for each consumer, pipe and zone, and a page that sums it up.</source>
      <translation>Показує, хто виграє і хто програє між двома розрахунками, наприклад між сьогоднішнім станом і планом або між минулим і цим роком. Дає зміну хвилин без води для кожного споживача, труби й зони та сторінку з підсумком.</translation>
    </message>
    <message>
      <source>Features are paired by your own ids where both runs have them, and otherwise by place. The improved links and nodes of 'Plan reinforcement' will do as they are.</source>
      <translation>Об'єкти зіставляються за вашими ідентифікаторами, якщо вони є в обох розрахунках, а інакше за місцем. Поліпшені ланки й вузли з інструмента «Спланувати підсилення» підходять без змін.</translation>
    </message>
    <message>
      <source>If only one of the two runs counts pressure, both are compared by connection alone.</source>
      <translation>Якщо тиск враховано лише в одному з двох розрахунків, обидва порівнюються лише за зв'язністю.</translation>
    </message>
    <message>
      <source>From an assessment, or from any step after the failure rates are assigned.</source>
      <translation>З оцінювання або з будь-якого кроку після призначення інтенсивностей відмов.</translation>
    </message>
    <message>
      <source>Links before the change</source>
      <translation>Ланки до зміни</translation>
    </message>
    <message>
      <source>Nodes before the change</source>
      <translation>Вузли до зміни</translation>
    </message>
    <message>
      <source>Links after the change</source>
      <translation>Ланки після зміни</translation>
    </message>
    <message>
      <source>Nodes after the change</source>
      <translation>Вузли після зміни</translation>
    </message>
    <message>
      <source>One layer will do if the consumers are the same. With none, their nodes stand for them.</source>
      <translation>Якщо споживачі ті самі, досить одного шару. Без шарів їх заступають їхні вузли.</translation>
    </message>
    <message>
      <source>Assessed consumers before the change</source>
      <translation>Оцінені споживачі до зміни</translation>
    </message>
    <message>
      <source>Assessed consumers after the change</source>
      <translation>Оцінені споживачі після зміни</translation>
    </message>
    <message>
      <source>Your own ids, in a field that both runs have. If empty, the pipes' own names are used.</source>
      <translation>Ваші ідентифікатори в полі, яке є в обох розрахунках. Якщо порожньо, беруться власні назви труб.</translation>
    </message>
    <message>
      <source>Pipe id field</source>
      <translation>Поле ідентифікатора труби</translation>
    </message>
    <message>
      <source>Your own ids, in a field that both layers of consumers have. If empty, they are paired by place.</source>
      <translation>Ваші ідентифікатори в полі, яке є в обох шарах споживачів. Якщо порожньо, їх зіставлено за місцем.</translation>
    </message>
    <message>
      <source>Consumer id field</source>
      <translation>Поле ідентифікатора споживача</translation>
    </message>
    <message>
      <source>Tolerance for pairing by place (m)</source>
      <translation>Допуск зіставлення за місцем (м)</translation>
    </message>
    <message>
      <source>A feature that is farther than this from every earlier one, and has none's id, counts as new.</source>
      <translation>Об'єкт, що лежить далі від усіх попередніх і не має ідентифікатора жодного з них, вважається новим.</translation>
    </message>
    <message>
      <source>Change by consumer</source>
      <translation>Зміна за споживачами</translation>
    </message>
    <message>
      <source>Change by pipe</source>
      <translation>Зміна за трубами</translation>
    </message>
    <message>
      <source>Change by link</source>
      <translation>Зміна за ланками</translation>
    </message>
    <message>
      <source>Change by zone</source>
      <translation>Зміна за зонами</translation>
    </message>
    <message>
      <source>SAIDI before (minutes a year)</source>
      <translation>SAIDI до (хвилин на рік)</translation>
    </message>
    <message>
      <source>SAIDI after (minutes a year)</source>
      <translation>SAIDI після (хвилин на рік)</translation>
    </message>
    <message>
      <source>Change in SAIDI (minutes a year)</source>
      <translation>Зміна SAIDI (хвилин на рік)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/crews.py</name>
    <message>
      <source>Crews reported on</source>
      <translation>Кількість бригад у звіті</translation>
    </message>
    <message>
      <source>None down (share of time)</source>
      <translation>Без відмов (частка часу)</translation>
    </message>
    <message>
      <source>Mean number down</source>
      <translation>Середня кількість несправних</translation>
    </message>
    <message>
      <source>Chance of waiting</source>
      <translation>Імовірність очікування</translation>
    </message>
    <message>
      <source>Mean wait (h)</source>
      <translation>Середнє очікування (год)</translation>
    </message>
    <message>
      <source>Utilisation (share of time)</source>
      <translation>Завантаженість (частка часу)</translation>
    </message>
    <message>
      <source>Size repair crews</source>
      <translation>Визначити кількість ремонтних бригад</translation>
    </message>
    <message>
      <source>Solves the repair queue for 1, 2, 3… crews, and finds the fewest that meet your targets. Give either a network with rates, or a number of like devices and their two rates. A crew here is one on duty round the clock.</source>
      <translation>Розраховує чергу на ремонт для 1, 2, 3… бригад і знаходить найменшу кількість, що відповідає вашим цілям. Задайте або мережу з інтенсивностями відмов, або кількість однакових пристроїв і дві їхні інтенсивності. Бригада тут чергує цілодобово.</translation>
    </message>
    <message>
      <source>For like devices the figures are exact. A network's segments are taken as like ones with the same total failure flow, so its figures are estimates: a simulation with the same crews checks them. SAIDI counts connection alone.</source>
      <translation>Для однакових пристроїв значення точні. Ремонтні ділянки мережі вважаються однаковими з тим самим сумарним параметром потоку відмов, тож її значення — оцінки: їх перевіряє моделювання з тими самими бригадами. SAIDI враховує лише зв'язок.</translation>
    </message>
    <message>
      <source>Number of like devices, with no network</source>
      <translation>Кількість однакових пристроїв, без мережі</translation>
    </message>
    <message>
      <source>Pumps, meters or pipe sections that fail alike. Leave it empty with a network.</source>
      <translation>Насоси, лічильники або відрізки труб, що відмовляють однаково. Якщо задано мережу, залиште порожнім.</translation>
    </message>
    <message>
      <source>Failures of one device per hour</source>
      <translation>Відмов одного пристрою за годину</translation>
    </message>
    <message>
      <source>1 divided by the mean hours between failures of one device.</source>
      <translation>1, поділена на середнє напрацювання одного пристрою на відмову в годинах.</translation>
    </message>
    <message>
      <source>Repairs by one crew per hour</source>
      <translation>Ремонтів однією бригадою за годину</translation>
    </message>
    <message>
      <source>1 divided by the mean hours of one repair.</source>
      <translation>1, поділена на середню тривалість одного ремонту в годинах.</translation>
    </message>
    <message>
      <source>Crews to report on</source>
      <translation>Кількість бригад для звіту</translation>
    </message>
    <message>
      <source>If empty or 0, the fewest that meet the targets.</source>
      <translation>Якщо порожньо або 0, то найменша, що відповідає цілям.</translation>
    </message>
    <message>
      <source>Peak factor</source>
      <translation>Піковий коефіцієнт</translation>
    </message>
    <message>
      <source>Multiplies every failure rate, as in a week of frost. The figures are for a peak that lasts.</source>
      <translation>Множить усі інтенсивності відмов, як у морозний тиждень. Результати стосуються тривалого піку.</translation>
    </message>
    <message>
      <source>Target: longest mean wait (h)</source>
      <translation>Ціль: найдовше середнє очікування (год)</translation>
    </message>
    <message>
      <source>With no target at all, 1 h.</source>
      <translation>Якщо не задано жодної цілі, 1 год.</translation>
    </message>
    <message>
      <source>Target: greatest chance of waiting</source>
      <translation>Ціль: найбільша ймовірність очікування</translation>
    </message>
    <message>
      <source>From 0 to 1: the share of failures that may find every crew busy.</source>
      <translation>Від 0 до 1: частка відмов, за яких усі бригади можуть бути зайняті.</translation>
    </message>
    <message>
      <source>Target: greatest SAIDI (minutes a year)</source>
      <translation>Ціль: найбільший SAIDI (хвилин на рік)</translation>
    </message>
    <message>
      <source>Needs a network with sources.</source>
      <translation>Потрібна мережа з джерелами.</translation>
    </message>
    <message>
      <source>Crews</source>
      <translation>Бригади</translation>
    </message>
    <message>
      <source>State probabilities</source>
      <translation>Імовірності станів</translation>
    </message>
    <message>
      <source>The fewest crews that meet the targets</source>
      <translation>Найменша кількість бригад, що відповідає цілям</translation>
    </message>
    <message>
      <source>Give either links and nodes, or the number of devices and both rates, but not both.</source>
      <translation>Задайте або ланки й вузли, або кількість пристроїв і обидві інтенсивності, але не те й інше разом.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/criticality.py</name>
    <message>
      <source>Rank critical pipes and valves</source>
      <translation>Ранжувати критичні труби й засувки</translation>
    </message>
    <message>
      <source>Ranks pipes and segments by the customer-minutes a year that would be saved if they never failed. Simultaneous failures are counted, so twin mains that look harmless one at a time are found, and the worst such pairs are listed.</source>
      <translation>Ранжує труби й ремонтні ділянки за споживачо-хвилинами на рік, які було б заощаджено, якби вони ніколи не відмовляли. Одночасні відмови враховано, тож виявляються паралельні водоводи, що поодинці здаються безпечними; найгірші такі пари подано списком.</translation>
    </message>
    <message>
      <source>Ranks valves by the customer-minutes a year added if they won't close: the list for a valve-exercising programme. It also estimates how much SAIDI rises when any valve may stick.</source>
      <translation>Ранжує засувки за споживачо-хвилинами на рік, що додаються, якщо засувка не закриється: це список для програми профілактики засувок. Також оцінює, наскільки зростає SAIDI, коли заклинити може будь-яка засувка.</translation>
    </message>
    <message>
      <source>If pressure was added to the links and nodes, pipes and segments are ranked with it.</source>
      <translation>Якщо в ланках і вузлах ураховано тиск, труби й ремонтні ділянки ранжуються з ним.</translation>
    </message>
    <message>
      <source>Probability that a valve won't close</source>
      <translation>Імовірність, що засувка не закриється</translation>
    </message>
    <message>
      <source>From 0 to 1. It sets the estimated rise in SAIDI, not the ranking.</source>
      <translation>Від 0 до 1. Визначає оцінку зростання SAIDI, а не порядок у списку.</translation>
    </message>
    <message>
      <source>Number of pairs to list</source>
      <translation>Кількість пар у списку</translation>
    </message>
    <message>
      <source>Pairs of segments that cut people off only when both are down.</source>
      <translation>Пари ремонтних ділянок, що залишають людей без води, лише коли відмовили обидві.</translation>
    </message>
    <message>
      <source>Solve anew for every valve</source>
      <translation>Розраховувати заново для кожної засувки</translation>
    </message>
    <message>
      <source>Otherwise the lesser valves in large rings get estimates. In a large city this can take an hour.</source>
      <translation>Інакше менш важливі засувки у великих кільцях отримують оцінки. У великому місті це може тривати годину.</translation>
    </message>
    <message>
      <source>Critical pipes</source>
      <translation>Критичні труби</translation>
    </message>
    <message>
      <source>Critical links</source>
      <translation>Критичні ланки</translation>
    </message>
    <message>
      <source>Critical segments</source>
      <translation>Критичні ремонтні ділянки</translation>
    </message>
    <message>
      <source>Worst pairs</source>
      <translation>Найгірші пари</translation>
    </message>
    <message>
      <source>Critical valves</source>
      <translation>Критичні засувки</translation>
    </message>
    <message>
      <source>Estimated rise in SAIDI from stuck valves (minutes a year)</source>
      <translation>Оцінка зростання SAIDI через заклинені засувки (хвилин на рік)</translation>
    </message>
    <message>
      <source>Its margin, with 95% confidence (minutes a year)</source>
      <translation>Її похибка з довірчою ймовірністю 95% (хвилин на рік)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/background.py</name>
    <message>
      <source>There is not enough memory. Work on a part of the network.</source>
      <translation>Недостатньо пам'яті. Працюйте з частиною мережі.</translation>
    </message>
    <message>
      <source>Something went wrong. The details are in View ▸ Panels ▸ Log Messages.</source>
      <translation>Щось пішло не так. Подробиці — у панелі журналу повідомлень (Вид ▸ Панелі).</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/crew_sheet.py</name>
    <message>
      <source>Crew sheet</source>
      <translation>Наряд для бригади</translation>
    </message>
    <message>
      <source>The crew sheet is in {file}.</source>
      <translation>Наряд для бригади збережено у {file}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Відкрити</translation>
    </message>
    <message>
      <source>The crew sheet could not be written to {file}. {reason}</source>
      <translation>Не вдалося записати наряд у {file}. {reason}</translation>
    </message>
    <message>
      <source>Date: ______________   Crew: ______________   Water off: ________   Water on: ________</source>
      <translation>Дата: ____________   Бригада: ____________   Воду перекрито: ________   Воду подано: ________</translation>
    </message>
    <message>
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <source>Stuck: {valve}</source>
      <translation>Заклинена: {valve}</translation>
    </message>
    <message>
      <source>stops drain-back</source>
      <translation>проти зворотного стікання</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Засувка</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>Вулиця</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Примітка</translation>
    </message>
    <message>
      <source>Reopened</source>
      <translation>Відкрито знову</translation>
    </message>
    <message>
      <source>Valves to close: {count}.</source>
      <translation>Закрити засувок: {count}.</translation>
    </message>
    <message>
      <source>The network has no consumers, so there is no list of whom to notify.</source>
      <translation>У мережі немає споживачів, тож немає і списку для сповіщення.</translation>
    </message>
    <message>
      <source>, after {hours} h</source>
      <translation>, через {hours} год</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Вага</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Ідентифікатор</translation>
    </message>
    <message>
      <source>Street of the pipe</source>
      <translation>Вулиця труби</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Наслідок</translation>
    </message>
    <message>
      <source>Customers to notify: {count}</source>
      <translation>Сповістити споживачів: {count}</translation>
    </message>
    <message>
      <source>Consumers of this network that are on no pipe, and so in no list: {count}</source>
      <translation>Споживачів цієї мережі, не приєднаних до жодної труби, а тому відсутніх у списках: {count}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/dialog.py</name>
    <message>
      <source>A run with the same name is replaced. Give a new name to keep both.</source>
      <translation>Розрахунок із такою самою назвою буде замінено. Дайте нову назву, щоб зберегти обидва.</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Скинути</translation>
    </message>
    <message>
      <source>Forget the settings that this project remembers for the tool.</source>
      <translation>Забути налаштування інструмента, збережені в цьому проєкті.</translation>
    </message>
    <message>
      <source>Name of the run</source>
      <translation>Назва розрахунку</translation>
    </message>
    <message>
      <source>Also set, under Advanced: {options}</source>
      <translation>Також задано в додаткових параметрах: {options}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/groups.py</name>
    <message>
      <source>Sample town</source>
      <translation>Навчальне місто</translation>
    </message>
    <message>
      <source>Data check</source>
      <translation>Перевірка даних</translation>
    </message>
    <message>
      <source>Assessment</source>
      <translation>Оцінка</translation>
    </message>
    <message>
      <source>Fitted rates</source>
      <translation>Підібрані інтенсивності</translation>
    </message>
    <message>
      <source>Shut-off</source>
      <translation>Відключення</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>План</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Порівняння</translation>
    </message>
    <message>
      <source>{name} (edited)</source>
      <translation>{name} (змінено)</translation>
    </message>
    <message>
      <source>My style</source>
      <translation>Мій стиль</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/lists.py</name>
    <message>
      <source>Doubts</source>
      <translation>Сумніви</translation>
    </message>
    <message>
      <source>Worst pipes</source>
      <translation>Найгірші труби</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>Заходи</translation>
    </message>
    <message>
      <source>Set '{option}' as it says, and run again.</source>
      <translation>Задати «{option}», як запропоновано, і запустити знову.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Прийняти</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Показати</translation>
    </message>
    <message>
      <source>Layer '{layer}' has {count} more.</source>
      <translation>У шарі «{layer}» є ще {count}.</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>Нічого не знайдено.</translation>
    </message>
    <message>
      <source>{diameter} mm</source>
      <translation>{diameter} мм</translation>
    </message>
    <message>
      <source>Pipe {id}</source>
      <translation>Труба {id}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/map_page.py</name>
    <message>
      <source>Close</source>
      <translation>Закрити</translation>
    </message>
    <message>
      <source>An input layer has changed since this run. Run it again.</source>
      <translation>Після цього розрахунку змінився вхідний шар. Запустіть його знову.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/messages.py</name>
    <message>
      <source>You had edited the last run, so it is kept as '{name}'.</source>
      <translation>Ви редагували попередній розрахунок, тож його збережено як «{name}».</translation>
    </message>
    <message>
      <source>Open report</source>
      <translation>Відкрити звіт</translation>
    </message>
    <message>
      <source>Done.</source>
      <translation>Готово.</translation>
    </message>
    <message>
      <source>SAIDI goes from {before} to {after} minutes a year, at a cost of {cost}.</source>
      <translation>SAIDI змінюється з {before} до {after} хв на рік, вартість — {cost}.</translation>
    </message>
    <message>
      <source>SAIDI goes from {before} to {after} minutes a year.</source>
      <translation>SAIDI змінюється з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>SAIDI is about {saidi} minutes a year: {connection} by connection, and the rest by pressure.</source>
      <translation>SAIDI — близько {saidi} хв на рік: {connection} за зв'язністю, решта — через тиск.</translation>
    </message>
    <message>
      <source>SAIDI is about {saidi} minutes a year.</source>
      <translation>SAIDI — близько {saidi} хв на рік.</translation>
    </message>
    <message>
      <source>SAIDI is between {saidi} and {high} minutes a year, by connection.</source>
      <translation>SAIDI за зв'язністю — від {saidi} до {high} хв на рік.</translation>
    </message>
    <message>
      <source>SAIDI is {saidi} minutes a year, by connection.</source>
      <translation>SAIDI за зв'язністю — {saidi} хв на рік.</translation>
    </message>
    <message>
      <source>Never supplied, and left out: {share}.</source>
      <translation>Без зв'язку з джерелом і не враховано: {share}.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/network.py</name>
    <message>
      <source>Layer '{layer}' has a filter, which hides a part of the network. Clear the filter.</source>
      <translation>Шар «{layer}» має фільтр, який приховує частину мережі. Зніміть фільтр.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/panel.py</name>
    <message>
      <source>The current run. The map tools and the later steps work on its network.</source>
      <translation>Поточний розрахунок. Інструменти карти й наступні кроки працюють із його мережею.</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Запустити знову</translation>
    </message>
    <message>
      <source>Change the settings…</source>
      <translation>Змінити налаштування…</translation>
    </message>
    <message>
      <source>Show the log</source>
      <translation>Показати журнал</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Карта</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Зараз</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Раніше</translation>
    </message>
    <message>
      <source>Shut off a pipe</source>
      <translation>Відключити трубу</translation>
    </message>
    <message>
      <source>Ask why</source>
      <translation>Чому без води?</translation>
    </message>
    <message>
      <source>Sample town…</source>
      <translation>Навчальне місто…</translation>
    </message>
    <message>
      <source>Check data…</source>
      <translation>Перевірити дані…</translation>
    </message>
    <message>
      <source>Assess…</source>
      <translation>Оцінити…</translation>
    </message>
    <message>
      <source>EPANET file…</source>
      <translation>Файл EPANET…</translation>
    </message>
    <message>
      <source>Fit rates…</source>
      <translation>Інтенсивності…</translation>
    </message>
    <message>
      <source>Rank pipes…</source>
      <translation>Рейтинг труб…</translation>
    </message>
    <message>
      <source>Plan measures…</source>
      <translation>План заходів…</translation>
    </message>
    <message>
      <source>Write report…</source>
      <translation>Скласти звіт…</translation>
    </message>
    <message>
      <source>Compare…</source>
      <translation>Порівняти…</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Подача води</translation>
    </message>
    <message>
      <source>Start with 'Check data' on your own layers, or try the sample town.</source>
      <translation>Почніть із «Перевірити дані» на власних шарах або спробуйте навчальне місто.</translation>
    </message>
    <message>
      <source>This run's layers were temporary, and are empty now. Run it again.</source>
      <translation>Шари цього розрахунку були тимчасовими й тепер порожні. Запустіть його знову.</translation>
    </message>
    <message>
      <source>The layers have been edited since the run, so its figures may no longer hold.</source>
      <translation>Після розрахунку шари редагували, тож його показники можуть бути вже хибними.</translation>
    </message>
    <message>
      <source>length</source>
      <translation>довжина</translation>
    </message>
    <message>
      <source>consumers</source>
      <translation>споживачі</translation>
    </message>
    <message>
      <source>SAIDI (min a year)</source>
      <translation>SAIDI (хв на рік)</translation>
    </message>
    <message>
      <source>by connection alone</source>
      <translation>лише за зв'язністю</translation>
    </message>
    <message>
      <source>at most</source>
      <translation>щонайбільше</translation>
    </message>
    <message>
      <source>SAIFI (times a year)</source>
      <translation>SAIFI (разів на рік)</translation>
    </message>
    <message>
      <source>Never supplied</source>
      <translation>Без зв'язку з джерелом</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/places.py</name>
    <message>
      <source>Segment {number}</source>
      <translation>Ділянка {number}</translation>
    </message>
    <message>
      <source>Customer {name}</source>
      <translation>Споживач {name}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/saving.py</name>
    <message>
      <source>Stop editing the results and save the project, then try again.</source>
      <translation>Завершіть редагування результатів, збережіть проєкт і спробуйте ще раз.</translation>
    </message>
    <message>
      <source>The layers could not be saved in {folder}: {reason}</source>
      <translation>Не вдалося зберегти шари в {folder}: {reason}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/shutoff_tool.py</name>
    <message>
      <source>Also close drain-back valves</source>
      <translation>Закрити й засувки зворотного стікання</translation>
    </message>
    <message>
      <source>Their far side goes dry anyway, but its water would run back into the trench.</source>
      <translation>За ними води однаково не буде, але вона стікала б назад у траншею.</translation>
    </message>
    <message>
      <source>h</source>
      <translation>год</translation>
    </message>
    <message>
      <source>the repair</source>
      <translation>час ремонту</translation>
    </message>
    <message>
      <source>From hour</source>
      <translation>З години</translation>
    </message>
    <message>
      <source>for</source>
      <translation>на</translation>
    </message>
    <message>
      <source>Keep as layers</source>
      <translation>Зберегти як шари</translation>
    </message>
    <message>
      <source>Crew sheet…</source>
      <translation>Наряд бригаді…</translation>
    </message>
    <message>
      <source>A PDF: the map, the valves, and whom to notify.</source>
      <translation>PDF: карта, засувки та кого сповістити.</translation>
    </message>
    <message>
      <source>Others stay connected and get no water during this repair. Give the model to see who.</source>
      <translation>Під час цього ремонту інші залишаються приєднаними, але без води. Задайте модель, щоб побачити, хто саме.</translation>
    </message>
    <message>
      <source>Trying it in the hydraulic model…</source>
      <translation>Перевірка в гідравлічній моделі…</translation>
    </message>
    <message>
      <source>Pressure is not counted: {reason}</source>
      <translation>Тиск не враховано: {reason}</translation>
    </message>
    <message>
      <source>Click the pipe to repair. Ctrl+click adds another, and Esc clears.</source>
      <translation>Клацніть трубу, яку треба відремонтувати. Ctrl+клацання додає ще одну, Esc очищує.</translation>
    </message>
    <message>
      <source>Valves to close: {count}. Cut off: {weight}.</source>
      <translation>Закрити засувок: {count}. Відключено: {weight}.</translation>
    </message>
    <message>
      <source>Click a valve on the map if it is stuck.</source>
      <translation>Якщо засувку заклинило, клацніть її на карті.</translation>
    </message>
    <message>
      <source>Close {valve}</source>
      <translation>Закрити {valve}</translation>
    </message>
    <message>
      <source>{total} (consumers: {count})</source>
      <translation>{total} (споживачів: {count})</translation>
    </message>
    <message>
      <source>Shut-off of {pipe}</source>
      <translation>Відключення {pipe}</translation>
    </message>
    <message>
      <source>Pressure was not checked: others may go dry though they stay connected.</source>
      <translation>Тиск не перевіряли: без води можуть лишитися й ті, хто зберігає зв'язок із джерелом.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/why_tool.py</name>
    <message>
      <source>Why</source>
      <translation>Причини</translation>
    </message>
    <message>
      <source>Tries every repair in the hydraulic model again, which takes as long as it did in the run.</source>
      <translation>Знову перевіряє кожен ремонт у гідравлічній моделі; це триває стільки ж, як під час розрахунку.</translation>
    </message>
    <message>
      <source>Split pressure by segment</source>
      <translation>Розкласти вплив тиску за ділянками</translation>
    </message>
    <message>
      <source>Click a customer, or a pipe.</source>
      <translation>Клацніть споживача або трубу.</translation>
    </message>
    <message>
      <source>This consumer is on no pipe. The problems layer says why.</source>
      <translation>Цього споживача не приєднано до жодної труби. Причину вказано в шарі проблем.</translation>
    </message>
    <message>
      <source>Run 'Assign failure rates' on the links first.</source>
      <translation>Спершу запустіть для ланок «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>Without water {minutes} minutes a year.</source>
      <translation>Без води {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Without water about {minutes} minutes a year.</source>
      <translation>Без води близько {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>the largest part of {minutes}</source>
      <translation>найбільша частина з {minutes}</translation>
    </message>
    <message>
      <source>Other segments: {count}</source>
      <translation>Інших ділянок: {count}</translation>
    </message>
    <message>
      <source>its own segment</source>
      <translation>власна ділянка</translation>
    </message>
    <message>
      <source>on its only way to a source</source>
      <translation>на єдиному шляху до джерела</translation>
    </message>
    <message>
      <source>when another is shut too</source>
      <translation>коли відключено ще одну</translation>
    </message>
    <message>
      <source>connected, but dry (estimate)</source>
      <translation>зв'язок є, води немає (оцінка)</translation>
    </message>
    <message>
      <source>Connected, but dry (estimate)</source>
      <translation>Зв'язок є, води немає (оцінка)</translation>
    </message>
    <message>
      <source>Connected, but dry (estimate), above all from {segment}</source>
      <translation>Зв'язок є, води немає (оцінка); головна причина — {segment}</translation>
    </message>
    <message>
      <source>The layers say {minutes}: they come from a simulation, or were computed to another accuracy.</source>
      <translation>У шарах указано {minutes}: їх отримано моделюванням або обчислено з іншою точністю.</translation>
    </message>
    <message>
      <source>The bounds are wide here, so the true figure may be higher.</source>
      <translation>Межі тут широкі, тож справжнє значення може бути більшим.</translation>
    </message>
    <message>
      <source>By connection alone: pressure is not counted.</source>
      <translation>Лише за зв'язністю: тиск не враховано.</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} хв</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/widgets.py</name>
    <message>
      <source>Cancel</source>
      <translation>Скасувати</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/window.py</name>
    <message>
      <source>WaterRel panel</source>
      <translation>Панель WaterRel</translation>
    </message>
    <message>
      <source>Ask why a customer loses water</source>
      <translation>Дізнатися, чому споживач лишається без води</translation>
    </message>
    <message>
      <source>Open this tool from the Processing toolbox.</source>
      <translation>Відкрийте цей інструмент із панелі інструментів обробки.</translation>
    </message>
    <message>
      <source>Assess with these rates…</source>
      <translation>Оцінити з ними…</translation>
    </message>
    <message>
      <source>There is no network yet. Run 'Assess network reliability' first.</source>
      <translation>Мережі ще немає. Спершу запустіть «Оцінити надійність мережі».</translation>
    </message>
    <message>
      <source>The layers are now kept in {folder}.</source>
      <translation>Тепер шари зберігаються в {folder}.</translation>
    </message>
    <message>
      <source>A tool was stopped, because a layer that it was reading has been removed.</source>
      <translation>Інструмент зупинено, бо шар, який він читав, вилучено.</translation>
    </message>
    <message>
      <source>Some results are temporary layers, and will be empty when the project is next opened.</source>
      <translation>Деякі результати — тимчасові шари; після наступного відкриття проєкту вони будуть порожніми.</translation>
    </message>
    <message>
      <source>Keep them beside the project</source>
      <translation>Зберегти поруч із проєктом</translation>
    </message>
  </context>
  <context>
    <name>algorithms/exportinp.py</name>
    <message>
      <source>Export EPANET model</source>
      <translation>Експортувати модель EPANET</translation>
    </message>
    <message>
      <source>Makes a hydraulic model from the links and nodes, as a file that opens in EPANET. It needs the pipes' diameters, a water level for each source, ground heights and demands. Pick the layers that the network was built from, and the fields that hold these. Tanks, pumps and reducing valves are under Advanced.</source>
      <translation>Створює з ланок і вузлів гідравлічну модель: файл, що відкривається в EPANET. Потрібні діаметри труб, рівень води кожного джерела, позначки землі та водоспоживання. Виберіть шари, з яких побудовано мережу, і поля з цими даними. Баки, насоси й редукційні клапани — у додаткових параметрах.</translation>
    </message>
    <message>
      <source>Heights come from the consumers' field, a raster or the pipes' Z, and are interpolated along the pipes where there are none. Roughness comes from a table by material and age. The log and the problems layer list all that was assumed.</source>
      <translation>Позначки беруться з поля споживачів, растра або Z труб, а де їх немає — інтерполюються вздовж труб. Шорсткість береться з таблиці за матеріалом і віком. Журнал і шар проблем перелічують усі припущення.</translation>
    </message>
    <message>
      <source>If the package epanet-plus is installed, the model is run for three days. Pressures that no real network has are listed with their likely cause, such as a missing reducing valve. The model is not calibrated: compare its pressures with some that you have measured.</source>
      <translation>Якщо встановлено пакет epanet-plus, модель розраховується на три доби. Тиски, яких не буває в справжній мережі, перелічуються з імовірною причиною, як-от відсутній редукційний клапан. Модель не відкалібровано: порівняйте її тиски з виміряними.</translation>
    </message>
    <message>
      <source>The layer that the network was built from. Empty: its fields are looked for on the nodes.</source>
      <translation>Шар, з якого побудовано мережу. Порожньо: його поля шукаються у вузлах.</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Джерела</translation>
    </message>
    <message>
      <source>The further layers of sources that the network was built from.</source>
      <translation>Інші шари джерел, з яких побудовано мережу.</translation>
    </message>
    <message>
      <source>More sources</source>
      <translation>Інші джерела</translation>
    </message>
    <message>
      <source>The layer that the network was built from, if its Z values are to give the heights.</source>
      <translation>Шар, з якого побудовано мережу, якщо позначки треба взяти з його значень Z.</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Труби</translation>
    </message>
    <message>
      <source>Not needed if the links have been given failure rates with this field.</source>
      <translation>Не потрібно, якщо ланкам уже призначено інтенсивність відмов із цим полем.</translation>
    </message>
    <message>
      <source>Diameter field</source>
      <translation>Поле діаметра</translation>
    </message>
    <message>
      <source>Material field</source>
      <translation>Поле матеріалу</translation>
    </message>
    <message>
      <source>Field of the year laid</source>
      <translation>Поле року прокладання</translation>
    </message>
    <message>
      <source>EPANET file</source>
      <translation>Файл EPANET</translation>
    </message>
  </context>
  <context>
    <name>algorithms/failurerates.py</name>
    <message>
      <source>Assign failure rates</source>
      <translation>Призначити інтенсивності відмов</translation>
    </message>
    <message>
      <source>Gives each pipe or link its failure rate, failure flow, repair time and own availability. Its rate is the first of these that has a value: the rate field, your rate table, the built-in table for its material, the constant. Built-in rates are stand-ins: fit your own from break records when you can.</source>
      <translation>Визначає для кожної труби чи ланки інтенсивність відмов, параметр потоку відмов, час ремонту та коефіцієнт готовності. Інтенсивність береться з першого, що має значення: поле інтенсивності, ваша таблиця, вбудована таблиця за матеріалом, стала. Вбудовані інтенсивності лише орієнтовні: за змоги оцініть власні за записами про пошкодження.</translation>
    </message>
    <message>
      <source>Materials and diameters are read as they are typed, such as CI, uPVC, PE100, DN50 or 110x6,6. What can't be read is listed, with its length of pipe, in the log and in the problems layer.</source>
      <translation>Матеріали й діаметри читаються так, як їх записано, наприклад чавун, ПВХ, ПЕ100, Ду50 чи 110x6,6. Усе, що не вдалося прочитати, разом із довжиною труб перелічено в журналі та в шарі проблем.</translation>
    </message>
    <message>
      <source>Pipes or links</source>
      <translation>Труби або ланки</translation>
    </message>
    <message>
      <source>Your pipe layer, or the links from another step. A table with no geometry needs a length field.</source>
      <translation>Ваш шар труб або ланки з іншого кроку. Для таблиці без геометрії потрібне поле довжини.</translation>
    </message>
    <message>
      <source>With failure rates</source>
      <translation>З інтенсивностями відмов</translation>
    </message>
  </context>
  <context>
    <name>algorithms/fitdistribution.py</name>
    <message>
      <source>Seed</source>
      <translation>Початкове число генератора</translation>
    </message>
    <message>
      <source>The same seed gives the same random numbers.</source>
      <translation>Те саме початкове число дає ті самі випадкові числа.</translation>
    </message>
    <message>
      <source>Fit a distribution</source>
      <translation>Підібрати розподіл</translation>
    </message>
    <message>
      <source>Finds which law a field of times follows, such as repair times or times to failure: normal, lognormal, exponential, Weibull or gamma. Each is fitted by maximum likelihood and, but for gamma, on probability paper. The table has a row for each, best first.</source>
      <translation>Визначає, якому закону підпорядковані значення часу в полі, наприклад тривалість ремонту або напрацювання до відмови: нормальному, логнормальному, експоненціальному, Вейбулла чи гамма. Кожен підбирається методом максимальної правдоподібності та, крім гамма, на ймовірнісній сітці. Таблиця має рядок для кожного, починаючи з найкращого.</translation>
    </message>
    <message>
      <source>The report shows Kolmogorov's and Pearson's tests with their working. 'Simulate years of operation' can take the best law from the table.</source>
      <translation>У звіті наведено критерії Колмогорова й Пірсона з розрахунками. Інструмент «Змоделювати роки експлуатації» може взяти найкращий закон із таблиці.</translation>
    </message>
    <message>
      <source>Layer or table</source>
      <translation>Шар або таблиця</translation>
    </message>
    <message>
      <source>Any layer or table with a field of times, such as hours of repair.</source>
      <translation>Будь-який шар або таблиця з полем часу, наприклад годин ремонту.</translation>
    </message>
    <message>
      <source>Field of times</source>
      <translation>Поле значень часу</translation>
    </message>
    <message>
      <source>Numbers, in any one unit.</source>
      <translation>Числа в будь-якій одній одиниці.</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Кількість</translation>
    </message>
    <message>
      <source>How many observations each row stands for.</source>
      <translation>Скільком спостереженням відповідає кожен рядок.</translation>
    </message>
    <message>
      <source>Still running</source>
      <translation>Ще триває</translation>
    </message>
    <message>
      <source>A field or a condition that marks times not yet ended, such as the age of a pipe that never broke.</source>
      <translation>Поле або умова, що позначає незавершені проміжки часу, наприклад вік труби, яка не мала пошкоджень.</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Рівень значущості</translation>
    </message>
    <message>
      <source>A law is rejected when its p-value is no more than this.</source>
      <translation>Закон відхиляється, якщо його p-значення не більше за це.</translation>
    </message>
    <message>
      <source>Fitted laws</source>
      <translation>Підібрані закони</translation>
    </message>
  </context>
  <context>
    <name>algorithms/fitrates.py</name>
    <message>
      <source>Fit failure rates to break records</source>
      <translation>Оцінити інтенсивності відмов за записами пошкоджень</translation>
    </message>
    <message>
      <source>Turns your own break records into the failure rate to expect in the next three years, for each kind of pipe and for each single pipe, and forecasts the number of breaks with a range. Breaks are matched to pipes by id or by distance. Records that can't be counted go to the problems layer.</source>
      <translation>Перетворює ваші записи пошкоджень на інтенсивність відмов, очікувану в наступні три роки, для кожного виду труб і для кожної окремої труби, та прогнозує кількість пошкоджень із діапазоном. Пошкодження прив'язуються до труб за ідентифікатором або за відстанню. Записи, які не можна врахувати, потрапляють до шару проблем.</translation>
    </message>
    <message>
      <source>To use the result, give the output pipes to 'Assess network reliability' with wr_rate as the rate field, or give it the table of rates as the rate table. The report shows where the rates come from, and how well a fit on the early years would have foretold the later breaks.</source>
      <translation>Щоб скористатися результатом, передайте отримані труби інструменту «Оцінити надійність мережі» з wr_rate як полем інтенсивності або передайте йому отриману таблицю інтенсивностей. Звіт показує, звідки взято інтенсивності та наскільки добре оцінка за ранніми роками передбачила б пізніші пошкодження.</translation>
    </message>
    <message>
      <source>Lines, or a table with a length field.</source>
      <translation>Лінії або таблиця з полем довжини.</translation>
    </message>
    <message>
      <source>Break records</source>
      <translation>Записи пошкоджень</translation>
    </message>
    <message>
      <source>Points, or a table with the pipes' ids.</source>
      <translation>Точки або таблиця з ідентифікаторами труб.</translation>
    </message>
    <message>
      <source>A date, a date as text, a year, or milliseconds since 1970.</source>
      <translation>Дата, дата як текст, рік або мілісекунди від 1970 року.</translation>
    </message>
    <message>
      <source>Date of the break</source>
      <translation>Дата пошкодження</translation>
    </message>
    <message>
      <source>Pipes with fitted rates</source>
      <translation>Труби з оціненими інтенсивностями</translation>
    </message>
    <message>
      <source>Table of rates</source>
      <translation>Таблиця інтенсивностей</translation>
    </message>
    <message>
      <source>Break records with their outcome</source>
      <translation>Записи пошкоджень із результатом обробки</translation>
    </message>
    <message>
      <source>Breaks expected in the next three years</source>
      <translation>Очікувані пошкодження за наступні три роки</translation>
    </message>
    <message>
      <source>Breaks in the next three years, likely at least</source>
      <translation>Пошкодження за наступні три роки, імовірно не менше</translation>
    </message>
    <message>
      <source>Breaks in the next three years, likely at most</source>
      <translation>Пошкодження за наступні три роки, імовірно не більше</translation>
    </message>
    <message>
      <source>Order of day and month</source>
      <translation>Порядок дня й місяця</translation>
    </message>
    <message>
      <source>Tell from the values</source>
      <translation>Визначити за значеннями</translation>
    </message>
    <message>
      <source>Day first (31/12/2020)</source>
      <translation>Спочатку день (31/12/2020)</translation>
    </message>
    <message>
      <source>Month first (12/31/2020)</source>
      <translation>Спочатку місяць (12/31/2020)</translation>
    </message>
    <message>
      <source>Needed only when every date could be read either way. The tool then stops and asks.</source>
      <translation>Потрібно, лише коли кожну дату можна прочитати двояко. Тоді інструмент зупиняється й запитує.</translation>
    </message>
    <message>
      <source>Leave out cancelled records and leaks on service pipes. Empty: all count.</source>
      <translation>Вилучіть скасовані записи та витоки на вводах. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Breaks that count</source>
      <translation>Пошкодження, що враховуються</translation>
    </message>
    <message>
      <source>Choose both id fields to match by id. A break with no id is matched to the nearest pipe.</source>
      <translation>Виберіть обидва поля ідентифікаторів для прив'язки за ідентифікатором. Пошкодження без нього прив'язується до найближчої труби.</translation>
    </message>
    <message>
      <source>Field of a break's pipe id</source>
      <translation>Поле з ідентифікатором пошкодженої труби</translation>
    </message>
    <message>
      <source>A break with no id that is farther than this from every pipe is set aside.</source>
      <translation>Пошкодження без ідентифікатора, розташоване далі за цю відстань від усіх труб, не враховується.</translation>
    </message>
    <message>
      <source>Tolerance for breaks (m)</source>
      <translation>Допуск для пошкоджень (м)</translation>
    </message>
    <message>
      <source>A further record on the same pipe sooner than this is the same break. At 0, only true copies are.</source>
      <translation>Наступний запис на тій самій трубі раніше за цей строк вважається тим самим пошкодженням. За 0 такими є лише точні копії.</translation>
    </message>
    <message>
      <source>Days within which a record is a repeat</source>
      <translation>Кількість днів, протягом яких запис є повтором</translation>
    </message>
    <message>
      <source>Pipes are grouped by it. Empty: they are not.</source>
      <translation>За ним групуються труби. Порожньо: не групуються.</translation>
    </message>
    <message>
      <source>The year or date of installation. A pipe's years in service count from it.</source>
      <translation>Рік або дата прокладання. Від них рахуються роки служби труби.</translation>
    </message>
    <message>
      <source>Needed for a table. Empty: lengths are measured on the map.</source>
      <translation>Потрібне для таблиці. Порожньо: довжини вимірюються на карті.</translation>
    </message>
    <message>
      <source>Length field</source>
      <translation>Поле довжини</translation>
    </message>
    <message>
      <source>Leave out abandoned and planned pipes. Empty: all count.</source>
      <translation>Вилучіть недіючі та заплановані труби. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Pipes that count</source>
      <translation>Труби, що враховуються</translation>
    </message>
    <message>
      <source>Only years in which every break was recorded should count. Empty: inferred from the records.</source>
      <translation>Слід враховувати лише роки, коли записували кожне пошкодження. Порожньо: визначається за записами.</translation>
    </message>
    <message>
      <source>First year of the records</source>
      <translation>Перший рік записів</translation>
    </message>
    <message>
      <source>Last year of the records</source>
      <translation>Останній рік записів</translation>
    </message>
    <message>
      <source>Planning year</source>
      <translation>Розрахунковий рік</translation>
    </message>
    <message>
      <source>Rates are projected to it along the ageing trend. Empty: they are for the next three years.</source>
      <translation>Інтенсивності прогнозуються на цей рік за трендом старіння. Порожньо: на наступні три роки.</translation>
    </message>
    <message>
      <source>First year of the back-test</source>
      <translation>Перший рік ретроспективної перевірки</translation>
    </message>
    <message>
      <source>The back-test is fitted on the years before it. Empty: it tests on the last quarter of the period.</source>
      <translation>Оцінка для перевірки будується за попередніми роками. Порожньо: перевірка на останній чверті періоду.</translation>
    </message>
    <message>
      <source>Off: recent years set the level, and the rates are those to expect in the next three years.</source>
      <translation>Вимкнено: рівень визначають останні роки, а інтенсивності — очікувані в наступні три роки.</translation>
    </message>
    <message>
      <source>Rates are the mean of the whole period</source>
      <translation>Інтенсивності — середні за весь період</translation>
    </message>
    <message>
      <source>How long the water was off, such as 2.5, 2:30 or 150 min. With it, repair times are fitted too.</source>
      <translation>Скільки часу не було води, наприклад 2,5, 2:30 або 150 хв. З цим полем оцінюється й тривалість ремонту.</translation>
    </message>
    <message>
      <source>Duration of the repair</source>
      <translation>Тривалість ремонту</translation>
    </message>
    <message>
      <source>Unit of the duration</source>
      <translation>Одиниця тривалості</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Години</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Хвилини</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Доби</translation>
    </message>
    <message>
      <source>For plain numbers. A value that names its unit keeps it.</source>
      <translation>Для чисел без одиниці. Значення, у якому вказано одиницю, зберігає її.</translation>
    </message>
    <message>
      <source>The date and time at which the water went off. Empty: the date of the break.</source>
      <translation>Дата й час, коли воду відключили. Порожньо: дата пошкодження.</translation>
    </message>
    <message>
      <source>Start of the repair</source>
      <translation>Початок ремонту</translation>
    </message>
    <message>
      <source>The date and time at which the water came back. With it, repair times are fitted too.</source>
      <translation>Дата й час, коли подачу води відновили. Якщо задано, оцінюється й тривалість ремонту.</translation>
    </message>
    <message>
      <source>End of the repair</source>
      <translation>Кінець ремонту</translation>
    </message>
    <message>
      <source>A longer time is taken for a slip in the records, and is listed as a problem.</source>
      <translation>Довший час вважається помилкою в записах і вноситься до проблем.</translation>
    </message>
    <message>
      <source>Longest believable repair (h)</source>
      <translation>Найдовший правдоподібний ремонт (год)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/importinp.py</name>
    <message>
      <source>Import EPANET file</source>
      <translation>Імпортувати файл EPANET</translation>
    </message>
    <message>
      <source>Reads an input file of EPANET 2.0 to 2.3 as the links and nodes that the other steps work on. Links join the nodes that they name, wherever those are drawn, and pipes keep the file's lengths. Reservoirs and tanks become sources, and demands become weights. Run 'Assign failure rates' on the links next.</source>
      <translation>Читає вхідний файл EPANET 2.0–2.3 як ланки й вузли, з якими працюють інші кроки. Ланки з'єднують указані в них вузли, хоч би де ті було накреслено, а труби зберігають довжини з файлу. Резервуари й баки стають джерелами, а витрати у вузлах стають вагами. Далі запустіть для ланок «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>A link that can never carry water is left out: one that is closed or set to 0 and that no control or rule opens, and a pipe with a placeholder for a diameter. A closed pump counts as standby. Pumps, check valves and pressure valves are taken to pass water both ways; the log counts them.</source>
      <translation>Ланку, яка ніколи не може пропускати воду, вилучено: закриту або з уставкою 0, яку не відкриває жодне керування чи правило, а також трубу з умовним діаметром. Закритий насос вважається резервним. Насоси, зворотні клапани й регулятори тиску вважаються двосторонніми; журнал наводить їх кількість.</translation>
    </message>
    <message>
      <source>Without isolation valves each pipe is shut off alone, which is optimistic. Pick your layer of valves, and the pipes are cut where they stand.</source>
      <translation>Без засувок кожна труба вимикається окремо, що надто оптимістично. Виберіть свій шар засувок, і труби буде розрізано там, де вони стоять.</translation>
    </message>
    <message>
      <source>An .inp file. To make one in EPANET, choose File, Export, Network.</source>
      <translation>Файл .inp. Щоб створити його в EPANET, виберіть File, Export, Network.</translation>
    </message>
    <message>
      <source>CRS of the file's coordinates</source>
      <translation>Система координат файлу</translation>
    </message>
    <message>
      <source>It places the network on the map, and under the valves. Empty: that of the valves, if there are any.</source>
      <translation>Розміщує мережу на карті й суміщує її із засувками. Порожньо: система координат засувок, якщо вони є.</translation>
    </message>
    <message>
      <source>Take TCVs as isolation valves</source>
      <translation>Вважати TCV засувками</translation>
    </message>
    <message>
      <source>For models in which throttle control valves stand for the valves that are shut for a repair.</source>
      <translation>Для моделей, у яких дросельні клапани (TCV) позначають засувки, що їх закривають на час ремонту.</translation>
    </message>
    <message>
      <source>Apply demand patterns to the weights</source>
      <translation>Урахувати у вагах графіки водоспоживання</translation>
    </message>
    <message>
      <source>Multiplies each base demand by the mean of its pattern. The log says when that matters.</source>
      <translation>Множить кожну базову витрату на середнє значення її графіка. Журнал повідомляє, коли це суттєво.</translation>
    </message>
    <message>
      <source>Your isolation valves, which a model rarely holds. Each is laid on the nearest link.</source>
      <translation>Ваші засувки, яких у моделі зазвичай немає. Кожна ставиться на найближчу ланку.</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Засувки</translation>
    </message>
    <message>
      <source>The id of the valve's link in the EPANET file. Where it is empty, the nearest link is used.</source>
      <translation>Ідентифікатор ланки засувки у файлі EPANET. Де він порожній, береться найближча ланка.</translation>
    </message>
    <message>
      <source>Field of a valve's pipe id</source>
      <translation>Поле засувки з ідентифікатором труби</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/background.py</name>
    <message>
      <source>A background layer could not be opened, so the maps are drawn without it.</source>
      <translation>Фоновий шар не вдалося відкрити, тому карти накреслено без нього.</translation>
    </message>
    <message>
      <source>The background is missing from some maps. Check that its layers open, and cover the network.</source>
      <translation>На деяких картах немає фону. Перевірте, чи його шари відкриваються й покривають мережу.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/pages.py</name>
    <message>
      <source>Page {number}</source>
      <translation>Сторінка {number}</translation>
    </message>
    <message>
      <source>Zone {number} of {count}</source>
      <translation>Зона {number} з {count}</translation>
    </message>
    <message>
      <source>The network has no coordinates, so there are no maps.</source>
      <translation>Мережа не має координат, тому карт немає.</translation>
    </message>
    <message>
      <source>Made with WaterRel.</source>
      <translation>Створено у WaterRel.</translation>
    </message>
    <message>
      <source>Not to scale</source>
      <translation>Без масштабу</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/printing.py</name>
    <message>
      <source>The PDF could not be written. Choose another folder, or free some disk space.</source>
      <translation>Не вдалося записати PDF. Виберіть іншу теку або звільніть місце на диску.</translation>
    </message>
    <message>
      <source>Layers of the layout '{name}'</source>
      <translation>Шари макета «{name}»</translation>
    </message>
    <message>
      <source>The layout '{name}' is in Project &gt; Layouts. Export it as an atlas.</source>
      <translation>Макет «{name}» є в меню Проєкт &gt; Макети. Експортуйте його як атлас.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Джерело</translation>
    </message>
    <message>
      <source>Pages of the atlas</source>
      <translation>Сторінки атласу</translation>
    </message>
    <message>
      <source>Veil over the background</source>
      <translation>Серпанок над фоном</translation>
    </message>
    <message>
      <source>The layout's layers could not be saved: {reason}</source>
      <translation>Не вдалося зберегти шари макета: {reason}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/settings.py</name>
    <message>
      <source>The assessment's own settings</source>
      <translation>Параметри самого оцінювання</translation>
    </message>
    <message>
      <source>Not kept with these links</source>
      <translation>Не збережені разом із цими ланками</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>так</translation>
    </message>
    <message>
      <source>{layer} (selected features)</source>
      <translation>{layer} (вибрані об'єкти)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/models/__init__.py</name>
    <message>
      <source>Ready-made models</source>
      <translation>Готові моделі</translation>
    </message>
    <message>
      <source>From layers to report</source>
      <translation>Від шарів до звіту</translation>
    </message>
    <message>
      <source>It places the network on the map, and changes no result. Leave it empty if you don't know it.</source>
      <translation>Вона розміщує мережу на карті й не змінює результатів. Якщо не знаєте її, залиште поле порожнім.</translation>
    </message>
    <message>
      <source>Assesses the network, ranks its pipes and valves, and writes the report and the maps to print, with figures for each district if you give them.</source>
      <translation>Оцінює мережу, ранжує її труби й засувки та створює звіт і карти для друку, з показниками для кожного району, якщо їх задано.</translation>
    </message>
    <message>
      <source>From EPANET file to report</source>
      <translation>Від файлу EPANET до звіту</translation>
    </message>
    <message>
      <source>Reads an EPANET file, gives every pipe the same failure rate, computes supply and zones, and writes the report. Each junction weighs as much as its demand.</source>
      <translation>Читає файл EPANET, призначає всім трубам однакову інтенсивність відмов, обчислює подачу води й зони та створює звіт. Вага кожного вузла дорівнює його водоспоживанню.</translation>
    </message>
    <message>
      <source>From break records to renewal plan</source>
      <translation>Від записів про пошкодження до плану заміни труб</translation>
    </message>
    <message>
      <source>Fits failure rates to your break records, assesses the network with them, and chooses the pipes whose renewal saves the most time without water for the money.</source>
      <translation>Оцінює інтенсивності відмов за вашими записами про пошкодження, оцінює з ними мережу й вибирає труби, заміна яких за ті самі кошти найбільше скорочує час без води.</translation>
    </message>
    <message>
      <source>Report on the fitted rates</source>
      <translation>Звіт про оцінені інтенсивності</translation>
    </message>
    <message>
      <source>Pipes to renew</source>
      <translation>Труби для заміни</translation>
    </message>
  </context>
  <context>
    <name>algorithms/models/designer.py</name>
    <message>
      <source>Edit a copy in the model designer…</source>
      <translation>Редагувати копію в конструкторі моделей…</translation>
    </message>
    <message>
      <source>Save a copy, then open it in the model designer</source>
      <translation>Збережіть копію, а потім відкрийте її в конструкторі моделей</translation>
    </message>
    <message>
      <source>File '{file}' can't be written.</source>
      <translation>Не вдається записати файл «{file}».</translation>
    </message>
  </context>
  <context>
    <name>algorithms/polynomial.py</name>
    <message>
      <source>Polynomials: trunk mains only, from this diameter (mm)</source>
      <translation>Поліноми: лише магістралі, від цього діаметра (мм)</translation>
    </message>
    <message>
      <source>Leave empty to use all pipes.</source>
      <translation>Залиште порожнім, щоб узяти всі труби.</translation>
    </message>
    <message>
      <source>Polynomials: looped core only</source>
      <translation>Поліноми: лише кільцеве ядро</translation>
    </message>
    <message>
      <source>The looped core is always given, in the wr_c_ fields. This puts it in the other fields too.</source>
      <translation>Кільцеве ядро завжди подається в полях wr_c_. Цей параметр записує його й в інші поля.</translation>
    </message>
    <message>
      <source>Polynomials: a zone works when</source>
      <translation>Поліноми: зона працездатна, коли</translation>
    </message>
    <message>
      <source>All its nodes are connected</source>
      <translation>Усі її вузли зв'язані</translation>
    </message>
    <message>
      <source>Every node reaches a source</source>
      <translation>Кожен вузол зв'язаний із джерелом</translation>
    </message>
    <message>
      <source>The two differ only in a zone with several sources.</source>
      <translation>Ці умови відрізняються лише в зоні з кількома джерелами.</translation>
    </message>
    <message>
      <source>Compute reliability polynomials</source>
      <translation>Обчислити поліноми надійності</translation>
    </message>
    <message>
      <source>Judges each zone's layout alone. Its polynomial R(r) is the chance that the zone stays connected when every link works with the same chance r. The lower the limit reliability, the more the loops help.</source>
      <translation>Оцінює саму лише структуру кожної зони. Її поліном R(r) — це ймовірність того, що зона залишиться зв'язною, коли кожна ланка працює з однаковою ймовірністю r. Що нижча гранична надійність, то більше допомагають кільця.</translation>
    </message>
    <message>
      <source>One dead end makes a zone's limit 1, so the looped core is given beside it: the rings alone, without the links that have no way round.</source>
      <translation>Один тупик робить граничну надійність зони рівною 1, тому поряд подано кільцеве ядро: самі кільця, без ланок, що не мають обходу.</translation>
    </message>
    <message>
      <source>Run 'Find supply zones' first, or the whole network is taken as one zone. Ties between zones don't count, nor do nodes that only hold an open valve or a consumer.</source>
      <translation>Спершу запустіть «Знайти зони живлення», інакше вся мережа вважатиметься однією зоною. Перемички між зонами не враховуються, як і вузли, що лише тримають відкриту засувку чи споживача.</translation>
    </message>
    <message>
      <source>The coefficients are exact. A zone too large for that is marked as not exact, and gets an estimated curve with its error. The polynomials file holds everything in full.</source>
      <translation>Коефіцієнти точні. Завелика для цього зона позначається як неточна й отримує оцінену криву з похибкою. Файл поліномів містить усе повністю.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/pressure.py</name>
    <message>
      <source>Add pressure</source>
      <translation>Врахувати тиск</translation>
    </message>
    <message>
      <source>Counts the customers who stay connected during a repair and still get no water: the way round is too thin, a pump or valve faces the other way, or a tank runs empty. Each repair is tried in an EPANET model, and the minutes are added to those by connection. The links need rates: run 'Assign failure rates' first.</source>
      <translation>Враховує споживачів, які під час ремонту лишаються приєднаними, але води не отримують: обхідний шлях затонкий, насос чи клапан спрямований у протилежний бік або резервуар спорожнів. Кожен ремонт випробовується в моделі EPANET, а хвилини додаються до розрахованих за зв'язністю. Ланкам потрібні інтенсивності: спершу запустіть «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>The model's ids must be those of the links and nodes. Use the file that they were imported from, or one that was exported from them. What does not match is listed under the problems.</source>
      <translation>Ідентифікатори в моделі мають збігатися з ідентифікаторами ланок і вузлів. Візьміть файл, з якого їх імпортовано, або експортований з них. Розбіжності перелічено серед проблем.</translation>
    </message>
    <message>
      <source>The part by connection is proven. The added part is an estimate, no better than the model: it takes one repair at a time, of the mean length, and ignores what follows the reopening. A repair that EPANET can't solve is listed, with the most that it could add.</source>
      <translation>Частину за зв'язністю доведено. Додана частина є оцінкою, не кращою за модель: ремонти розглядаються по одному, із середньою тривалістю, а те, що відбувається після відкриття, не враховано. Ремонт, який EPANET не може розрахувати, наведено разом із найбільшим можливим внеском.</translation>
    </message>
    <message>
      <source>This tool needs the free Python package epanet-plus. If it is missing, the log says what to type.</source>
      <translation>Цей інструмент потребує безплатного пакета Python epanet-plus. Якщо його немає, журнал підкаже, що ввести.</translation>
    </message>
    <message>
      <source>An .inp file of the same network, with the same ids.</source>
      <translation>Файл .inp тієї самої мережі з тими самими ідентифікаторами.</translation>
    </message>
    <message>
      <source>Most that unsolved and untried repairs could add (minutes a year)</source>
      <translation>Найбільший можливий внесок нерозрахованих і невипробуваних ремонтів (хвилин на рік)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/reinforce.py</name>
    <message>
      <source>Plan reinforcement</source>
      <translation>Спланувати підсилення</translation>
    </message>
    <message>
      <source>Chooses the new valves, new pipes that close a loop, and renewals that lower SAIDI most for the money, and lists them in order. Each saving is computed with the earlier measures in place, and counts the failures of the new pipes too. Closed valves that would help if left open are listed apart.</source>
      <translation>Вибирає нові засувки, нові труби для закільцювання та заміни труб, які найбільше знижують SAIDI за вкладені кошти, і подає їх по черзі. Кожен виграш обчислено з урахуванням попередніх заходів і відмов нових труб. Закриті засувки, які корисно було б відкрити, подано окремо.</translation>
    </message>
    <message>
      <source>Enter your own costs, all in one currency: the defaults are only round figures. The improved links and nodes can go into any other tool.</source>
      <translation>Введіть власні вартості в одній валюті: типові значення є лише круглими числами. Поліпшені ланки й вузли можна передати будь-якому іншому інструменту.</translation>
    </message>
    <message>
      <source>With an EPANET model, savings count pressure and are estimates, each new pipe and opening is checked in the model, and wider pipes and more storage are proposed too. Without one, check yourself that a new pipe does not join two pressure zones, or give the zones' boundary lines as barriers.</source>
      <translation>З моделлю EPANET заощадження враховують тиск і є оцінками, кожну нову трубу й відкриття засувки перевірено в моделі, а також пропонуються ширші труби й більший запас води. Без моделі перевірте самі, чи не з'єднує нова труба дві зони тиску, або задайте межі зон як перешкоди.</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Бюджет</translation>
    </message>
    <message>
      <source>If empty, only the number of measures limits the plan.</source>
      <translation>Якщо порожньо, план обмежує лише кількість заходів.</translation>
    </message>
    <message>
      <source>Greatest number of measures</source>
      <translation>Найбільша кількість заходів</translation>
    </message>
    <message>
      <source>The plan ends here even if money is left. Raise it to spend a large budget.</source>
      <translation>На цьому план закінчується, навіть якщо кошти залишилися. Збільште значення, щоб витратити великий бюджет.</translation>
    </message>
    <message>
      <source>With it, the plan counts pressure, and each new pipe is checked.</source>
      <translation>З нею план ураховує тиск, а кожну нову трубу перевірено.</translation>
    </message>
    <message>
      <source>Propose new valves</source>
      <translation>Пропонувати нові засувки</translation>
    </message>
    <message>
      <source>A valve makes a shut-off smaller.</source>
      <translation>Засувка зменшує зону відключення.</translation>
    </message>
    <message>
      <source>Propose new pipes</source>
      <translation>Пропонувати нові труби</translation>
    </message>
    <message>
      <source>A pipe that closes a loop gives a second way in.</source>
      <translation>Труба, що замикає кільце, дає другий шлях подачі води.</translation>
    </message>
    <message>
      <source>Propose renewals</source>
      <translation>Пропонувати заміни труб</translation>
    </message>
    <message>
      <source>A renewed pipe fails at the rate of new pipe.</source>
      <translation>Замінена труба відмовляє з інтенсивністю нової.</translation>
    </message>
    <message>
      <source>Cost of a valve</source>
      <translation>Вартість засувки</translation>
    </message>
    <message>
      <source>Fitted, with the digging.</source>
      <translation>З монтажем і земляними роботами.</translation>
    </message>
    <message>
      <source>Cost of a metre of new pipe</source>
      <translation>Вартість метра нової труби</translation>
    </message>
    <message>
      <source>Laid, with the digging, whatever the diameter.</source>
      <translation>З прокладанням і земляними роботами, незалежно від діаметра.</translation>
    </message>
    <message>
      <source>Cost of renewing a metre</source>
      <translation>Вартість заміни метра труби</translation>
    </message>
    <message>
      <source>Cost of setting up each new pipe or renewal</source>
      <translation>Вартість підготовки до кожного прокладання або заміни</translation>
    </message>
    <message>
      <source>Added once to each, so that very short jobs do not look free.</source>
      <translation>Додається один раз до кожного, щоб дуже короткі роботи не здавалися безкоштовними.</translation>
    </message>
    <message>
      <source>Proposed pipes</source>
      <translation>Запропоновані труби</translation>
    </message>
    <message>
      <source>If given, only these new pipes are tried. Draw each from one pipe to another.</source>
      <translation>Якщо задано, розглядаються лише ці нові труби. Накресліть кожну від однієї труби до іншої.</translation>
    </message>
    <message>
      <source>Barriers that new pipes must not touch</source>
      <translation>Перешкоди, яких нові труби не повинні торкатися</translation>
    </message>
    <message>
      <source>Rivers, railways, private land or the boundaries of pressure zones.</source>
      <translation>Річки, залізниці, приватні землі або межі зон тиску.</translation>
    </message>
    <message>
      <source>Failure rate of new pipe (per km a year)</source>
      <translation>Інтенсивність відмов нової труби (на км за рік)</translation>
    </message>
    <message>
      <source>For new and renewed pipes alike.</source>
      <translation>Однакова для нових і замінених труб.</translation>
    </message>
    <message>
      <source>Repair time of new pipe (h)</source>
      <translation>Тривалість ремонту нової труби (год)</translation>
    </message>
    <message>
      <source>How long the water is off for one repair.</source>
      <translation>Скільки часу немає води під час одного ремонту.</translation>
    </message>
    <message>
      <source>Longest new pipe to look for (m)</source>
      <translation>Найбільша довжина шуканої нової труби (м)</translation>
    </message>
    <message>
      <source>Straight routes up to this length are tried. Your own proposals may be longer.</source>
      <translation>Розглядаються прямі траси до цієї довжини. Ваші власні пропозиції можуть бути довшими.</translation>
    </message>
    <message>
      <source>Greatest gap from a proposal to a pipe (m)</source>
      <translation>Найбільший проміжок від пропозиції до труби (м)</translation>
    </message>
    <message>
      <source>A proposal with an end farther than this from every supplied pipe is left out.</source>
      <translation>Пропозиція, кінець якої розташований далі за цю відстань від усіх труб із водою, не враховується.</translation>
    </message>
    <message>
      <source>With a model. It is costed as a renewal.</source>
      <translation>З моделлю. Вартість така сама, як у заміни.</translation>
    </message>
    <message>
      <source>Propose wider pipes</source>
      <translation>Пропонувати ширші труби</translation>
    </message>
    <message>
      <source>With a model, for tanks that run dry during a repair.</source>
      <translation>З моделлю, для резервуарів, що спорожнюються під час ремонту.</translation>
    </message>
    <message>
      <source>Propose more storage</source>
      <translation>Пропонувати більший запас води</translation>
    </message>
    <message>
      <source>Cost of a cubic metre of storage</source>
      <translation>Вартість кубічного метра резервуара</translation>
    </message>
    <message>
      <source>Built, beside the tank that is there.</source>
      <translation>Збудованого поруч із наявним резервуаром.</translation>
    </message>
    <message>
      <source>If empty, that of the narrower pipe that each joins, and at least 100 mm.</source>
      <translation>Якщо порожньо — діаметр вужчої зі з'єднуваних труб, але не менше 100 мм.</translation>
    </message>
    <message>
      <source>Diameter of new pipes (mm)</source>
      <translation>Діаметр нових труб (мм)</translation>
    </message>
    <message>
      <source>New valves</source>
      <translation>Нові засувки</translation>
    </message>
    <message>
      <source>Closed valves worth opening</source>
      <translation>Закриті засувки, які варто відкрити</translation>
    </message>
    <message>
      <source>Cost against SAIDI</source>
      <translation>Залежність SAIDI від вартості</translation>
    </message>
    <message>
      <source>Improved links</source>
      <translation>Поліпшені ланки</translation>
    </message>
    <message>
      <source>Improved nodes</source>
      <translation>Поліпшені вузли</translation>
    </message>
    <message>
      <source>SAIDI before the plan (minutes a year)</source>
      <translation>SAIDI до виконання плану (хвилин на рік)</translation>
    </message>
    <message>
      <source>SAIDI after the plan (minutes a year)</source>
      <translation>SAIDI після виконання плану (хвилин на рік)</translation>
    </message>
    <message>
      <source>Cost of the plan</source>
      <translation>Вартість плану</translation>
    </message>
  </context>
  <context>
    <name>algorithms/report.py</name>
    <message>
      <source>It goes in the title, such as the town's name.</source>
      <translation>Стоятиме в заголовку; наприклад, назва міста.</translation>
    </message>
    <message>
      <source>Name of the network</source>
      <translation>Назва мережі</translation>
    </message>
    <message>
      <source>Background layers for the report's maps</source>
      <translation>Фонові шари для карт звіту</translation>
    </message>
    <message>
      <source>Any layers of the project, such as streets or an aerial photo, in their own styles and order.</source>
      <translation>Будь-які шари проєкту, наприклад вулиці чи аерофотознімок, у власних стилях і порядку.</translation>
    </message>
    <message>
      <source>Date of the report</source>
      <translation>Дата звіту</translation>
    </message>
    <message>
      <source>If empty, today's. Give one to get the very same report on another day.</source>
      <translation>Якщо порожньо, сьогоднішня. Задайте її, щоб іншого дня отримати точно такий самий звіт.</translation>
    </message>
    <message>
      <source>Give the report's date as year-month-day, such as 2025-03-31.</source>
      <translation>Задайте дату звіту як рік-місяць-день, наприклад 2025-03-31.</translation>
    </message>
    <message>
      <source>Your target (minutes without water a year)</source>
      <translation>Ваша ціль (хвилин без води на рік)</translation>
    </message>
    <message>
      <source>The report's first page says whether the average meets it, and how many are above it.</source>
      <translation>Перша сторінка звіту каже, чи середнє досягає її і для скількох її перевищено.</translation>
    </message>
    <message>
      <source>Suggest five measures in the report</source>
      <translation>Запропонувати у звіті п'ять заходів</translation>
    </message>
    <message>
      <source>At stand-in prices, if no plan is given and the network is no larger than a town's.</source>
      <translation>За орієнтовними цінами, якщо план не задано, а мережа не більша за мережу невеликого міста.</translation>
    </message>
    <message>
      <source>Write report</source>
      <translation>Створити звіт</translation>
    </message>
    <message>
      <source>Writes the results for a reader who is not a specialist: a web page that works offline and prints well, and a PDF that holds the same. The first page stands alone. Only the links and nodes are needed. Each further layer adds a section.</source>
      <translation>Викладає результати для читача-нефахівця: вебсторінка, що працює без інтернету й добре друкується, і PDF з тим самим змістом. Перша сторінка самодостатня. Потрібні лише ланки й вузли. Кожен додатковий шар додає розділ.</translation>
    </message>
    <message>
      <source>To see what a change achieves, also give the links and nodes from before it. To get figures for city districts, or any other polygons, give them as districts.</source>
      <translation>Щоб побачити, що дає зміна, задайте також ланки й вузли до неї. Щоб отримати показники для районів міста чи будь-яких інших полігонів, задайте їх як райони.</translation>
    </message>
    <message>
      <source>From the same assessment as the links.</source>
      <translation>З того самого розрахунку, що й ланки.</translation>
    </message>
    <message>
      <source>The plan that 'Plan reinforcement' made.</source>
      <translation>План, створений інструментом «Спланувати підсилення».</translation>
    </message>
    <message>
      <source>Earlier results for the same network. The report then maps the change, and lists it by zone.</source>
      <translation>Попередні результати для тієї самої мережі. Тоді звіт покаже зміну на карті та за зонами.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Райони</translation>
    </message>
    <message>
      <source>Any polygons to sum the results by.</source>
      <translation>Будь-які полігони, за якими підсумувати результати.</translation>
    </message>
    <message>
      <source>District name field</source>
      <translation>Поле назви району</translation>
    </message>
    <message>
      <source>If empty, feature ids name them.</source>
      <translation>Якщо не задано, назвами будуть ідентифікатори об'єктів.</translation>
    </message>
    <message>
      <source>Add the print layout to the project</source>
      <translation>Додати макет друку до проєкту</translation>
    </message>
    <message>
      <source>The layout that the PDF is made from, for you to edit: to add a logo, say.</source>
      <translation>Макет, з якого створено PDF, для редагування: наприклад, щоб додати логотип.</translation>
    </message>
    <message>
      <source>Report to print</source>
      <translation>Звіт для друку</translation>
    </message>
    <message>
      <source>Change in supply</source>
      <translation>Зміна в подачі води</translation>
    </message>
    <message>
      <source>Results by district</source>
      <translation>Результати за районами</translation>
    </message>
    <message>
      <source>With these, a consumer counts in the district where it stands, and not where its pipe lies.</source>
      <translation>З цим шаром споживач належить до району, де він розташований, а не де лежить його труба.</translation>
    </message>
    <message>
      <source>From 'Rank critical pipes and valves'. If empty, valves are ranked by a quicker estimate.</source>
      <translation>З інструмента «Ранжувати критичні труби й засувки». Якщо не задано, засувки ранжуються за швидшою наближеною оцінкою.</translation>
    </message>
    <message>
      <source>Ranked valves</source>
      <translation>Ранжовані засувки</translation>
    </message>
    <message>
      <source>If empty, they are computed again, with the usual options.</source>
      <translation>Якщо не задано, їх буде обчислено знову зі звичайними параметрами.</translation>
    </message>
    <message>
      <source>Not needed: they follow from the links and nodes.</source>
      <translation>Не потрібні: вони випливають із ланок і вузлів.</translation>
    </message>
    <message>
      <source>Most zones with a page of their own</source>
      <translation>Найбільша кількість зон з окремою сторінкою</translation>
    </message>
    <message>
      <source>The zones that lose most get a page. The table of zones lists the others too.</source>
      <translation>Сторінку отримують зони з найбільшими втратами. Таблиця зон містить і решту.</translation>
    </message>
    <message>
      <source>Give both the links and the nodes from before the change, or neither.</source>
      <translation>Задайте і ланки, і вузли до зміни, або не задавайте жодних.</translation>
    </message>
    <message>
      <source>There is no project to add the layout to. Open one, or untick that option.</source>
      <translation>Немає проєкту, до якого додати макет. Відкрийте проєкт або зніміть цю позначку.</translation>
    </message>
    <message>
      <source>'{file}' can't be read as a polynomials file. Choose another, or leave it empty.</source>
      <translation>«{file}» не вдається прочитати як файл поліномів. Виберіть інший або залиште поле порожнім.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/sampletown.py</name>
    <message>
      <source>Load sample town</source>
      <translation>Завантажити навчальне місто</translation>
    </message>
    <message>
      <source>Adds an invented town to the map, to try the other tools on: pipes of mixed materials and ages, three sources, valves, consumers, twenty years of break records, and districts. Just press Run.</source>
      <translation>Додає на карту вигадане місто, на якому можна випробувати інші інструменти: труби різних матеріалів і віку, три джерела, засувки, споживачів, записи про пошкодження за двадцять років і райони. Просто запустіть.</translation>
    </message>
    <message>
      <source>Then open 'Assess network reliability' and pick the pipes, sources, valves and consumers, with the fields material, diameter, people and name. Closed valves are "status" = 'closed', and those that won't close are "status" = 'broken'.</source>
      <translation>Потім відкрийте «Оцінити надійність мережі» й виберіть труби, джерела, засувки та споживачів, з полями material, diameter, people і name. Закриті засувки: "status" = 'closed'; ті, що не закриваються: "status" = 'broken'.</translation>
    </message>
    <message>
      <source>To count pressure too, tick that option and pick the fields level, height and demand. Under Advanced, pick the sources as Tanks, with the fields volume and depth. Hillside then goes dry when the old main from the centre is shut: its paper mill empties the tank, and the way round is too thin.</source>
      <translation>Щоб урахувати й тиск, увімкніть цей параметр і виберіть поля level, height і demand. У додаткових параметрах виберіть джерела як баки, з полями volume і depth. Тоді Нагірний залишається без води, коли вимкнено стару магістраль із центру: його паперова фабрика спорожнює бак, а обхідний шлях надто вузький.</translation>
    </message>
    <message>
      <source>The town has a flaw to find: one street stops 0.4 m short of its main, so it is never supplied. The problems layer points to the gap, and a tolerance of 0.5 m closes it.</source>
      <translation>У місті є вада, яку треба знайти: одна вулиця не доходить до магістралі на 0,4 м, тож не має зв'язку з джерелом. Шар проблем указує на розрив, а допуск 0,5 м його закриває.</translation>
    </message>
    <message>
      <source>Sample pipes</source>
      <translation>Навчальні труби</translation>
    </message>
    <message>
      <source>Sample sources</source>
      <translation>Навчальні джерела</translation>
    </message>
    <message>
      <source>Sample valves</source>
      <translation>Навчальні засувки</translation>
    </message>
    <message>
      <source>Sample consumers</source>
      <translation>Навчальні споживачі</translation>
    </message>
    <message>
      <source>Sample breaks</source>
      <translation>Навчальні пошкодження</translation>
    </message>
    <message>
      <source>Sample districts</source>
      <translation>Навчальні райони</translation>
    </message>
  </context>
  <context>
    <name>algorithms/searchorder.py</name>
    <message>
      <source>Order a search for a fault</source>
      <translation>Упорядкувати пошук несправності</translation>
    </message>
    <message>
      <source>A fault is known to be somewhere in a zone or among chosen pipes. Gives the order of inspection that finds it soonest, and the expected time beside that of a random order. Travel time is not counted.</source>
      <translation>Відомо, що несправність є десь у зоні або серед вибраних труб. Дає порядок огляду, за якого її буде знайдено найшвидше, і очікуваний час поряд із часом за випадкового порядку. Час на переїзди не враховується.</translation>
    </message>
    <message>
      <source>With P a pipe's probability of a fault and t its inspection time, the best order is by falling P/((1−P)·t) if there is exactly one fault (Adamenko's rule), and by falling P/t for the first of several.</source>
      <translation>Якщо P — імовірність несправності труби, а t — час її огляду, то найкращий порядок — за спаданням P/((1−P)·t), коли несправність рівно одна (правило Адаменка), і за спаданням P/t для першої з кількох.</translation>
    </message>
    <message>
      <source>Zone to search</source>
      <translation>Зона пошуку</translation>
    </message>
    <message>
      <source>With no zone, pipes or condition, the whole network.</source>
      <translation>Без зони, труб чи умови — уся мережа.</translation>
    </message>
    <message>
      <source>Pipes to search</source>
      <translation>Труби для пошуку</translation>
    </message>
    <message>
      <source>What is known</source>
      <translation>Що відомо</translation>
    </message>
    <message>
      <source>There is exactly one fault</source>
      <translation>Несправність рівно одна</translation>
    </message>
    <message>
      <source>There may be several</source>
      <translation>Їх може бути кілька</translation>
    </message>
    <message>
      <source>The two orders differ only where some pipes are quite likely to be faulty.</source>
      <translation>Два порядки різняться лише там, де несправність деяких труб досить імовірна.</translation>
    </message>
    <message>
      <source>Each pipe's probability of a fault</source>
      <translation>Імовірність несправності кожної труби</translation>
    </message>
    <message>
      <source>If empty, it comes from the pipe's failure rate and length.</source>
      <translation>Якщо порожньо, визначається за інтенсивністю відмов і довжиною труби.</translation>
    </message>
    <message>
      <source>Each pipe's inspection time (h)</source>
      <translation>Час огляду кожної труби (год)</translation>
    </message>
    <message>
      <source>Where it is empty, the time is the length over the pace.</source>
      <translation>Де поле порожнє, час дорівнює довжині, поділеній на темп.</translation>
    </message>
    <message>
      <source>Pace of inspection, where no time is given (m per hour)</source>
      <translation>Темп огляду, де час не задано (м за годину)</translation>
    </message>
    <message>
      <source>How much pipe a crew inspects in an hour.</source>
      <translation>Яку довжину труб бригада оглядає за годину.</translation>
    </message>
    <message>
      <source>Set-up time for each pipe timed by the pace (h)</source>
      <translation>Час підготовки для кожної труби, час якої визначено за темпом (год)</translation>
    </message>
    <message>
      <source>Added once to each pipe, for getting there and setting up.</source>
      <translation>Додається один раз до кожної труби на дорогу й підготовку.</translation>
    </message>
    <message>
      <source>Days in which the fault may have arisen</source>
      <translation>Кількість днів, за які могла виникнути несправність</translation>
    </message>
    <message>
      <source>Turns failure rates into probabilities. It hardly changes the order.</source>
      <translation>Перетворює інтенсивності відмов на ймовірності. На порядок майже не впливає.</translation>
    </message>
    <message>
      <source>Order of search</source>
      <translation>Порядок пошуку</translation>
    </message>
    <message>
      <source>Expected time in this order (h)</source>
      <translation>Очікуваний час за цього порядку (год)</translation>
    </message>
    <message>
      <source>Expected time in a random order (h)</source>
      <translation>Очікуваний час за випадкового порядку (год)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/segments.py</name>
    <message>
      <source>Find valve segments</source>
      <translation>Знайти ремонтні ділянки</translation>
    </message>
    <message>
      <source>To repair a pipe, a crew closes the valves around it. Everything between those valves is one segment. This tool finds the segments, and how much each repair leaves without water, counting the places downstream that lose their only feed.</source>
      <translation>Щоб відремонтувати трубу, бригада закриває засувки навколо неї. Усе між цими засувками — одна ремонтна ділянка. Інструмент знаходить ці ділянки й визначає, скільки залишає без води кожен ремонт, разом із місцями далі за течією, які втрачають єдине живлення.</translation>
    </message>
    <message>
      <source>A broken valve parts nothing, and a closed valve passes no water. If the network has no valves, each link is taken to be shut off alone, which is optimistic. Run 'Assign failure rates' first to get risks too.</source>
      <translation>Несправна засувка нічого не відділяє, а закрита не пропускає води. Якщо в мережі немає засувок, вважається, що кожна ланка відключається окремо, а це оптимістично. Щоб отримати й ризики, спершу запустіть «Призначити інтенсивності відмов».</translation>
    </message>
  </context>
  <context>
    <name>algorithms/shutoff.py</name>
    <message>
      <source>Choose the links or your own pipe layer, and tick 'Selected features only' here, not on the links above. Polygons choose the pipes that they touch.</source>
      <translation>Виберіть ланки або власний шар труб і позначте «Тільки вибрані об'єкти» тут, а не для ланок вище. Полігони вибирають труби, яких торкаються.</translation>
    </message>
    <message>
      <source>Links for which this is true</source>
      <translation>Ланки, для яких виконується умова</translation>
    </message>
    <message>
      <source>Another way to choose pipes: a condition on the links' fields.</source>
      <translation>Ще один спосіб вибрати труби: умова на поля ланок.</translation>
    </message>
    <message>
      <source>EPANET model</source>
      <translation>Модель EPANET</translation>
    </message>
    <message>
      <source>Plan a shut-off</source>
      <translation>Спланувати відключення</translation>
    </message>
    <message>
      <source>Lists the valves to close for a repair, and the pipes and consumers that lose water inside the shut-off and downstream of it. A valve whose far side goes dry anyway is left out.</source>
      <translation>Дає список засувок, які треба закрити для ремонту, а також труб і споживачів, що залишаються без води в зоні відключення та далі за потоком. Засувку, за якою води однаково не буде, не включено.</translation>
    </message>
    <message>
      <source>Click a point, choose pipes or give a condition. Several pipes are shut off together. If a valve won't close, click it or enter its id, and run again to see the wider shut-off.</source>
      <translation>Клацніть точку, виберіть труби або задайте умову. Кілька труб відключаються разом. Якщо засувка не закривається, клацніть її або введіть її ідентифікатор і запустіть знову, щоб побачити ширше відключення.</translation>
    </message>
    <message>
      <source>Place of the repair</source>
      <translation>Місце ремонту</translation>
    </message>
    <message>
      <source>Click on the map. The nearest pipe is shut off.</source>
      <translation>Клацніть на карті. Відключається найближча труба.</translation>
    </message>
    <message>
      <source>Pipes to repair</source>
      <translation>Труби для ремонту</translation>
    </message>
    <message>
      <source>Stuck valve</source>
      <translation>Заклинена засувка</translation>
    </message>
    <message>
      <source>Click a valve that won't close.</source>
      <translation>Клацніть засувку, що не закривається.</translation>
    </message>
    <message>
      <source>Stuck valves (names or ids, separated by commas)</source>
      <translation>Заклинені засувки (назви або ідентифікатори через кому)</translation>
    </message>
    <message>
      <source>Values of wr_name or wr_id, as the list of valves to close shows them.</source>
      <translation>Значення wr_name або wr_id, як у списку засувок для закриття.</translation>
    </message>
    <message>
      <source>Your own layer of consumers, or the assessed one.</source>
      <translation>Ваш власний шар споживачів або оцінений.</translation>
    </message>
    <message>
      <source>Also close the valves that would drain back</source>
      <translation>Також закрити засувки, через які вода стікала б назад</translation>
    </message>
    <message>
      <source>Tolerance for consumers (m)</source>
      <translation>Допуск для споживачів (м)</translation>
    </message>
    <message>
      <source>One that is farther from every pipe is left out.</source>
      <translation>Той, що розташований далі від усіх труб, не враховується.</translation>
    </message>
    <message>
      <source>Greatest distance from a clicked point (m)</source>
      <translation>Найбільша відстань від указаної точки (м)</translation>
    </message>
    <message>
      <source>A click that is farther than this from every pipe or valve is refused.</source>
      <translation>Точка, розташована далі за цю відстань від усіх труб чи засувок, не приймається.</translation>
    </message>
    <message>
      <source>Valves to close</source>
      <translation>Засувки, які треба закрити</translation>
    </message>
    <message>
      <source>Pipes without water</source>
      <translation>Труби без води</translation>
    </message>
    <message>
      <source>Nodes without water</source>
      <translation>Вузли без води</translation>
    </message>
    <message>
      <source>Consumers without water</source>
      <translation>Споживачі без води</translation>
    </message>
    <message>
      <source>Weight inside the shut-off</source>
      <translation>Вага в зоні відключення</translation>
    </message>
    <message>
      <source>Weight cut off downstream</source>
      <translation>Вага, відрізана далі за потоком</translation>
    </message>
    <message>
      <source>Weight that stays connected and goes dry</source>
      <translation>Вага, що залишається приєднаною, але без води</translation>
    </message>
    <message>
      <source>Weight at low pressure</source>
      <translation>Вага з низьким тиском</translation>
    </message>
    <message>
      <source>With it, those who stay connected and go dry or low are listed, with the hour.</source>
      <translation>З нею буде перелічено тих, хто залишається приєднаним, але втрачає воду чи тиск, із зазначенням години.</translation>
    </message>
    <message>
      <source>With a model. If empty, the pipe's repair time.</source>
      <translation>З моделлю. Якщо порожньо — час ремонту труби.</translation>
    </message>
    <message>
      <source>Length of the shut-off (h)</source>
      <translation>Тривалість відключення (год)</translation>
    </message>
    <message>
      <source>With a model: the hours since its time 0, which is usually midnight.</source>
      <translation>З моделлю: години від її нульового часу, зазвичай від півночі.</translation>
    </message>
    <message>
      <source>Start hour</source>
      <translation>Година початку</translation>
    </message>
  </context>
  <context>
    <name>algorithms/simulate.py</name>
    <message>
      <source>Simulate years of operation</source>
      <translation>Змоделювати роки експлуатації</translation>
    </message>
    <message>
      <source>Plays out breaks and repairs at random, and counts how often and how long each place is without water. The links need rates: run 'Assign failure rates' first. Every figure is an estimate, with a 95% interval; a place that never lost water still gets an upper limit.</source>
      <translation>Розігрує випадкові пошкодження й ремонти та підраховує, як часто і як довго кожне місце залишається без води. Ланкам потрібні інтенсивності: спершу запустіть «Призначити інтенсивності відмов». Кожне значення є оцінкою з 95% інтервалом; місце, що жодного разу не втратило воду, однаково отримує верхню межу.</translation>
    </message>
    <message>
      <source>With the default options it checks 'Compute availability' by a quite different method, and the report says whether the two agree. It can also add what that tool leaves out: too few crews, valves that fail to close or that break, and other laws of time. A law changes how times scatter, never their mean.</source>
      <translation>З типовими параметрами перевіряє інструмент «Обчислити готовність» зовсім іншим методом, а звіт каже, чи результати узгоджуються. Може також додати те, чого той інструмент не враховує: брак бригад, засувки, що не закриваються або ламаються, та інші закони розподілу часу. Закон змінює розсіяння часу, але не його середнє.</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Роки</translation>
    </message>
    <message>
      <source>Four times the years halve the intervals.</source>
      <translation>Учетверо більше років удвічі звужує інтервали.</translation>
    </message>
    <message>
      <source>Crews (0 for as many as are needed)</source>
      <translation>Бригади (0 — скільки потрібно)</translation>
    </message>
    <message>
      <source>A break that finds every crew busy waits its turn, with the water off.</source>
      <translation>Пошкодження, за якого всі бригади зайняті, чекає своєї черги з відключеною водою.</translation>
    </message>
    <message>
      <source>Chance that a valve fails to close</source>
      <translation>Імовірність незакриття засувки</translation>
    </message>
    <message>
      <source>From 0 to 1. The segment behind such a valve is then shut off too.</source>
      <translation>Від 0 до 1. Тоді відключається й ремонтна ділянка за такою засувкою.</translation>
    </message>
    <message>
      <source>Breaks of one valve a year</source>
      <translation>Поломок однієї засувки на рік</translation>
    </message>
    <message>
      <source>A valve's repair shuts off the segments on all its sides.</source>
      <translation>Ремонт засувки відключає ремонтні ділянки з усіх її боків.</translation>
    </message>
    <message>
      <source>Repair time of a valve (h)</source>
      <translation>Тривалість ремонту засувки (год)</translation>
    </message>
    <message>
      <source>Law of times to failure</source>
      <translation>Закон напрацювання до відмови</translation>
    </message>
    <message>
      <source>Law of repair times</source>
      <translation>Закон тривалості ремонту</translation>
    </message>
    <message>
      <source>Node for the report's histograms</source>
      <translation>Вузол для гістограм у звіті</translation>
    </message>
    <message>
      <source>A value of wr_id. By default, the node that loses water most often.</source>
      <translation>Значення wr_id. Типово — вузол, що найчастіше втрачає воду.</translation>
    </message>
    <message>
      <source>95% from</source>
      <translation>95% від</translation>
    </message>
    <message>
      <source>95% to</source>
      <translation>95% до</translation>
    </message>
    <message>
      <source>Bad year (minutes without water)</source>
      <translation>Поганий рік (хвилин без води)</translation>
    </message>
    <message>
      <source>Minutes a year in long interruptions</source>
      <translation>Хвилин на рік у тривалих перервах</translation>
    </message>
    <message>
      <source>The mean always comes from the links.</source>
      <translation>Середнє завжди береться з ланок.</translation>
    </message>
    <message>
      <source>{law}: coefficient of variation</source>
      <translation>{law}: коефіцієнт варіації</translation>
    </message>
    <message>
      <source>σ over the mean. For the exponential law it is always 1.</source>
      <translation>σ, поділене на середнє. Для експоненціального закону завжди 1.</translation>
    </message>
    <message>
      <source>{law}: take it from this table instead</source>
      <translation>{law}: натомість узяти з цієї таблиці</translation>
    </message>
    <message>
      <source>The table that 'Fit a distribution' made. Its best-ranked row is used.</source>
      <translation>Таблиця, створена інструментом «Підібрати розподіл». Використовується її найкращий рядок.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/styles/catalogue.py</name>
    <message>
      <source>Added by pressure</source>
      <translation>Додано через тиск</translation>
    </message>
    <message>
      <source>Failure flow</source>
      <translation>Параметр потоку відмов</translation>
    </message>
    <message>
      <source>Failure rate</source>
      <translation>Інтенсивність відмов</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Ризик</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Зони</translation>
    </message>
  </context>
  <context>
    <name>algorithms/supplyzones.py</name>
    <message>
      <source>Your own zones</source>
      <translation>Ваші власні зони</translation>
    </message>
    <message>
      <source>Polygons such as pressure zones or districts. Leave empty for a zone around each source.</source>
      <translation>Полігони, наприклад зони тиску або райони. Залиште порожнім, щоб отримати зону навколо кожного джерела.</translation>
    </message>
    <message>
      <source>Field that names your zones</source>
      <translation>Поле з назвами ваших зон</translation>
    </message>
    <message>
      <source>Polygons with the same name make one zone.</source>
      <translation>Полігони з однаковою назвою утворюють одну зону.</translation>
    </message>
    <message>
      <source>Field of the pipes that holds their zone</source>
      <translation>Поле труб, що містить їхню зону</translation>
    </message>
    <message>
      <source>Use this in place of polygons.</source>
      <translation>Використовуйте замість полігонів.</translation>
    </message>
    <message>
      <source>Find supply zones</source>
      <translation>Знайти зони живлення</translation>
    </message>
    <message>
      <source>Gives each place to the source, or group of sources, that is nearest along open pipes, and draws each zone as a polygon. You can use your own polygons, or a field of the pipes, instead.</source>
      <translation>Відносить кожне місце до джерела чи групи джерел, найближчих уздовж відкритих труб, і малює кожну зону полігоном. Натомість можна взяти власні полігони або поле труб.</translation>
    </message>
    <message>
      <source>A link between two zones is a tie, and gets a boundary point where the zones meet. Zones are for reporting only: water may reach a place from any source. Run 'Compute availability' first to get each zone's SAIFI and SAIDI.</source>
      <translation>Ланка між двома зонами є перемичкою й отримує межову точку там, де зони сходяться. Зони потрібні лише для звітності: вода може надходити з будь-якого джерела. Щоб отримати SAIFI та SAIDI кожної зони, спершу запустіть «Обчислити готовність».</translation>
    </message>
    <message>
      <source>Field of the nodes that groups the sources</source>
      <translation>Поле вузлів, що групує джерела</translation>
    </message>
    <message>
      <source>Sources with the same value share a zone. Groups chosen in 'Build network' apply by themselves.</source>
      <translation>Джерела з однаковим значенням мають спільну зону. Групи, вибрані в «Побудувати мережу», діють самі.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/algorithm.py</name>
    <message>
      <source>Assess</source>
      <translation>Оцінювання</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Кроки</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>Статистика відмов</translation>
    </message>
    <message>
      <source>Planning</source>
      <translation>Планування</translation>
    </message>
    <message>
      <source>Reports</source>
      <translation>Звіти</translation>
    </message>
    <message>
      <source>water,pipe,network,reliability,failure,valve,outage,isolation,mincut,trace,SAIDI,shut-off</source>
      <translation>вода,труба,мережа,надійність,відмова,засувка,відключення,перекриття,відсікання,трасування,isolation,mincut,trace,SAIDI</translation>
    </message>
    <message>
      <source>Fields in the results</source>
      <translation>Поля в результатах</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/crs.py</name>
    <message>
      <source>Layer '{layer}' is taken to be in the first layer's CRS: one of them has none.</source>
      <translation>Вважаємо, що шар «{layer}» має систему координат першого шару: в одного з них її не задано.</translation>
    </message>
    <message>
      <source>Layer '{layer}', feature {feature}</source>
      <translation>Шар «{layer}», об'єкт {feature}</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no CRS, so its map units are taken as metres unless you choose another map unit.</source>
      <translation>Шар «{layer}» не має системи координат, тому одиниці карти вважаються метрами, якщо ви не виберете іншу одиницю карти.</translation>
    </message>
    <message>
      <source>Layer '{layer}'</source>
      <translation>Шар «{layer}»</translation>
    </message>
    <message>
      <source>QGIS can't transform from {source} to {target}. Check the layers' CRS.</source>
      <translation>QGIS не може перетворити координати з {source} у {target}. Перевірте системи координат шарів.</translation>
    </message>
    <message>
      <source>{place}: the coordinates do not fit the layer's CRS, {crs}. Set the right CRS, or mend the geometry.</source>
      <translation>{place}: координати не відповідають системі координат шару, {crs}. Задайте правильну систему координат або виправте геометрію.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/dependencies.py</name>
    <message>
      <source>WaterRel needs Python packages that are missing or too old: {packages}.</source>
      <translation>Для WaterRel потрібні пакети Python, яких немає або які застаріли: {packages}.</translation>
    </message>
    <message>
      <source>The Python package shapely was built for a newer GEOS than this QGIS has, and would give wrong shapes.</source>
      <translation>Пакет Python shapely зібрано для новішої версії GEOS, ніж у цьому QGIS, тому геометрія була б хибною.</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Потім перезапустіть QGIS.</translation>
    </message>
    <message>
      <source>In the OSGeo4W Shell, run: {command}</source>
      <translation>В OSGeo4W Shell виконайте: {command}</translation>
    </message>
    <message>
      <source>Install the current QGIS from qgis.org, which includes them.</source>
      <translation>Встановіть поточну версію QGIS із qgis.org: вона містить ці пакети.</translation>
    </message>
    <message>
      <source>Install them with your system's package manager.</source>
      <translation>Встановіть їх через менеджер пакетів вашої системи.</translation>
    </message>
    <message>
      <source>In a terminal, run: {command}</source>
      <translation>У терміналі виконайте: {command}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/destinations.py</name>
    <message>
      <source>'{output}' can't be saved as {path}. Close the file if it is open, or choose another place or format.</source>
      <translation>Не вдається зберегти «{output}» як {path}. Закрийте файл, якщо його відкрито, або виберіть інше місце чи формат.</translation>
    </message>
    <message>
      <source>'{output}' can't be saved as the table {table}.</source>
      <translation>Не вдається зберегти «{output}» як таблицю {table}.</translation>
    </message>
    <message>
      <source>'{first}' and '{second}' would both be saved as {path}. Give each its own file.</source>
      <translation>«{first}» і «{second}» було б збережено в те саме місце, {path}. Задайте для кожного окремий файл.</translation>
    </message>
    <message>
      <source>Saving '{output}' as {path} would overwrite the input '{layer}'. Choose another file.</source>
      <translation>Збереження «{output}» як {path} перезаписало б вхідний шар «{layer}». Виберіть інший файл.</translation>
    </message>
    <message>
      <source>Saving '{output}' would replace the layer '{layer}', which has unsaved edits. Choose another place.</source>
      <translation>Збереження «{output}» замінило б шар «{layer}», у якому є незбережені зміни. Виберіть інше місце.</translation>
    </message>
    <message>
      <source>Remove the layer '{layer}' from the project.</source>
      <translation>Вилучіть шар «{layer}» із проєкту.</translation>
    </message>
    <message>
      <source>It is read-only.</source>
      <translation>Він доступний лише для читання.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/editing.py</name>
    <message>
      <source>Layer '{layer}' was removed while WaterRel was working.</source>
      <translation>Шар «{layer}» було вилучено під час роботи WaterRel.</translation>
    </message>
    <message>
      <source>The results are in '{layer}'. Save its edits to keep them, or undo.</source>
      <translation>Результати внесено в шар «{layer}». Збережіть його зміни або скасуйте їх.</translation>
    </message>
    <message>
      <source>The results are saved in '{layer}'.</source>
      <translation>Результати збережено в шарі «{layer}».</translation>
    </message>
    <message>
      <source>Write WaterRel results</source>
      <translation>Запис результатів WaterRel</translation>
    </message>
    <message>
      <source>This QGIS may not save the results of newly drawn pipes. Save the edits, then run the tool again.</source>
      <translation>Ця версія QGIS може не зберегти результати для щойно накреслених труб. Збережіть зміни й запустіть інструмент ще раз.</translation>
    </message>
    <message>
      <source>Its field '{field}' is virtual or joined.</source>
      <translation>Його поле «{field}» віртуальне або приєднане.</translation>
    </message>
    <message>
      <source>Fields can't be added to it.</source>
      <translation>До нього не можна додавати поля.</translation>
    </message>
    <message>
      <source>Layer '{layer}' can't be written to, and is unchanged. Get write access, or use a copy of it.</source>
      <translation>Запис у шар «{layer}» неможливий, шар не змінено. Отримайте право на запис або працюйте з його копією.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/formats.py</name>
    <message>
      <source>Too long: see OUT_POLYNOMIALS</source>
      <translation>Задовге: див. OUT_POLYNOMIALS</translation>
    </message>
    <message>
      <source>Too long: save as a GeoPackage</source>
      <translation>Задовге: збережіть як GeoPackage</translation>
    </message>
    <message>
      <source>Text too long for this format was replaced by a note in: {fields}.</source>
      <translation>Задовгий для цього формату текст замінено приміткою в полях: {fields}.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/matching.py</name>
    <message>
      <source>Choose pipes or links that WaterRel computed from '{layer}'.</source>
      <translation>Виберіть труби або ланки, які WaterRel розрахував за шаром «{layer}».</translation>
    </message>
    <message>
      <source>'{results}' does not match the features of '{layer}'.</source>
      <translation>«{results}» не відповідає об'єктам шару «{layer}».</translation>
    </message>
    <message>
      <source>Results left out because their pipes have since moved or gone: {count}</source>
      <translation>Результатів пропущено, бо їхні труби відтоді переміщено або видалено: {count}</translation>
    </message>
    <message>
      <source>Pipes with no result, left as they were: {count}</source>
      <translation>Труб без результату, які залишено без змін: {count}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/parameters.py</name>
    <message>
      <source>From 'Build network', 'Import EPANET file', or any later step.</source>
      <translation>З інструмента «Побудувати мережу», «Імпортувати файл EPANET» або будь-якого наступного кроку.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/reading.py</name>
    <message>
      <source>Layer '{layer}' has more features than the limit of {limit}. Select or filter a part of it.</source>
      <translation>Кількість об'єктів у шарі «{layer}» перевищує межу {limit}. Виберіть або відфільтруйте його частину.</translation>
    </message>
    <message>
      <source>There is no field '{field}'. Text values go in single quotes.</source>
      <translation>Поля «{field}» немає. Текстові значення беруть в одинарні лапки.</translation>
    </message>
    <message>
      <source>It gives '{value}' rather than true or false.</source>
      <translation>Він дає «{value}», а не істину чи хибність.</translation>
    </message>
    <message>
      <source>{place}: correct the expression in '{option}'.</source>
      <translation>{place}: виправте вираз у параметрі «{option}».</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/run.py</name>
    <message>
      <source>'{option}' must be a finite number.</source>
      <translation>«{option}» має бути скінченним числом.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/threads.py</name>
    <message>
      <source>QGIS has lost the definition of a layer's CRS. Save the layer and restart QGIS.</source>
      <translation>QGIS втратив опис системи координат шару. Збережіть шар і перезапустіть QGIS.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/writeback.py</name>
    <message>
      <source>Write results back</source>
      <translation>Записати результати у свій шар</translation>
    </message>
    <message>
      <source>Adds WaterRel's result fields to your own pipe layer, or refreshes them if they are already there. Feature ids, geometry and all other fields stay as they are.</source>
      <translation>Додає поля результатів WaterRel до вашого шару труб або оновлює їх, якщо вони вже є. Ідентифікатори об'єктів, геометрія та всі інші поля не змінюються.</translation>
    </message>
    <message>
      <source>A layer that is open in the project is left in editing mode: save its edits to keep the results, or undo them in one step. It keeps its own style, and gains WaterRel's under Styles in its menu. A layer that is not in the project is saved at once.</source>
      <translation>Шар, відкритий у проєкті, залишається в режимі редагування: збережіть зміни, щоб залишити результати, або скасуйте їх одним кроком. Його стиль не змінюється, а стилі WaterRel з'являються в його меню «Стилі». Шар, якого немає в проєкті, зберігається одразу.</translation>
    </message>
    <message>
      <source>Your pipe layer</source>
      <translation>Ваш шар труб</translation>
    </message>
    <message>
      <source>The layer that the results were computed from. It will be edited.</source>
      <translation>Шар, за яким розраховано результати. Його буде змінено.</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результати</translation>
    </message>
    <message>
      <source>Pipes or links from another WaterRel tool. Their field wr_pipe says which pipe each belongs to.</source>
      <translation>Труби або ланки з іншого інструмента WaterRel. Їхнє поле wr_pipe вказує, до якої труби належить кожен об'єкт.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/assessment.py</name>
    <message>
      <source>Counting pressure needs a model of this network. Give its EPANET file.</source>
      <translation>Щоб урахувати тиск, потрібна модель цієї мережі. Задайте її файл EPANET.</translation>
    </message>
    <message>
      <source>Pressure was left out, so the figures are a floor: with nothing shut, the model gives {share} of the demand a pressure that no real network has. The problems layer has the likely causes.</source>
      <translation>Тиск не враховано, тож це нижня оцінка: навіть без відключень модель дає для {share} витрати тиск, якого не буває у справжній мережі. Імовірні причини — у шарі проблем.</translation>
    </message>
    <message>
      <source>Segments: {count}.</source>
      <translation>Ремонтних ділянок: {count}.</translation>
    </message>
    <message>
      <source>No source is on the network, so supply was not computed. With sources you would also get minutes without water, interruptions, what each repair cuts off, the indices, and a zone for each source.</source>
      <translation>У мережі немає жодного джерела, тож подачу води не розраховано. З джерелами ви також отримали б хвилини без води, перерви, те, що відрізає кожен ремонт, показники та зону для кожного джерела.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/conditions.py</name>
    <message>
      <source>This is in addition to what you have chosen already.</source>
      <translation>Це на додачу до того, що ви вже вибрали.</translation>
    </message>
    <message>
      <source>In layer '{layer}', field '{field}' is {values} for {count} of the features.</source>
      <translation>У шарі «{layer}» поле «{field}» має значення {values}; таких об'єктів: {count}.</translation>
    </message>
    <message>
      <source>Field '{field}' is {values} for {count} more.</source>
      <translation>Поле «{field}» має значення {values}; таких об'єктів ще {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/doubts.py</name>
    <message>
      <source>With all {count} of the likely settings, SAIDI is {after} minutes a year.</source>
      <translation>З усіма ймовірними налаштуваннями ({count}) SAIDI становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>No doubt was found.</source>
      <translation>Сумнівів не виявлено.</translation>
    </message>
    <message>
      <source>Nothing is supplied from a source, so the doubts could not be priced in minutes.</source>
      <translation>Від джерел нічого не живиться, тому сумніви не вдалося оцінити у хвилинах.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/drawing.py</name>
    <message>
      <source>Pipe ends miss one another by up to {width} m. If they do meet, about {length} km more is connected.</source>
      <translation>Кінці труб не сходяться на відстань до {width} м. Якщо вони справді з'єднані, приєднається ще близько {length} км.</translation>
    </message>
    <message>
      <source>Ends that miss another pipe by up to {width} m, and would close a ring if they do meet: {count}.</source>
      <translation>Кінці, які не доходять до іншої труби на відстань до {width} м і замкнули б кільце, якщо вони справді з'єднані: {count}.</translation>
    </message>
    <message>
      <source>Places where two pipes cross and were not joined: {count}. Most such pipes pass over one another, but these may meet.</source>
      <translation>Місця, де дві труби перетинаються й не були з'єднані: {count}. Здебільшого такі труби проходять одна над одною, але ці можуть бути з'єднані.</translation>
    </message>
    <message>
      <source>Features of layer '{layer}' that are left out, though within {distance} m of a pipe: {count}.</source>
      <translation>Об'єкти шару «{layer}», які не враховано, хоча вони не далі ніж за {distance} м від труби: {count}.</translation>
    </message>
    <message>
      <source>They have {share} of the weight.</source>
      <translation>На них припадає {share} ваги.</translation>
    </message>
    <message>
      <source>Closed valves among them: {count}.</source>
      <translation>Серед них закритих засувок: {count}.</translation>
    </message>
    <message>
      <source>Valves exactly on a tee, which were taken to close the branch: {count}. Field '{field}' can tell which pipe each is on, unless it gives a service's valve the size of the main.</source>
      <translation>Засувки точно на трійнику, для яких прийнято, що вони перекривають відгалуження: {count}. Поле «{field}» може вказати, на якій трубі стоїть кожна, якщо тільки для засувки вводу в ньому не записано діаметр магістралі.</translation>
    </message>
    <message>
      <source>Sources with several outlets and no valve drawn at one of them: {count}. A break on one shuts off the others, unless the valves are inside the works.</source>
      <translation>Джерела з кількома виходами, на одному з яких не накреслено засувки: {count}. Аварія на одному виході вимикає решту, якщо засувки не стоять усередині споруди.</translation>
    </message>
    <message>
      <source>Very large segments, each shut off whole for any repair: {count}, with {share} of the pipe. The largest has {length} km.</source>
      <translation>Дуже великі ремонтні ділянки, кожну з яких вимикають цілком для будь-якого ремонту: {count}; на них припадає {share} труб. Найбільша має {length} км.</translation>
    </message>
    <message>
      <source>The valves seem too few to be all of them. Add the rest, or compare with the hopeful case in which each pipe is shut off alone.</source>
      <translation>Засувок, схоже, замало, щоб це були всі. Додайте решту або порівняйте з оптимістичним випадком, коли кожну трубу вимикають окремо.</translation>
    </message>
    <message>
      <source>Check that none of their valves is missing from the layer.</source>
      <translation>Перевірте, чи не бракує в шарі якоїсь із їхніх засувок.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/suggestion.py</name>
    <message>
      <source>Their breaks cause {minutes} of the {saidi} minutes of SAIDI.</source>
      <translation>Аварії на них дають {minutes} із {saidi} хв SAIDI.</translation>
    </message>
    <message>
      <source>'Check data' says what this changes.</source>
      <translation>Що це змінює, покаже «Перевірити дані».</translation>
    </message>
    <message>
      <source>Read that way, nothing is supplied.</source>
      <translation>За такого прочитання ніщо не отримує води.</translation>
    </message>
    <message>
      <source>Read that way, SAIDI is {after} minutes a year.</source>
      <translation>За такого прочитання SAIDI становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>Read that way, SAIDI stays at {after} minutes a year.</source>
      <translation>За такого прочитання SAIDI залишається {after} хв на рік.</translation>
    </message>
    <message>
      <source>Read that way, SAIDI rises from {before} to {after} minutes a year.</source>
      <translation>За такого прочитання SAIDI зростає з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>Read that way, SAIDI falls from {before} to {after} minutes a year.</source>
      <translation>За такого прочитання SAIDI зменшується з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>The weight that is supplied goes from {before} to {after}.</source>
      <translation>Частка ваги, що отримує воду, змінюється з {before} до {after}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/unpicked.py</name>
    <message>
      <source>Field '{field}' gives the material of {count} of the {total} pipes, but all have the same rate.</source>
      <translation>Поле «{field}» містить матеріал для {count} із {total} труб, але інтенсивність відмов у всіх однакова.</translation>
    </message>
    <message>
      <source>Field '{field}' seems to give the size of {count} of the {total} consumers, but each counts as 1.</source>
      <translation>Поле «{field}», схоже, містить розмір для {count} із {total} споживачів, але кожен рахується як 1.</translation>
    </message>
    <message>
      <source>Field '{field}' gives the diameter of {count} of the {total} pipes, and is not used.</source>
      <translation>Поле «{field}» містить діаметр для {count} із {total} труб і не використовується.</translation>
    </message>
    <message>
      <source>Field '{field}' gives the year in which {count} of the {total} pipes were laid, and is not used.</source>
      <translation>Поле «{field}» містить рік укладання для {count} із {total} труб і не використовується.</translation>
    </message>
    <message>
      <source>With the material field, it tells ductile iron from grey.</source>
      <translation>Разом із полем матеріалу воно відрізняє високоміцний чавун від сірого.</translation>
    </message>
    <message>
      <source>Field '{field}' is typically {times} times the length on the map.</source>
      <translation>Типове відношення поля «{field}» до довжини на карті: {times}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/vocabulary.py</name>
    <message>
      <source>They seem to be out of use, or not yet built.</source>
      <translation>Схоже, вони виведені з експлуатації або ще не збудовані.</translation>
    </message>
    <message>
      <source>They seem to carry no drinking water.</source>
      <translation>Схоже, вони не несуть питної води.</translation>
    </message>
    <message>
      <source>They seem to be service pipes, whose breaks shut no main.</source>
      <translation>Схоже, це вводи, аварії на яких не вимикають магістралі.</translation>
    </message>
    <message>
      <source>They seem to be normally closed.</source>
      <translation>Схоже, вони нормально закриті.</translation>
    </message>
    <message>
      <source>They seem to be valves that cannot be closed.</source>
      <translation>Схоже, це засувки, які неможливо закрити.</translation>
    </message>
    <message>
      <source>They seem to be air, drain or control valves, which isolate nothing.</source>
      <translation>Схоже, це вантузи, випуски або регулювальні клапани, які нічого не відсікають.</translation>
    </message>
    <message>
      <source>They seem to belong to hydrants or services, yet they were put on mains, which they do not cut.</source>
      <translation>Схоже, вони належать гідрантам або вводам, проте потрапили на магістралі, яких не перекривають.</translation>
    </message>
    <message>
      <source>They seem to give no water of their own.</source>
      <translation>Схоже, власної води вони не дають.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/__init__.py</name>
    <message>
      <source>Error: {message}</source>
      <translation>Помилка: {message}</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Скасовано.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/arguments.py</name>
    <message>
      <source>{option} is given twice.</source>
      <translation>{option} задано двічі.</translation>
    </message>
    <message>
      <source>The language of messages and of the report</source>
      <translation>Мова повідомлень і звіту</translation>
    </message>
    <message>
      <source>Reliability of water supply networks.</source>
      <translation>Надійність мереж водопостачання.</translation>
    </message>
    <message>
      <source>Replace output files that exist</source>
      <translation>Замінювати наявні вихідні файли</translation>
    </message>
    <message>
      <source>Log only warnings and errors</source>
      <translation>Виводити лише попередження й помилки</translation>
    </message>
    <message>
      <source>Write the sample town</source>
      <translation>Записати місто-приклад</translation>
    </message>
    <message>
      <source>The pipes, as FILE or FILE:LAYER; or an EPANET .inp file</source>
      <translation>Труби у вигляді FILE чи FILE:LAYER або файл EPANET .inp</translation>
    </message>
    <message>
      <source>The pipes, as FILE or FILE:LAYER</source>
      <translation>Труби, як ФАЙЛ або ФАЙЛ:ШАР</translation>
    </message>
    <message>
      <source>Turn off: {option}</source>
      <translation>Вимкнути: {option}</translation>
    </message>
    <message>
      <source>Also count pressure. For an EPANET file, that is the default</source>
      <translation>Враховувати також тиск. Для файлу EPANET це типова поведінка</translation>
    </message>
    <message>
      <source>{option} does not apply to '{file}'.</source>
      <translation>{option} не стосується «{file}».</translation>
    </message>
    <message>
      <source>{option} needs {other}.</source>
      <translation>Для {option} потрібно вказати {other}.</translation>
    </message>
    <message>
      <source>--source-filter is about one layer. Give the others with --more-sources.</source>
      <translation>--source-filter стосується одного шару. Решту задайте через --more-sources.</translation>
    </message>
    <message>
      <source>The result layers</source>
      <translation>Шари результатів</translation>
    </message>
    <message>
      <source>The report; by default beside the layers</source>
      <translation>Звіт; типово поруч із шарами</translation>
    </message>
    <message>
      <source>Write no report</source>
      <translation>Не створювати звіт</translation>
    </message>
    <message>
      <source>Print the result as JSON, with all its digits</source>
      <translation>Вивести результат як JSON, з усіма цифрами</translation>
    </message>
    <message>
      <source>The CRS of inputs that name none, such as EPSG:32636</source>
      <translation>Система координат вхідних даних, у яких її не вказано, наприклад EPSG:32636</translation>
    </message>
    <message>
      <source>The encoding of shapefiles, such as cp1251</source>
      <translation>Кодування шейп-файлів, наприклад cp1251</translation>
    </message>
    <message>
      <source>The name must end in .gpkg</source>
      <translation>Назва має закінчуватися на .gpkg</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/commands.py</name>
    <message>
      <source>No model could be made, since no source is attached to a pipe.</source>
      <translation>Модель не створено, бо жодне джерело не приєднане до труби.</translation>
    </message>
    <message>
      <source>Results: {files}</source>
      <translation>Результати: {files}</translation>
    </message>
    <message>
      <source>without {option}</source>
      <translation>без {option}</translation>
    </message>
    <message>
      <source>File '{file}' is also an input or another output. Choose another name.</source>
      <translation>Файл «{file}» водночас є вхідним або іншим вихідним. Виберіть іншу назву.</translation>
    </message>
    <message>
      <source>File '{file}' exists. Choose another name, or add --overwrite.</source>
      <translation>Файл «{file}» уже існує. Виберіть іншу назву або додайте --overwrite.</translation>
    </message>
    <message>
      <source>'{value}' is not a CRS. Give a code such as EPSG:32636.</source>
      <translation>«{value}» не є системою координат. Укажіть код, наприклад EPSG:32636.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/elevation.py</name>
    <message>
      <source>Reading a raster needs GDAL's Python package. Install it, or give a height field.</source>
      <translation>Щоб прочитати растр, потрібен пакет GDAL для Python. Установіть його або задайте поле висот.</translation>
    </message>
    <message>
      <source>There is no file '{file}'.</source>
      <translation>Файлу «{file}» немає.</translation>
    </message>
    <message>
      <source>File '{file}' can't be read: {cause}</source>
      <translation>Не вдається прочитати файл «{file}»: {cause}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/terminal.py</name>
    <message>
      <source>Warning: {message}</source>
      <translation>Попередження: {message}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/drafts.py</name>
    <message>
      <source>Another program has changed it meanwhile.</source>
      <translation>Тим часом його змінила інша програма.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/evidence.py</name>
    <message>
      <source>Level of the cohort</source>
      <translation>Рівень групи</translation>
    </message>
    <message>
      <source>How finely the row divides the pipes: all, material, diameter or decade.</source>
      <translation>Наскільки дрібно рядок ділить труби: all (усі), material (матеріал), diameter (діаметр) або decade (десятиліття).</translation>
    </message>
    <message>
      <source>Breaks counted</source>
      <translation>Враховано пошкоджень</translation>
    </message>
    <message>
      <source>The breaks in the period that were not set aside.</source>
      <translation>Пошкодження за період, які не було відкинуто.</translation>
    </message>
    <message>
      <source>Exposure (km-years)</source>
      <translation>Обсяг спостережень (км·років)</translation>
    </message>
    <message>
      <source>Length times the years in service within the period.</source>
      <translation>Довжина, помножена на роки служби в межах періоду.</translation>
    </message>
    <message>
      <source>Observed rate (per km a year)</source>
      <translation>Спостережена інтенсивність (на км за рік)</translation>
    </message>
    <message>
      <source>Breaks over exposure, before any shrinking or projection.</source>
      <translation>Пошкодження, поділені на обсяг спостережень, до згладжування чи прогнозу.</translation>
    </message>
    <message>
      <source>Observed rate, lower limit (per km a year)</source>
      <translation>Спостережена інтенсивність, нижня межа (на км за рік)</translation>
    </message>
    <message>
      <source>The lower end of the 95% interval.</source>
      <translation>Нижня межа 95% інтервалу.</translation>
    </message>
    <message>
      <source>Observed rate, upper limit (per km a year)</source>
      <translation>Спостережена інтенсивність, верхня межа (на км за рік)</translation>
    </message>
    <message>
      <source>The upper end of the 95% interval.</source>
      <translation>Верхня межа 95% інтервалу.</translation>
    </message>
    <message>
      <source>Cohort's rate (per km a year)</source>
      <translation>Інтенсивність групи (на км за рік)</translation>
    </message>
    <message>
      <source>The rate of pipes of this material, diameter class and decade.</source>
      <translation>Інтенсивність для труб цього матеріалу, класу діаметра й десятиліття.</translation>
    </message>
    <message>
      <source>Failure rate, lower limit (per km a year)</source>
      <translation>Інтенсивність відмов, нижня межа (на км за рік)</translation>
    </message>
    <message>
      <source>Failure rate, upper limit (per km a year)</source>
      <translation>Інтенсивність відмов, верхня межа (на км за рік)</translation>
    </message>
    <message>
      <source>Likely level, low (× the rate)</source>
      <translation>Імовірний рівень, нижній (× інтенсивність)</translation>
    </message>
    <message>
      <source>One time in twenty, the whole network's rates over the next three years are under this multiple of the fitted.</source>
      <translation>В одному випадку з двадцяти інтенсивності всієї мережі за наступні три роки нижчі за оцінені, помножені на це число.</translation>
    </message>
    <message>
      <source>Likely level, high (× the rate)</source>
      <translation>Імовірний рівень, верхній (× інтенсивність)</translation>
    </message>
    <message>
      <source>One time in twenty, the whole network's rates over the next three years are over this multiple of the fitted.</source>
      <translation>В одному випадку з двадцяти інтенсивності всієї мережі за наступні три роки вищі за оцінені, помножені на це число.</translation>
    </message>
    <message>
      <source>Doubt about one pipe's rate (σ over the rate)</source>
      <translation>Невизначеність інтенсивності труби (σ до інтенсивності)</translation>
    </message>
    <message>
      <source>How far a single pipe's true rate may be from the fitted one, if its cohort's is right.</source>
      <translation>Наскільки справжня інтенсивність окремої труби може відрізнятися від оціненої, якщо інтенсивність її групи правильна.</translation>
    </message>
    <message>
      <source>Doubt about a cohort's rate (σ over the rate)</source>
      <translation>Невизначеність інтенсивності групи (σ до інтенсивності)</translation>
    </message>
    <message>
      <source>How far the true rate of all pipes of this material and diameter class may be from the fitted one.</source>
      <translation>Наскільки справжня інтенсивність усіх труб цього матеріалу й класу діаметра може відрізнятися від оціненої.</translation>
    </message>
    <message>
      <source>Growth of the rate (% a year)</source>
      <translation>Зростання інтенсивності (% на рік)</translation>
    </message>
    <message>
      <source>How fast the same pipes' rate rose over the period.</source>
      <translation>Як швидко зростала інтенсивність відмов тих самих труб протягом періоду.</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Результат обробки</translation>
    </message>
    <message>
      <source>Whether the break record was counted and, if not, why.</source>
      <translation>Чи враховано запис пошкодження, а якщо ні, то чому.</translation>
    </message>
    <message>
      <source>Repair time (h)</source>
      <translation>Тривалість ремонту (год)</translation>
    </message>
    <message>
      <source>From the record's start to its end, where that is plausible.</source>
      <translation>Від початку до кінця за записом, якщо це правдоподібно.</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Закон</translation>
    </message>
    <message>
      <source>One of: normal, lognormal, exponential, weibull, gamma.</source>
      <translation>Одне з: normal, lognormal, exponential, weibull, gamma.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>How the law was fitted: likelihood or paper.</source>
      <translation>Як підібрано закон: likelihood (правдоподібність) або paper (імовірнісна сітка).</translation>
    </message>
    <message>
      <source>Scale (the field's unit)</source>
      <translation>Масштаб (в одиницях поля)</translation>
    </message>
    <message>
      <source>The mean of a normal or exponential law, the median of a lognormal one, the scale of the others.</source>
      <translation>Середнє нормального або експоненціального закону, медіана логнормального, параметр масштабу інших.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>σ of a normal law, σ of the logarithm for a lognormal one, the shape of the others.</source>
      <translation>σ нормального закону, σ логарифма для логнормального, параметр форми інших.</translation>
    </message>
    <message>
      <source>Mean (the field's unit)</source>
      <translation>Середнє (в одиницях поля)</translation>
    </message>
    <message>
      <source>The mean of the fitted law.</source>
      <translation>Середнє підібраного закону.</translation>
    </message>
    <message>
      <source>σ (the field's unit)</source>
      <translation>σ (в одиницях поля)</translation>
    </message>
    <message>
      <source>The standard deviation of the fitted law.</source>
      <translation>Середнє квадратичне відхилення підібраного закону.</translation>
    </message>
    <message>
      <source>Coefficient of variation</source>
      <translation>Коефіцієнт варіації</translation>
    </message>
    <message>
      <source>σ over the mean.</source>
      <translation>σ, поділене на середнє.</translation>
    </message>
    <message>
      <source>Akaike's criterion</source>
      <translation>Критерій Акаіке</translation>
    </message>
    <message>
      <source>The lower, the better the fit. A difference under 2 means little.</source>
      <translation>Що менший, то краща відповідність. Різниця, менша за 2, мало що означає.</translation>
    </message>
    <message>
      <source>Kolmogorov's D</source>
      <translation>D Колмогорова</translation>
    </message>
    <message>
      <source>The largest gap between the sample's distribution and the law's.</source>
      <translation>Найбільше відхилення між розподілом вибірки та законом.</translation>
    </message>
    <message>
      <source>Critical D</source>
      <translation>Критичне D</translation>
    </message>
    <message>
      <source>The classical limit for D. It is too lenient for a law fitted to the same sample.</source>
      <translation>Класична межа для D. Вона надто поблажлива до закону, підібраного за тією самою вибіркою.</translation>
    </message>
    <message>
      <source>Bootstrap p-value</source>
      <translation>Бутстреп-p-значення</translation>
    </message>
    <message>
      <source>How often a sample drawn from the law, and fitted in the same way, gives as large a D.</source>
      <translation>Як часто вибірка, згенерована за цим законом і оброблена так само, дає не менше D.</translation>
    </message>
    <message>
      <source>Pearson's χ²</source>
      <translation>χ² Пірсона</translation>
    </message>
    <message>
      <source>The sum of (observed − expected)² / expected over the classes.</source>
      <translation>Сума (спостережене − очікуване)² / очікуване за всіма інтервалами.</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Ступені вільності</translation>
    </message>
    <message>
      <source>Of Pearson's test. Empty when the sample is too small for it.</source>
      <translation>Для критерію Пірсона. Порожньо, якщо вибірка для нього замала.</translation>
    </message>
    <message>
      <source>Pearson's p-value</source>
      <translation>p-значення Пірсона</translation>
    </message>
    <message>
      <source>The chance of as large a χ² if the law is right.</source>
      <translation>Імовірність не меншого χ², якщо закон правильний.</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>Відхилено</translation>
    </message>
    <message>
      <source>True when the bootstrap p-value is at or under the significance level.</source>
      <translation>Істина, якщо бутстреп-p-значення не перевищує рівня значущості.</translation>
    </message>
    <message>
      <source>Years simulated</source>
      <translation>Змодельовано років</translation>
    </message>
    <message>
      <source>Present where the supply figures are estimates from a simulation, with 95% intervals.</source>
      <translation>Є там, де показники водопостачання — оцінки з моделювання з 95% інтервалами.</translation>
    </message>
    <message>
      <source>Interruptions a year, lower limit</source>
      <translation>Перерв на рік, нижня межа</translation>
    </message>
    <message>
      <source>Interruptions a year, upper limit</source>
      <translation>Перерв на рік, верхня межа</translation>
    </message>
    <message>
      <source>Mean interruption, lower limit (h)</source>
      <translation>Середня перерва, нижня межа (год)</translation>
    </message>
    <message>
      <source>Mean interruption, upper limit (h)</source>
      <translation>Середня перерва, верхня межа (год)</translation>
    </message>
    <message>
      <source>One year in twenty is worse. Empty after fewer than 20 years.</source>
      <translation>Гіршим буває один рік із двадцяти. Порожньо, якщо років менше за 20.</translation>
    </message>
    <message>
      <source>The whole of every interruption of three hours or more.</source>
      <translation>Повна тривалість кожної перерви на три години й більше.</translation>
    </message>
    <message>
      <source>Engine's unavailability (share of time)</source>
      <translation>Розрахунковий коефіцієнт неготовності (частка часу)</translation>
    </message>
    <message>
      <source>The lower bound that the engine gives, with crews unlimited and valves sound.</source>
      <translation>Нижня межа з розрахунку за необмеженої кількості бригад і справних засувок.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/model.py</name>
    <message>
      <source>Link of the EPANET file</source>
      <translation>Ланка файлу EPANET</translation>
    </message>
    <message>
      <source>The model's link that this is a piece of.</source>
      <translation>Ланка моделі, частиною якої є ця.</translation>
    </message>
    <message>
      <source>Ground height (m)</source>
      <translation>Позначка землі (м)</translation>
    </message>
    <message>
      <source>The height that the model gives the node.</source>
      <translation>Позначка, яку вузол має в моделі.</translation>
    </message>
    <message>
      <source>Mean demand (l/s)</source>
      <translation>Середня витрата (л/с)</translation>
    </message>
    <message>
      <source>The demand that the model gives the node.</source>
      <translation>Витрата, яку вузол має в моделі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/network.py</name>
    <message>
      <source>The link's or node's name. An EPANET id is kept as it is.</source>
      <translation>Назва ланки або вузла. Ідентифікатор EPANET зберігається без змін.</translation>
    </message>
    <message>
      <source>From node</source>
      <translation>Початковий вузол</translation>
    </message>
    <message>
      <source>The id of the node at the link's start.</source>
      <translation>Ідентифікатор вузла на початку ланки.</translation>
    </message>
    <message>
      <source>To node</source>
      <translation>Кінцевий вузол</translation>
    </message>
    <message>
      <source>The id of the node at the link's end.</source>
      <translation>Ідентифікатор вузла в кінці ланки.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Тип</translation>
    </message>
    <message>
      <source>What the link, node or problem is.</source>
      <translation>Чим є ланка, вузол або проблема.</translation>
    </message>
    <message>
      <source>Weight (consumers, or m of pipe)</source>
      <translation>Вага (споживачі або м труб)</translation>
    </message>
    <message>
      <source>How much the place counts in the indices: its consumers or, in a network with none, its metres of pipe.</source>
      <translation>Вага місця в показниках: його споживачі або, якщо в мережі їх немає, його метри труб.</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Довжина (м)</translation>
    </message>
    <message>
      <source>Length on the ground.</source>
      <translation>Довжина на місцевості.</translation>
    </message>
    <message>
      <source>Pipe's feature id</source>
      <translation>Ідентифікатор об'єкта труби</translation>
    </message>
    <message>
      <source>The feature of the pipe layer that this comes from.</source>
      <translation>Об'єкт шару труб, з якого це походить.</translation>
    </message>
    <message>
      <source>Only holds a valve or consumer</source>
      <translation>Лише для засувки або споживача</translation>
    </message>
    <message>
      <source>True for a node made only to hold a valve or a consumer.</source>
      <translation>Істина для вузла, створеного лише для розміщення засувки або споживача.</translation>
    </message>
    <message>
      <source>Source or group</source>
      <translation>Джерело або група</translation>
    </message>
    <message>
      <source>The name of the source, or of its group. It names the zone.</source>
      <translation>Назва джерела або його групи. Вона дає назву зоні.</translation>
    </message>
    <message>
      <source>Own name</source>
      <translation>Власна назва</translation>
    </message>
    <message>
      <source>What the utility calls the pipe, valve or source.</source>
      <translation>Як водоканал називає трубу, засувку або джерело.</translation>
    </message>
    <message>
      <source>The street that the pipe is in.</source>
      <translation>Вулиця, якою проходить труба.</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Вузол</translation>
    </message>
    <message>
      <source>The id of the node that the consumer draws from.</source>
      <translation>Ідентифікатор вузла, з якого споживач бере воду.</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Матеріал</translation>
    </message>
    <message>
      <source>The material, as WaterRel understood it.</source>
      <translation>Матеріал, як його розпізнав WaterRel.</translation>
    </message>
    <message>
      <source>Diameter (mm)</source>
      <translation>Діаметр (мм)</translation>
    </message>
    <message>
      <source>The diameter, as WaterRel understood it.</source>
      <translation>Діаметр, як його розпізнав WaterRel.</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Рік прокладання</translation>
    </message>
    <message>
      <source>The year of installation, as WaterRel understood it.</source>
      <translation>Рік прокладання, як його розпізнав WaterRel.</translation>
    </message>
    <message>
      <source>Failure rate (per km a year)</source>
      <translation>Інтенсивність відмов (на км за рік)</translation>
    </message>
    <message>
      <source>Failures per kilometre per year.</source>
      <translation>Відмов на кілометр за рік.</translation>
    </message>
    <message>
      <source>Origin of the rate</source>
      <translation>Походження інтенсивності</translation>
    </message>
    <message>
      <source>Where the rate came from: field, table, material or constant.</source>
      <translation>Звідки взято інтенсивність відмов: поле, таблиця, матеріал або стала.</translation>
    </message>
    <message>
      <source>Failure flow (failures a year)</source>
      <translation>Параметр потоку відмов (відмов за рік)</translation>
    </message>
    <message>
      <source>Rate times length.</source>
      <translation>Інтенсивність відмов, помножена на довжину.</translation>
    </message>
    <message>
      <source>Mean time between failures (h)</source>
      <translation>Середнє напрацювання на відмову (год)</translation>
    </message>
    <message>
      <source>Empty for what never fails.</source>
      <translation>Порожньо для того, що ніколи не відмовляє.</translation>
    </message>
    <message>
      <source>Mean repair time (h)</source>
      <translation>Середня тривалість ремонту (год)</translation>
    </message>
    <message>
      <source>Own availability (share of time)</source>
      <translation>Коефіцієнт готовності (частка часу)</translation>
    </message>
    <message>
      <source>The share of time not under repair.</source>
      <translation>Частка часу поза ремонтом.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Рівень</translation>
    </message>
    <message>
      <source>How much the problem matters: error, warning or info.</source>
      <translation>Важливість проблеми: помилка (error), попередження (warning) або відомості (info).</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Повідомлення</translation>
    </message>
    <message>
      <source>What was found or done, and the remedy.</source>
      <translation>Що виявлено або зроблено та як це виправити.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Шар</translation>
    </message>
    <message>
      <source>The input layer that this comes from.</source>
      <translation>Вхідний шар, з якого це походить.</translation>
    </message>
    <message>
      <source>Feature id</source>
      <translation>Ід. об'єкта</translation>
    </message>
    <message>
      <source>The feature's id in its input layer.</source>
      <translation>Ідентифікатор об'єкта в його вхідному шарі.</translation>
    </message>
    <message>
      <source>Pipe affected (m)</source>
      <translation>Охоплено труб (м)</translation>
    </message>
    <message>
      <source>The length of pipe whose results the problem can change.</source>
      <translation>Довжина труб, результати для яких може змінити ця проблема.</translation>
    </message>
    <message>
      <source>Gap (m)</source>
      <translation>Розрив (м)</translation>
    </message>
    <message>
      <source>The width of the gap, or the distance to the nearest pipe.</source>
      <translation>Ширина розриву або відстань до найближчої труби.</translation>
    </message>
    <message>
      <source>Parameter to set</source>
      <translation>Параметр, який задати</translation>
    </message>
    <message>
      <source>For a doubt: the parameter that gives the other reading.</source>
      <translation>Для сумніву: параметр, що дає інше прочитання.</translation>
    </message>
    <message>
      <source>Value to set</source>
      <translation>Значення, яке задати</translation>
    </message>
    <message>
      <source>For a doubt: what to set that parameter to. Empty: clear it.</source>
      <translation>Для сумніву: яке значення надати цьому параметру. Порожнє: очистити його.</translation>
    </message>
    <message>
      <source>SAIDI now (minutes a year)</source>
      <translation>SAIDI зараз (хвилин на рік)</translation>
    </message>
    <message>
      <source>For a doubt: SAIDI by connection, as the data was read.</source>
      <translation>Для сумніву: SAIDI за зв'язністю, як дані прочитано зараз.</translation>
    </message>
    <message>
      <source>SAIDI if so (minutes a year)</source>
      <translation>SAIDI в такому разі (хвилин на рік)</translation>
    </message>
    <message>
      <source>For a doubt: SAIDI by connection, with the other reading.</source>
      <translation>Для сумніву: SAIDI за зв'язністю за іншого прочитання.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/planning.py</name>
    <message>
      <source>Rank</source>
      <translation>Місце</translation>
    </message>
    <message>
      <source>The place in the list: 1 comes first.</source>
      <translation>Місце у списку: 1 — перше.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Why the row is here, in plain words.</source>
      <translation>Чому цей рядок тут, простими словами.</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Оцінка</translation>
    </message>
    <message>
      <source>True where the figure is an estimate, or its bounds are wide.</source>
      <translation>Так, якщо значення є оцінкою або його межі широкі.</translation>
    </message>
    <message>
      <source>Effect of the shut-off</source>
      <translation>Наслідок відключення</translation>
    </message>
    <message>
      <source>One of: inside, downstream; with a model also dry (connected, but no water) and low (low pressure).</source>
      <translation>Одне з: inside, downstream; з моделлю також dry (зв'язок є, а води немає) і low (низький тиск).</translation>
    </message>
    <message>
      <source>Begins after (h)</source>
      <translation>Починається через (год)</translation>
    </message>
    <message>
      <source>The hours from the start of the shut-off to its effect here.</source>
      <translation>Години від початку відключення до його наслідку в цьому місці.</translation>
    </message>
    <message>
      <source>Saving (weight × minutes a year)</source>
      <translation>Виграш (вага × хвилин на рік)</translation>
    </message>
    <message>
      <source>The customer-minutes saved by the measure, or if this never failed. Simultaneous failures are included.</source>
      <translation>Споживачо-хвилини, заощаджені заходом або якби цей елемент ніколи не відмовляв. Одночасні відмови враховано.</translation>
    </message>
    <message>
      <source>Saving per km (weight × minutes a year)</source>
      <translation>Виграш на км (вага × хвилин на рік)</translation>
    </message>
    <message>
      <source>The saving over the length.</source>
      <translation>Виграш, поділений на довжину.</translation>
    </message>
    <message>
      <source>Due to simultaneous failures (share)</source>
      <translation>Через одночасні відмови (частка)</translation>
    </message>
    <message>
      <source>The share of the saving that a study of one failure at a time would miss.</source>
      <translation>Частка виграшу, яку пропустив би аналіз поодиноких відмов.</translation>
    </message>
    <message>
      <source>Extra loss (weight × minutes a year)</source>
      <translation>Додаткові втрати (вага × хвилин на рік)</translation>
    </message>
    <message>
      <source>The customer-minutes added if the valve won't close, or lost only because both of a pair are down.</source>
      <translation>Споживачо-хвилини, що додаються, якщо засувка не закриється, або втрачаються лише через відмову обох ділянок пари.</translation>
    </message>
    <message>
      <source>Negative where supply gets better.</source>
      <translation>Від'ємна там, де подача води покращується.</translation>
    </message>
    <message>
      <source>Other segment</source>
      <translation>Інша ремонтна ділянка</translation>
    </message>
    <message>
      <source>The second of the pair, or the valve's other side.</source>
      <translation>Друга в парі або інший бік засувки.</translation>
    </message>
    <message>
      <source>Cut off (consumers, or m of pipe)</source>
      <translation>Відрізано (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The weight that only the pair together cuts off, or that a repair cuts off when the valve won't close.</source>
      <translation>Вага, яку відрізає лише пара разом або яку відрізає ремонт, коли засувка не закривається.</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Захід</translation>
    </message>
    <message>
      <source>One of: valve, loop, renewal, opening, widening, storage.</source>
      <translation>Одне з: valve, loop, renewal, opening, widening, storage.</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>Що зробити</translation>
    </message>
    <message>
      <source>The measure in words, without what it saves.</source>
      <translation>Опис заходу без того, що він заощаджує.</translation>
    </message>
    <message>
      <source>How many valves the measure installs.</source>
      <translation>Скільки засувок встановлюється в межах заходу.</translation>
    </message>
    <message>
      <source>Cost (your currency)</source>
      <translation>Вартість (у вашій валюті)</translation>
    </message>
    <message>
      <source>What the measure costs, at the unit costs given.</source>
      <translation>Вартість заходу за заданими одиничними цінами.</translation>
    </message>
    <message>
      <source>Cost so far (your currency)</source>
      <translation>Накопичена вартість (у вашій валюті)</translation>
    </message>
    <message>
      <source>The cost of the plan up to this measure.</source>
      <translation>Вартість плану до цього заходу включно.</translation>
    </message>
    <message>
      <source>Measure's rank</source>
      <translation>Номер заходу</translation>
    </message>
    <message>
      <source>The measure of the plan that made or renewed this.</source>
      <translation>Захід плану, який створив або замінив цей елемент.</translation>
    </message>
    <message>
      <source>Planned pipe</source>
      <translation>Запланована труба</translation>
    </message>
    <message>
      <source>True for a new pipe of a plan. It serves nobody, so its length weighs nothing.</source>
      <translation>Істина для нової труби плану. Вона нікого не обслуговує, тож її довжина не має ваги.</translation>
    </message>
    <message>
      <source>The number of repair crews.</source>
      <translation>Кількість ремонтних бригад.</translation>
    </message>
    <message>
      <source>Elements down</source>
      <translation>Несправних елементів</translation>
    </message>
    <message>
      <source>How many are under repair or waiting for a crew.</source>
      <translation>Скільки елементів ремонтується або чекає на бригаду.</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Імовірність</translation>
    </message>
    <message>
      <source>The chance of this state, or that the fault is found here.</source>
      <translation>Імовірність цього стану або того, що несправність буде знайдено тут.</translation>
    </message>
    <message>
      <source>The share of time with nothing to repair.</source>
      <translation>Частка часу, коли нічого ремонтувати.</translation>
    </message>
    <message>
      <source>Those under repair and those waiting, on average.</source>
      <translation>Ті, що ремонтуються, і ті, що чекають, у середньому.</translation>
    </message>
    <message>
      <source>The chance that a failure finds every crew busy.</source>
      <translation>Імовірність того, що в момент відмови всі бригади зайняті.</translation>
    </message>
    <message>
      <source>The wait for a crew, averaged over all failures.</source>
      <translation>Очікування бригади, усереднене за всіма відмовами.</translation>
    </message>
    <message>
      <source>The share of its time that a crew is at work.</source>
      <translation>Частка часу, коли бригада працює.</translation>
    </message>
    <message>
      <source>Meets the target</source>
      <translation>Відповідає цілі</translation>
    </message>
    <message>
      <source>True where this many crews meet every target given.</source>
      <translation>Істина там, де така кількість бригад відповідає всім заданим цілям.</translation>
    </message>
    <message>
      <source>Inspection time (h)</source>
      <translation>Час огляду (год)</translation>
    </message>
    <message>
      <source>How long it takes to inspect the pipe.</source>
      <translation>Скільки часу займає огляд труби.</translation>
    </message>
    <message>
      <source>Running time (h)</source>
      <translation>Накопичений час (год)</translation>
    </message>
    <message>
      <source>The time spent once this pipe has been inspected.</source>
      <translation>Час, витрачений на момент завершення огляду цієї труби.</translation>
    </message>
    <message>
      <source>Found by now (probability)</source>
      <translation>Знайдено на цей момент (імовірність)</translation>
    </message>
    <message>
      <source>The chance of a find here or earlier in the order.</source>
      <translation>Імовірність знайти несправність тут або раніше за порядком.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/pressure.py</name>
    <message>
      <source>Minutes at low pressure a year</source>
      <translation>Хвилин зі зниженим тиском на рік</translation>
    </message>
    <message>
      <source>Time with water but under the full pressure, because of repairs. It is not part of the minutes without water.</source>
      <translation>Час, коли через ремонти вода є, але тиск нижчий за повний. До хвилин без води не входить.</translation>
    </message>
    <message>
      <source>Lowest normal pressure (m)</source>
      <translation>Найнижчий нормальний тиск (м)</translation>
    </message>
    <message>
      <source>The lowest in the model's run with nothing shut.</source>
      <translation>Найнижчий у розрахунку моделі без відключень.</translation>
    </message>
    <message>
      <source>Dry anyway in the model</source>
      <translation>У моделі без води й без ремонтів</translation>
    </message>
    <message>
      <source>True where the model has too little pressure even with nothing shut. Such a place loses water only with its path.</source>
      <translation>Істина там, де в моделі тиску бракує навіть без відключень. Таке місце втрачає воду лише разом зі шляхом до джерела.</translation>
    </message>
    <message>
      <source>Why it goes dry while connected</source>
      <translation>Чому лишається без води, хоч і приєднане</translation>
    </message>
    <message>
      <source>The cause of most added minutes: too_thin (the way round is too thin, or comes from too low a level), one_way (a pump or valve faces the other way), empty_tank, or switched_off (a control keeps the way round closed).</source>
      <translation>Причина більшості доданих хвилин: too_thin (обхідний шлях затонкий або йде з надто низького рівня), one_way (насос чи клапан спрямований у протилежний бік), empty_tank (порожній резервуар) або switched_off (керування тримає обхідний шлях закритим).</translation>
    </message>
    <message>
      <source>Segment most to blame for pressure</source>
      <translation>Ділянка, найбільш винна у втраті тиску</translation>
    </message>
    <message>
      <source>The segment whose repair adds the most minutes here.</source>
      <translation>Ремонтна ділянка, ремонт якої додає тут найбільше хвилин.</translation>
    </message>
    <message>
      <source>Why its repair dries connected places</source>
      <translation>Чому ремонт лишає без води приєднані місця</translation>
    </message>
    <message>
      <source>The cause of most of what its repair adds: too_thin, one_way, empty_tank or switched_off.</source>
      <translation>Причина більшої частини того, що додає ремонт: too_thin, one_way, empty_tank або switched_off.</translation>
    </message>
    <message>
      <source>How its repair was tried</source>
      <translation>Як випробувано ремонт</translation>
    </message>
    <message>
      <source>One of: alone, in_group (harmless even with others shut), dead_end (needs no run), unsolved, untried (the time ran out), not_in_model.</source>
      <translation>Одне з: alone (окремо), in_group (нешкідливий навіть разом з іншими), dead_end (тупик, розрахунок не потрібен), unsolved (не розраховано), untried (вичерпано час), not_in_model (немає в моделі).</translation>
    </message>
    <message>
      <source>Uncounted risk, at most (weight × minutes a year)</source>
      <translation>Неврахований ризик, щонайбільше (вага × хвилин на рік)</translation>
    </message>
    <message>
      <source>What an unsolved or untried repair would add if it left everyone dry throughout.</source>
      <translation>Що додав би нерозрахований чи невипробуваний ремонт, якби на весь час лишив без води всіх.</translation>
    </message>
    <message>
      <source>Storage in its worst repair (h)</source>
      <translation>Запас у найгіршому ремонті (год)</translation>
    </message>
    <message>
      <source>How long the tank lasts if that repair goes on. Empty if it outlasts 72 hours, or no repair draws it down.</source>
      <translation>На скільки вистачить резервуара, якщо цей ремонт триватиме далі. Порожньо, якщо більш ніж на 72 години або жоден ремонт його не спрацьовує.</translation>
    </message>
    <message>
      <source>Tank's worst repair (segment)</source>
      <translation>Найгірший ремонт для резервуара (ділянка)</translation>
    </message>
    <message>
      <source>The repair that empties the tank soonest.</source>
      <translation>Ремонт, що найшвидше спорожнює резервуар.</translation>
    </message>
    <message>
      <source>Tank's level in its worst repair</source>
      <translation>Рівень резервуара в найгіршому ремонті</translation>
    </message>
    <message>
      <source>The start hour, the repair's hours, the usable depth (m) and volume (m³); then pairs of hour:metres.</source>
      <translation>Година початку, тривалість ремонту в годинах, корисна глибина (м) та об'єм (м³); далі пари година:метри.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/rates.py</name>
    <message>
      <source>Diameter from (mm)</source>
      <translation>Діаметр від (мм)</translation>
    </message>
    <message>
      <source>The least diameter that the row applies to.</source>
      <translation>Найменший діаметр, якого стосується рядок.</translation>
    </message>
    <message>
      <source>Diameter to (mm)</source>
      <translation>Діаметр до (мм)</translation>
    </message>
    <message>
      <source>The greatest diameter that the row applies to.</source>
      <translation>Найбільший діаметр, якого стосується рядок.</translation>
    </message>
    <message>
      <source>Laid from (year)</source>
      <translation>Прокладено від (рік)</translation>
    </message>
    <message>
      <source>The first year of installation that the row applies to.</source>
      <translation>Перший рік прокладання, якого стосується рядок.</translation>
    </message>
    <message>
      <source>Laid to (year)</source>
      <translation>Прокладено до (рік)</translation>
    </message>
    <message>
      <source>The last year of installation that the row applies to.</source>
      <translation>Останній рік прокладання, якого стосується рядок.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/report.py</name>
    <message>
      <source>District</source>
      <translation>Район</translation>
    </message>
    <message>
      <source>The name of the polygon that the results are summed by.</source>
      <translation>Назва полігона, за яким підсумовано результати.</translation>
    </message>
    <message>
      <source>Never supplied (share)</source>
      <translation>Без зв'язку з джерелом (частка)</translation>
    </message>
    <message>
      <source>The share of the weight that has no path to a source.</source>
      <translation>Частка ваги, що не має шляху до джерела.</translation>
    </message>
    <message>
      <source>Minutes without water a year, before</source>
      <translation>Хвилин без води на рік, до зміни</translation>
    </message>
    <message>
      <source>In the earlier results.</source>
      <translation>У попередніх результатах.</translation>
    </message>
    <message>
      <source>Change in minutes without water a year</source>
      <translation>Зміна часу без води (хв на рік)</translation>
    </message>
    <message>
      <source>Interruptions a year, before</source>
      <translation>Перерв на рік, до</translation>
    </message>
    <message>
      <source>Better off (consumers, or m of pipe)</source>
      <translation>Стало краще (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The weight that gains over a minute a year.</source>
      <translation>Вага, що виграє понад хвилину на рік.</translation>
    </message>
    <message>
      <source>Worse off (consumers, or m of pipe)</source>
      <translation>Стало гірше (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The weight that loses a minute a year or more, or its path to a source.</source>
      <translation>Вага, що втрачає хвилину на рік чи більше або свій шлях до джерела.</translation>
    </message>
    <message>
      <source>Looped core's polynomial</source>
      <translation>Поліном кільцевого ядра</translation>
    </message>
    <message>
      <source>The polynomial of the zone's rings alone, without the links that have no way round, and with chains merged.</source>
      <translation>Поліном самих кілець зони, без ланок, що не мають обходу, і з об'єднаними ланцюжками.</translation>
    </message>
    <message>
      <source>Looped core's limit reliability (probability)</source>
      <translation>Гранична надійність кільцевого ядра (імовірність)</translation>
    </message>
    <message>
      <source>The link reliability above which the rings are more reliable than one link: the lower, the better they are meshed. Empty if there are too few rings to have one.</source>
      <translation>Надійність ланки, вище якої кільця надійніші за одну ланку: що вона нижча, то краще закільцьована мережа. Порожньо, якщо кілець для неї замало.</translation>
    </message>
    <message>
      <source>Looped core's links</source>
      <translation>Ланки кільцевого ядра</translation>
    </message>
    <message>
      <source>The links that count in the looped core's polynomial.</source>
      <translation>Ланки, враховані в поліномі кільцевого ядра.</translation>
    </message>
    <message>
      <source>Looped core is exact</source>
      <translation>Кільцеве ядро обчислено точно</translation>
    </message>
    <message>
      <source>False where its curve and limit are estimates.</source>
      <translation>«Ні», якщо його крива й гранична надійність є оцінками.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/results.py</name>
    <message>
      <source>Segment</source>
      <translation>Ремонтна ділянка</translation>
    </message>
    <message>
      <source>The valve segment: what is shut off together for one repair.</source>
      <translation>Ділянка між засувками: усе, що відключають разом для одного ремонту.</translation>
    </message>
    <message>
      <source>The open valves around the segment that have water on their far side.</source>
      <translation>Відкриті засувки навколо ремонтної ділянки, за якими є вода.</translation>
    </message>
    <message>
      <source>Cut off by its repair (consumers, or m of pipe)</source>
      <translation>Відключено під час ремонту (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The weight without water while this alone is repaired, downstream places included.</source>
      <translation>Вага без води, поки ремонтують лише цей елемент, разом із місцями далі за течією.</translation>
    </message>
    <message>
      <source>Risk (weight × minutes a year)</source>
      <translation>Ризик (вага × хвилин на рік)</translation>
    </message>
    <message>
      <source>The weight cut off by its repair, times the minutes of repair a year.</source>
      <translation>Вага, відключена під час ремонту, помножена на хвилини ремонту за рік.</translation>
    </message>
    <message>
      <source>Supply status</source>
      <translation>Стан подачі води</translation>
    </message>
    <message>
      <source>One of: supplied, partly_supplied (a drawn pipe), never_supplied, left_out, no_sources.</source>
      <translation>Одне зі значень: supplied (є подача), partly_supplied (частково; для накресленої труби), never_supplied (без зв'язку з джерелом), left_out (пропущено), no_sources (немає джерел).</translation>
    </message>
    <message>
      <source>Supply availability (share of time)</source>
      <translation>Коефіцієнт готовності подачі (частка часу)</translation>
    </message>
    <message>
      <source>The long-run share of time with water.</source>
      <translation>Усталена частка часу з водою.</translation>
    </message>
    <message>
      <source>Unavailability (share of time)</source>
      <translation>Коефіцієнт неготовності (частка часу)</translation>
    </message>
    <message>
      <source>The long-run share of time without water, simultaneous failures included.</source>
      <translation>Усталена частка часу без води з урахуванням одночасних відмов.</translation>
    </message>
    <message>
      <source>Unavailability, lower bound (share of time)</source>
      <translation>Коефіцієнт неготовності, нижня межа (частка часу)</translation>
    </message>
    <message>
      <source>The true value is proven to be no less. After a simulation: the 95% limit.</source>
      <translation>Доведено, що справжнє значення не менше. Після моделювання: 95% довірча межа.</translation>
    </message>
    <message>
      <source>Unavailability, upper bound (share of time)</source>
      <translation>Коефіцієнт неготовності, верхня межа (частка часу)</translation>
    </message>
    <message>
      <source>The true value is proven to be no more. After a simulation: the 95% limit.</source>
      <translation>Доведено, що справжнє значення не більше. Після моделювання: 95% довірча межа.</translation>
    </message>
    <message>
      <source>Interruptions a year</source>
      <translation>Перерв на рік</translation>
    </message>
    <message>
      <source>How often the water goes off.</source>
      <translation>Як часто зникає вода.</translation>
    </message>
    <message>
      <source>Minutes without water a year</source>
      <translation>Хвилин без води на рік</translation>
    </message>
    <message>
      <source>Unavailability times the minutes in a year.</source>
      <translation>Коефіцієнт неготовності, помножений на кількість хвилин у році.</translation>
    </message>
    <message>
      <source>Mean interruption (h)</source>
      <translation>Середня перерва (год)</translation>
    </message>
    <message>
      <source>How long the water stays off, on average.</source>
      <translation>Скільки в середньому немає води.</translation>
    </message>
    <message>
      <source>Bounds are wide</source>
      <translation>Межі широкі</translation>
    </message>
    <message>
      <source>True where the calculation could not get within 1% of the true value. The figures shown are then too low.</source>
      <translation>Так, якщо розрахунок не наблизився до справжнього значення на 1%. Тоді показані значення занижені.</translation>
    </message>
    <message>
      <source>Added by pressure (minutes a year)</source>
      <translation>Додано через тиск (хвилин на рік)</translation>
    </message>
    <message>
      <source>Estimated minutes without water while the place is still connected. They are included in wr_min_yr.</source>
      <translation>Оцінка хвилин без води, коли місце ще має зв'язок із джерелом. Вони входять до wr_min_yr.</translation>
    </message>
    <message>
      <source>Added by pressure (interruptions a year)</source>
      <translation>Додано через тиск (перерв на рік)</translation>
    </message>
    <message>
      <source>Estimated interruptions while the place is still connected. They are included in wr_freq.</source>
      <translation>Оцінка перерв, коли місце ще має зв'язок із джерелом. Вони входять до wr_freq.</translation>
    </message>
    <message>
      <source>Dry though connected during its repair (consumers, or m of pipe)</source>
      <translation>Без води попри зв'язок під час ремонту (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The estimated weight that stays connected and gets no water, as a mean over the repair. Included in wr_lost.</source>
      <translation>Оцінка ваги, що залишається приєднаною й не отримує води, у середньому за ремонт. Входить до wr_lost.</translation>
    </message>
    <message>
      <source>Network's stamp</source>
      <translation>Мітка мережі</translation>
    </message>
    <message>
      <source>The same on the links and nodes that belong together. Leave it empty on new ones.</source>
      <translation>Однакова в ланок і вузлів, що належать одне одному. У нових залишайте її порожньою.</translation>
    </message>
    <message>
      <source>What the weight counts</source>
      <translation>Що означає вага</translation>
    </message>
    <message>
      <source>The field that gave the weights. Empty where each consumer counts 1.</source>
      <translation>Поле, з якого взято ваги. Порожнє, якщо кожен споживач важить 1.</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Зона</translation>
    </message>
    <message>
      <source>The supply zone.</source>
      <translation>Зона живлення.</translation>
    </message>
    <message>
      <source>Zone at the far end</source>
      <translation>Зона на дальньому кінці</translation>
    </message>
    <message>
      <source>On a tie between two zones, the zone at the link's end.</source>
      <translation>Для перемички між двома зонами — зона в кінці ланки.</translation>
    </message>
    <message>
      <source>Boundary (share of the link)</source>
      <translation>Межа (частка ланки)</translation>
    </message>
    <message>
      <source>On a tie, how far along it the zones meet.</source>
      <translation>Для перемички — де вздовж неї сходяться зони.</translation>
    </message>
    <message>
      <source>The nodes that count in the zone's polynomial.</source>
      <translation>Вузли, що враховуються в поліномі зони.</translation>
    </message>
    <message>
      <source>The links that count in the zone's polynomial, or that the segment holds.</source>
      <translation>Ланки, що враховуються в поліномі зони або входять до ремонтної ділянки.</translation>
    </message>
    <message>
      <source>Rings</source>
      <translation>Кільця</translation>
    </message>
    <message>
      <source>The number of independent loops.</source>
      <translation>Кількість незалежних кілець.</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Частини</translation>
    </message>
    <message>
      <source>The zone's unconnected pieces. With more than one it is never connected.</source>
      <translation>Незв'язані частини зони. Якщо їх більше однієї, зона ніколи не буває зв'язною.</translation>
    </message>
    <message>
      <source>Spanning trees</source>
      <translation>Кістякові дерева</translation>
    </message>
    <message>
      <source>The ways to connect the zone with no link to spare.</source>
      <translation>Способи зв'язати зону без жодної зайвої ланки.</translation>
    </message>
    <message>
      <source>Working states</source>
      <translation>Працездатні стани</translation>
    </message>
    <message>
      <source>The combinations of failed links that leave the zone connected.</source>
      <translation>Сполучення відмов ланок, за яких зона залишається зв'язною.</translation>
    </message>
    <message>
      <source>Reliability polynomial</source>
      <translation>Поліном надійності</translation>
    </message>
    <message>
      <source>The chance that the zone is connected when each link is up with chance r.</source>
      <translation>Імовірність зв'язності зони, коли кожна ланка працює з імовірністю r.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Точний</translation>
    </message>
    <message>
      <source>False where the zone was too hard, and its curve is an estimate.</source>
      <translation>Хибність там, де зона виявилася надто складною, а її крива є оцінкою.</translation>
    </message>
    <message>
      <source>Limit reliability (probability)</source>
      <translation>Гранична надійність (імовірність)</translation>
    </message>
    <message>
      <source>The link reliability above which the zone as a whole is more reliable than one link. 1 if there is none.</source>
      <translation>Надійність ланки, вище за яку зона в цілому надійніша за одну ланку. 1, якщо такої немає.</translation>
    </message>
    <message>
      <source>All nodes connected (probability)</source>
      <translation>Усі вузли зв'язані (імовірність)</translation>
    </message>
    <message>
      <source>The chance that the zone is connected, with each link at its own availability.</source>
      <translation>Імовірність зв'язності зони, коли кожна ланка має власний коефіцієнт готовності.</translation>
    </message>
    <message>
      <source>Error of the estimate (probability)</source>
      <translation>Похибка оцінки (імовірність)</translation>
    </message>
    <message>
      <source>With 95% confidence, the estimate is this close.</source>
      <translation>З довірчою ймовірністю 95% оцінка відхиляється не більше ніж на стільки.</translation>
    </message>
    <message>
      <source>The weighted mean of interruptions a year.</source>
      <translation>Середньозважена кількість перерв на рік.</translation>
    </message>
    <message>
      <source>The weighted mean of minutes without water a year.</source>
      <translation>Середньозважена кількість хвилин без води на рік.</translation>
    </message>
    <message>
      <source>The mean length of an interruption: SAIDI over SAIFI.</source>
      <translation>Середня тривалість перерви: SAIDI, поділений на SAIFI.</translation>
    </message>
    <message>
      <source>The weighted mean share of time with water.</source>
      <translation>Середньозважена частка часу з водою.</translation>
    </message>
    <message>
      <source>What the weights are: consumers or length.</source>
      <translation>Що є вагами: споживачі (consumers) чи довжина (length).</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/frames.py</name>
    <message>
      <source>Layer '{layer}' has no field '{field}'.</source>
      <translation>У шарі «{layer}» немає поля «{field}».</translation>
    </message>
    <message>
      <source>Choose one of its fields: {fields}</source>
      <translation>Виберіть одне з його полів: {fields}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/problems.py</name>
    <message>
      <source>Doubts about the data or the settings</source>
      <translation>Сумніви щодо даних або налаштувань</translation>
    </message>
    <message>
      <source>Closed valves that are on no pipe, so that water passes them</source>
      <translation>Закриті засувки, що не стоять на жодній трубі, тож вода їх минає</translation>
    </message>
    <message>
      <source>Closed valves exactly on a tee, whose pipe was guessed</source>
      <translation>Закриті засувки точно на трійнику, трубу яких визначено за припущенням</translation>
    </message>
    <message>
      <source>Parts that no pipe joins to the rest</source>
      <translation>Частини, не з'єднані з рештою мережі</translation>
    </message>
    <message>
      <source>Parts behind closed valves</source>
      <translation>Частини за закритими засувками</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>Розриви</translation>
    </message>
    <message>
      <source>Ends that just miss another pipe</source>
      <translation>Кінці, що трохи не збігаються з іншою трубою</translation>
    </message>
    <message>
      <source>Crossings not joined</source>
      <translation>Нез'єднані перетини</translation>
    </message>
    <message>
      <source>Joints parted because the pipes are at different heights</source>
      <translation>З'єднання, розділені через різну висоту труб</translation>
    </message>
    <message>
      <source>Further pipe ends that a source feeds</source>
      <translation>Додаткові кінці труб, які живить джерело</translation>
    </message>
    <message>
      <source>Services that meet the mains twice</source>
      <translation>Вводи, що двічі прилягають до магістралей</translation>
    </message>
    <message>
      <source>Ends joined</source>
      <translation>З'єднані кінці</translation>
    </message>
    <message>
      <source>Lines drawn twice</source>
      <translation>Лінії, накреслені двічі</translation>
    </message>
    <message>
      <source>Pipes that may be copies</source>
      <translation>Труби, що можуть бути копіями</translation>
    </message>
    <message>
      <source>Features with no usable geometry</source>
      <translation>Об'єкти без придатної геометрії</translation>
    </message>
    <message>
      <source>Features too far from any pipe</source>
      <translation>Об'єкти, задалекі від усіх труб</translation>
    </message>
    <message>
      <source>Valves moved onto a pipe</source>
      <translation>Засувки, перенесені на трубу</translation>
    </message>
    <message>
      <source>Valves on pipes that are filtered out</source>
      <translation>Засувки на відфільтрованих трубах</translation>
    </message>
    <message>
      <source>Valves drawn twice</source>
      <translation>Засувки, накреслені двічі</translation>
    </message>
    <message>
      <source>Sources at the same place as another</source>
      <translation>Джерела в тому самому місці, що й інші</translation>
    </message>
    <message>
      <source>Valves whose side was guessed</source>
      <translation>Засувки, бік яких визначено за припущенням</translation>
    </message>
    <message>
      <source>Doubtful node ids</source>
      <translation>Сумнівні ідентифікатори вузлів</translation>
    </message>
    <message>
      <source>Doubtful pipe ids</source>
      <translation>Сумнівні ідентифікатори труб</translation>
    </message>
    <message>
      <source>Lengths missing from the field</source>
      <translation>Довжини, яких немає в полі</translation>
    </message>
    <message>
      <source>Weights missing from the field</source>
      <translation>Ваги, яких немає в полі</translation>
    </message>
    <message>
      <source>Materials not recognised</source>
      <translation>Нерозпізнані матеріали</translation>
    </message>
    <message>
      <source>Materials with no rate</source>
      <translation>Матеріали без інтенсивності відмов</translation>
    </message>
    <message>
      <source>Values that can't be read</source>
      <translation>Значення, які не вдалося прочитати</translation>
    </message>
    <message>
      <source>One-way links taken as two-way</source>
      <translation>Односторонні ланки, прийняті за двосторонні</translation>
    </message>
    <message>
      <source>Closed links</source>
      <translation>Закриті ланки</translation>
    </message>
    <message>
      <source>Closed links taken as open</source>
      <translation>Закриті ланки, прийняті за відкриті</translation>
    </message>
    <message>
      <source>Negative demands</source>
      <translation>Від'ємне водоспоживання</translation>
    </message>
    <message>
      <source>Pressure left out, because the model is faulty</source>
      <translation>Тиск не враховано, бо модель хибна</translation>
    </message>
    <message>
      <source>No source</source>
      <translation>Немає джерела</translation>
    </message>
    <message>
      <source>Units not stated</source>
      <translation>Не вказано одиниці</translation>
    </message>
    <message>
      <source>Lines of the file that can't be read</source>
      <translation>Рядки файлу, які не вдалося прочитати</translation>
    </message>
    <message>
      <source>Very few valves</source>
      <translation>Дуже мало засувок</translation>
    </message>
    <message>
      <source>Pipes too narrow to be real</source>
      <translation>Неправдоподібно вузькі труби</translation>
    </message>
    <message>
      <source>Valves throttled almost shut</source>
      <translation>Майже повністю прикриті засувки</translation>
    </message>
    <message>
      <source>Closed pumps taken as standby</source>
      <translation>Вимкнені насоси, прийняті за резервні</translation>
    </message>
    <message>
      <source>Left out of the hydraulic model</source>
      <translation>Не ввійшло до гідравлічної моделі</translation>
    </message>
    <message>
      <source>The model's pressures were not checked</source>
      <translation>Тиски в моделі не перевірено</translation>
    </message>
    <message>
      <source>A model that EPANET can't solve</source>
      <translation>Модель, яку EPANET не може розрахувати</translation>
    </message>
    <message>
      <source>Demands assumed</source>
      <translation>Прийняте водоспоживання</translation>
    </message>
    <message>
      <source>Demands that may be in another unit</source>
      <translation>Водоспоживання, можливо, в інших одиницях</translation>
    </message>
    <message>
      <source>Diameters assumed</source>
      <translation>Прийняті діаметри</translation>
    </message>
    <message>
      <source>Roughness assumed</source>
      <translation>Прийнята шорсткість</translation>
    </message>
    <message>
      <source>Heights assumed</source>
      <translation>Прийняті висоти</translation>
    </message>
    <message>
      <source>Heights that disagree</source>
      <translation>Висоти, що не узгоджуються</translation>
    </message>
    <message>
      <source>Water levels assumed</source>
      <translation>Прийняті рівні води</translation>
    </message>
    <message>
      <source>Tank depths assumed</source>
      <translation>Прийняті глибини резервуарів</translation>
    </message>
    <message>
      <source>Tank levels outside the tank</source>
      <translation>Рівні води поза межами резервуара</translation>
    </message>
    <message>
      <source>Sources taken never to run dry</source>
      <translation>Джерела, прийняті за невичерпні</translation>
    </message>
    <message>
      <source>Tanks that nothing fills</source>
      <translation>Резервуари, які ніщо не наповнює</translation>
    </message>
    <message>
      <source>Tanks that run empty in the new model</source>
      <translation>Резервуари, що спорожнюються в новій моделі</translation>
    </message>
    <message>
      <source>Pumps that lift nothing in the model</source>
      <translation>Насоси, що не створюють напору в моделі</translation>
    </message>
    <message>
      <source>Pumps or reducing valves whose pipe was guessed</source>
      <translation>Насоси або редукційні клапани, трубу яких обрано навмання</translation>
    </message>
    <message>
      <source>Pumps or reducing valves whose direction was assumed</source>
      <translation>Насоси або редукційні клапани з прийнятим напрямком</translation>
    </message>
    <message>
      <source>Pumps or reducing valves with an open way round</source>
      <translation>Насоси або редукційні клапани з відкритим обходом</translation>
    </message>
    <message>
      <source>Pumps or reducing valves that feed nothing</source>
      <translation>Насоси або редукційні клапани, що нічого не живлять</translation>
    </message>
    <message>
      <source>Settings of reducing valves assumed</source>
      <translation>Прийняті уставки редукційних клапанів</translation>
    </message>
    <message>
      <source>Valve settings that may be in another unit</source>
      <translation>Уставки клапанів, можливо, в інших одиницях</translation>
    </message>
    <message>
      <source>Pump controls assumed</source>
      <translation>Прийняте керування насосами</translation>
    </message>
    <message>
      <source>Pressure zones that are open to each other</source>
      <translation>Не розділені зони тиску</translation>
    </message>
    <message>
      <source>Places that water can't reach in the model</source>
      <translation>Місця, куди в моделі не доходить вода</translation>
    </message>
    <message>
      <source>Places with too low a pressure</source>
      <translation>Місця із занизьким тиском</translation>
    </message>
    <message>
      <source>Places with too high a pressure</source>
      <translation>Місця із зависоким тиском</translation>
    </message>
    <message>
      <source>A model with no demand</source>
      <translation>Модель без водоспоживання</translation>
    </message>
    <message>
      <source>Hours with no hydraulic balance</source>
      <translation>Години без гідравлічного балансу</translation>
    </message>
    <message>
      <source>Tanks that run empty with nothing shut</source>
      <translation>Резервуари, що спорожнюються без жодних відключень</translation>
    </message>
    <message>
      <source>Nodes that are dry with nothing shut</source>
      <translation>Вузли без води за відсутності відключень</translation>
    </message>
    <message>
      <source>Features that the model lacks</source>
      <translation>Об'єкти, яких немає в моделі</translation>
    </message>
    <message>
      <source>Links that only the model has</source>
      <translation>Ланки, які є лише в моделі</translation>
    </message>
    <message>
      <source>Repairs that EPANET could not solve</source>
      <translation>Ремонти, які EPANET не зміг розрахувати</translation>
    </message>
    <message>
      <source>Repairs not tried in the time allowed</source>
      <translation>Ремонти, не перевірені за відведений час</translation>
    </message>
    <message>
      <source>Repairs that the model lacks</source>
      <translation>Ремонти, яких немає в моделі</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/selection.py</name>
    <message>
      <source>feature id</source>
      <translation>ідентифікатор об'єкта</translation>
    </message>
    <message>
      <source>Layer '{layer}' has {count} features, but the mask has {length}. Give one value for each.</source>
      <translation>У шарі «{layer}» об'єктів: {count}, а в масці значень: {length}. Задайте одне значення для кожного.</translation>
    </message>
    <message>
      <source>Layer '{layer}': choose features by a mask, a field's name or a list of ids.</source>
      <translation>Шар «{layer}»: вибирайте об'єкти маскою, назвою поля або списком ідентифікаторів.</translation>
    </message>
    <message>
      <source>Layer '{layer}': a condition needs true or false for each feature.</source>
      <translation>Шар «{layer}»: умова має давати істину або хибність для кожного об'єкта.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no feature whose {field} is '{id}'. Give such ids, or true or false for each.</source>
      <translation>У шарі «{layer}» немає об'єкта, в якого {field} дорівнює «{id}». Задайте такі ідентифікатори або «так» чи «ні» для кожного.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/codes.py</name>
    <message>
      <source>Normal</source>
      <translation>Нормальний</translation>
    </message>
    <message>
      <source>Lognormal</source>
      <translation>Логнормальний</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>Експоненціальний</translation>
    </message>
    <message>
      <source>Weibull</source>
      <translation>Вейбулла</translation>
    </message>
    <message>
      <source>Gamma</source>
      <translation>Гамма</translation>
    </message>
    <message>
      <source>Always the mean</source>
      <translation>Завжди середнє</translation>
    </message>
    <message>
      <source>Maximum likelihood</source>
      <translation>Максимальна правдоподібність</translation>
    </message>
    <message>
      <source>Probability paper</source>
      <translation>Імовірнісна сітка</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Враховано</translation>
    </message>
    <message>
      <source>Left out by the filter</source>
      <translation>Вилучено фільтром</translation>
    </message>
    <message>
      <source>No date that can be used</source>
      <translation>Немає придатної дати</translation>
    </message>
    <message>
      <source>Outside the period</source>
      <translation>Поза періодом</translation>
    </message>
    <message>
      <source>No pipe found</source>
      <translation>Трубу не знайдено</translation>
    </message>
    <message>
      <source>Its pipe is filtered out, or has no length</source>
      <translation>Трубу вилучено фільтром, або вона не має довжини</translation>
    </message>
    <message>
      <source>Earlier than its pipe</source>
      <translation>Раніше за прокладання труби</translation>
    </message>
    <message>
      <source>Repeats another record</source>
      <translation>Повторює інший запис</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/distributions/fit.py</name>
    <message>
      <source>The significance level must be between 0 and 1, and the seed 0 or more.</source>
      <translation>Рівень значущості має бути між 0 і 1, а початкове число — не меншим за 0.</translation>
    </message>
    <message>
      <source>Left out, because the field has values of 0 or less: {laws}. Filter such values out to try them.</source>
      <translation>Не розглянуто, бо поле має значення, не більші за 0: {laws}. Щоб їх випробувати, відфільтруйте такі значення.</translation>
    </message>
    <message>
      <source>Best fit: {law}.</source>
      <translation>Найкращий закон: {law}.</translation>
    </message>
    <message>
      <source>The tests reject every law. The values may mix several kinds of event: fit each kind alone.</source>
      <translation>Критерії відхиляють усі закони. Можливо, у значеннях змішано кілька видів подій: підберіть закон для кожного окремо.</translation>
    </message>
    <message>
      <source>A count must be a whole number.</source>
      <translation>Кількість має бути цілим числом.</translation>
    </message>
    <message>
      <source>That is too large to be a time.</source>
      <translation>Це забагато для значення часу.</translation>
    </message>
    <message>
      <source>Too many observations. The most allowed: {most}.</source>
      <translation>Забагато спостережень. Дозволено щонайбільше: {most}.</translation>
    </message>
    <message>
      <source>Layer '{layer}', field '{field}': a fit needs at least three times that have ended, not all the same.</source>
      <translation>Шар «{layer}», поле «{field}»: потрібно щонайменше три завершені проміжки часу, не всі однакові.</translation>
    </message>
    <message>
      <source>Features left out for an empty value: {count}.</source>
      <translation>Об'єктів, не врахованих через порожнє значення: {count}.</translation>
    </message>
    <message>
      <source>The sample is small, so the tests can seldom tell one law from another.</source>
      <translation>Вибірка мала, тож критерії рідко можуть відрізнити один закон від іншого.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/backtest.py</name>
    <message>
      <source>Fitted on {early}, the worst-ranked tenth of the length held {share} of the breaks of {later}.</source>
      <translation>За оцінкою на даних {early} на найгіршу десяту частину довжини припало {share} пошкоджень {later}.</translation>
    </message>
    <message>
      <source>The back-test must begin inside the period, {period}, and after its first year.</source>
      <translation>Ретроспективна перевірка має починатися в межах періоду {period} і після його першого року.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/breaks.py</name>
    <message>
      <source>Matching by distance needs geometry in both layers. Choose the id field in the pipes and the breaks.</source>
      <translation>Для прив'язки за відстанню потрібна геометрія в обох шарах. Виберіть поле ідентифікатора в трубах і в пошкодженнях.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no break with a date in field '{field}'. Check the field and the filter.</source>
      <translation>Шар «{layer}» не має жодного пошкодження з датою в полі «{field}». Перевірте поле й фільтр.</translation>
    </message>
    <message>
      <source>No pipe has the id '{id}'. Correct it, unless that pipe has been removed.</source>
      <translation>Немає труби з ідентифікатором «{id}». Виправте його, якщо цю трубу не було демонтовано.</translation>
    </message>
    <message>
      <source>The break has neither a pipe id nor a place to match it by. Give it one.</source>
      <translation>Пошкодження не має ні ідентифікатора труби, ні розташування для прив'язки. Задайте одне з них.</translation>
    </message>
    <message>
      <source>The nearest pipe is {gap} m away. Move the break, or allow a longer distance.</source>
      <translation>Найближча труба — за {gap} м. Перемістіть пошкодження або дозвольте більшу відстань.</translation>
    </message>
    <message>
      <source>'{value}' is not a date. Correct it.</source>
      <translation>«{value}» не є датою. Виправте значення.</translation>
    </message>
    <message>
      <source>The break of {date} is earlier than its pipe, laid in {year}. It was probably on a pipe since replaced.</source>
      <translation>Пошкодження від {date} сталося раніше, ніж трубу проклали ({year}). Імовірно, воно було на трубі, яку відтоді замінили.</translation>
    </message>
    <message>
      <source>Another record describes the same break, so this one is not counted.</source>
      <translation>Те саме пошкодження описує інший запис, тож цей не враховано.</translation>
    </message>
    <message>
      <source>Layer '{layer}': no break can be counted. {summary}. Check the id fields, the distance allowed and the layers' CRS.</source>
      <translation>Шар «{layer}»: не можна врахувати жодного пошкодження. {summary}. Перевірте поля ідентифікаторів, дозволену відстань і системи координат шарів.</translation>
    </message>
    <message>
      <source>Break records, {period}. {summary}.</source>
      <translation>Записи пошкоджень, {period}. {summary}.</translation>
    </message>
    <message>
      <source>Breaks with no pipe or no date: {count}. If they were on pipes still in service, the rates should be {share} higher. The problems layer lists them.</source>
      <translation>Пошкоджень без труби або без дати: {count}. Якщо вони були на трубах, що досі працюють, інтенсивності мають бути на {share} вищими. Їх перелічено в шарі проблем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/fit.py</name>
    <message>
      <source>Fitted rates are projected to {year}.</source>
      <translation>Оцінені інтенсивності спрогнозовано на {year} рік.</translation>
    </message>
    <message>
      <source>Fitted rates are means over the period.</source>
      <translation>Оцінені інтенсивності є середніми за період.</translation>
    </message>
    <message>
      <source>Fitted rates are those to expect in {period}: {share} of the mean of the records.</source>
      <translation>Оцінені інтенсивності — очікувані у {period} рр.: {share} від середнього за записами.</translation>
    </message>
    <message>
      <source>The records show no trend to project with: that takes {years} years and {breaks} breaks. Leave the planning year empty.</source>
      <translation>Записи не дають тренду для прогнозу: для цього потрібно {years} років і {breaks} пошкоджень. Залиште розрахунковий рік порожнім.</translation>
    </message>
    <message>
      <source>The planning year must be within {most} years of the records.</source>
      <translation>Розрахунковий рік має бути не далі ніж за {most} років від записів.</translation>
    </message>
    <message>
      <source>The trend can't be told from none, so the projected rates are only a best guess.</source>
      <translation>Тренд не відрізняється значуще від нуля, тож прогнозні інтенсивності лише орієнтовні.</translation>
    </message>
    <message>
      <source>Rates fell over the period, and the projection assumes that they go on falling.</source>
      <translation>Протягом періоду інтенсивності спадали, і прогноз припускає, що вони спадатимуть далі.</translation>
    </message>
    <message>
      <source>All pipes: {rate} breaks per km a year, with a 95% interval from {low} to {high}.</source>
      <translation>Усі труби: {rate} пошкодження на км за рік, 95% інтервал від {low} до {high}.</translation>
    </message>
    <message>
      <source>There are too few breaks in the early or the later years for a back-test.</source>
      <translation>У ранніх або пізніх роках замало пошкоджень для ретроспективної перевірки.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/forecast.py</name>
    <message>
      <source>Breaks to expect in the three years after the records ({period}): about {breaks}, and 9 times in 10 from {low} to {high}.</source>
      <translation>Очікувана кількість пошкоджень за три роки після записів ({period}): близько {breaks}, а в 9 випадках із 10 — від {low} до {high}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/inventory.py</name>
    <message>
      <source>Layer '{layer}' has no pipe with a length that counts.</source>
      <translation>Шар «{layer}» не має жодної врахованої труби з довжиною.</translation>
    </message>
    <message>
      <source>Field '{field}' has over {most} different values. Choose the field that holds the material.</source>
      <translation>Поле «{field}» має понад {most} різних значень. Виберіть поле з матеріалом.</translation>
    </message>
    <message>
      <source>Pipes with no length, and so no failure flow: {count}.</source>
      <translation>Труб без довжини, а отже й без параметра потоку відмов: {count}.</translation>
    </message>
    <message>
      <source>Pipes with no known installation, taken to have served throughout: {count}.</source>
      <translation>Труб із невідомою датою прокладання, для яких прийнято службу протягом усього періоду: {count}.</translation>
    </message>
    <message>
      <source>Pipes with no known diameter, fitted as a class: {count}.</source>
      <translation>Труб із невідомим діаметром, оцінених як окремий клас: {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/options.py</name>
    <message>
      <source>Choose the field that holds the date of each break.</source>
      <translation>Виберіть поле з датою кожного пошкодження.</translation>
    </message>
    <message>
      <source>To match by id, choose the id field in both the pipes and the breaks.</source>
      <translation>Для прив'язки за ідентифікатором виберіть його поле і в трубах, і в пошкодженнях.</translation>
    </message>
    <message>
      <source>For repair times, choose the field that holds the end of each repair too.</source>
      <translation>Для тривалості ремонту виберіть також поле з кінцем кожного ремонту.</translation>
    </message>
    <message>
      <source>'{value}' is not one of: {known}.</source>
      <translation>«{value}» не є одним зі значень: {known}.</translation>
    </message>
    <message>
      <source>Choose either the mean of the whole period or a planning year, not both.</source>
      <translation>Виберіть або середнє за весь період, або рік планування, але не обидва.</translation>
    </message>
    <message>
      <source>The distance, the days and the longest repair must be numbers that are 0 or more.</source>
      <translation>Відстань, кількість днів і найдовший ремонт мають бути числами, не меншими за 0.</translation>
    </message>
    <message>
      <source>{year} is not a year. Enter all four digits, or leave it empty.</source>
      <translation>{year} не є роком. Введіть усі чотири цифри або залиште порожнім.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/period.py</name>
    <message>
      <source>No break falls in the years chosen. The records run from {first} to {last}.</source>
      <translation>На вибрані роки не припадає жодне пошкодження. Записи охоплюють час від {first} до {last}.</translation>
    </message>
    <message>
      <source>The period, {period}, was inferred from the records. If early years were recorded only in part, the rates come out too low: enter the first and last years that are complete.</source>
      <translation>Період {period} визначено за записами. Якщо в ранні роки записували не все, інтенсивності занижено: введіть перший і останній роки з повними записами.</translation>
    </message>
    <message>
      <source>Years left out because they seem to be recorded only in part: {years}.</source>
      <translation>Роки, які не враховано, бо записи за них, схоже, неповні: {years}.</translation>
    </message>
    <message>
      <source>Years in the period with few records or none: {years}. If records are missing, the rates are too low.</source>
      <translation>Роки періоду, у яких записів мало або немає: {years}. Якщо записів бракує, інтенсивності занижено.</translation>
    </message>
    <message>
      <source>The dates give no months. If {year} is not complete, the forecast is too low: enter the last year.</source>
      <translation>У датах немає місяців. Якщо {year} рік неповний, прогноз занижений: вкажіть останній рік.</translation>
    </message>
    <message>
      <source>The period is under three years, so one hard or mild winter can decide the rates.</source>
      <translation>Період коротший за три роки, тож інтенсивності може визначити одна сувора чи м'яка зима.</translation>
    </message>
    <message>
      <source>The records stop in {month}, well before the period ends. The forecast takes them to end there, but the observed rates are too low: enter the last year that is complete.</source>
      <translation>Записи обриваються в {month}, задовго до кінця періоду. Прогноз це враховує, але спостережені інтенсивності занижені: вкажіть останній повний рік.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/repairs.py</name>
    <message>
      <source>'{value}' is not a duration. Write it as 2.5, 2:30 or 150 min.</source>
      <translation>«{value}» не є тривалістю. Запишіть її як 2,5, 2:30 або 150 хв.</translation>
    </message>
    <message>
      <source>A repair time of {hours} h is not used: it must be above 0 and at most {most} h.</source>
      <translation>Тривалість ремонту {hours} год не використано: вона має бути більшою за 0 і не більшою за {most} год.</translation>
    </message>
    <message>
      <source>Repair times used: {count}. Set aside as unlikely: {odd}.</source>
      <translation>Використано значень тривалості ремонту: {count}. Відкинуто як неправдоподібні: {odd}.</translation>
    </message>
    <message>
      <source>That is too few for a mean, so no repair times are written.</source>
      <translation>Цього замало для середнього, тож тривалість ремонту не записано.</translation>
    </message>
    <message>
      <source>Repairs whose start or end has no time of day, and so gives no repair time: {count}.</source>
      <translation>Ремонтів, у яких початок або кінець не має часу доби, тож тривалість невідома: {count}.</translation>
    </message>
    <message>
      <source>The repair times look like whole jobs, reinstatement included, or are in another unit: {share} are a day or more, where a mean of about {usual} h is usual. If the water was not off for so long, leave these fields out: they would overstate the time without water.</source>
      <translation>Тривалості ремонтів схожі на час усіх робіт разом із відновленням покриття або подані в іншій одиниці: {share} становлять добу чи більше, тоді як звичайне середнє — близько {usual} год. Якщо води не було менше часу, не задавайте ці поля: вони завищать час без води.</translation>
    </message>
    <message>
      <source>Half of the repairs took {median} h or less. Check the unit.</source>
      <translation>Половина ремонтів тривала {median} год або менше. Перевірте одиницю.</translation>
    </message>
    <message>
      <source>{share} of the repair times are {hours} h. That may be a form's default, and not a measurement.</source>
      <translation>{share} тривалостей ремонту дорівнюють {hours} год. Це може бути типове значення у формі, а не вимірювання.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/simulation/estimates.py</name>
    <message>
      <source>That is too long a run for this network. The most years allowed: {most}.</source>
      <translation>Це надто довге моделювання для цієї мережі. Найбільша дозволена кількість років: {most}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/simulation/events.py</name>
    <message>
      <source>The crews cannot keep up: the queue of breaks grew past {limit}. The repairs alone would keep {busy:.1f} crews busy. Allow more crews.</source>
      <translation>Бригади не встигають: черга пошкоджень перевищила {limit}. Середня кількість бригад, зайнятих самими ремонтами, становила б {busy:.1f}. Збільште кількість бригад.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/simulation/options.py</name>
    <message>
      <source>'{law}' is not a law. Use one of: {known}.</source>
      <translation>«{law}» не є законом. Використайте один із: {known}.</translation>
    </message>
    <message>
      <source>The coefficient of variation must be from {low:g} to {high:g}.</source>
      <translation>Коефіцієнт варіації має бути від {low:g} до {high:g}.</translation>
    </message>
    <message>
      <source>Use the table that 'Fit a distribution' made.</source>
      <translation>Використайте таблицю, створену інструментом «Підібрати розподіл».</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no features.</source>
      <translation>Шар «{layer}» не має об'єктів.</translation>
    </message>
    <message>
      <source>The years, the seed and the crews must be whole numbers, and the years at least 1.</source>
      <translation>Кількість років, початкове число й кількість бригад мають бути цілими, а років — щонайменше 1.</translation>
    </message>
    <message>
      <source>The chance that a valve fails to close must be from 0 to 1.</source>
      <translation>Імовірність незакриття засувки має бути від 0 до 1.</translation>
    </message>
    <message>
      <source>The valves' break rate and repair time must be numbers that are 0 or more.</source>
      <translation>Частота поломок і тривалість ремонту засувок мають бути числами, не меншими за 0.</translation>
    </message>
    <message>
      <source>Times to failure must be random. Choose another law for them.</source>
      <translation>Напрацювання до відмови має бути випадковим. Виберіть для нього інший закон.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/simulation/simulate.py</name>
    <message>
      <source>This tool counts connection alone, so what pressure had added is taken off the layers.</source>
      <translation>Цей інструмент ураховує лише зв'язок, тож додане через тиск вилучено з шарів.</translation>
    </message>
    <message>
      <source>No consumer or pipe has a path to a source. Look for gaps and closed valves.</source>
      <translation>Жоден споживач чи труба не має шляху до джерела. Шукайте розриви й закриті засувки.</translation>
    </message>
    <message>
      <source>The network has no isolation valves, so the options for valves have no effect.</source>
      <translation>У мережі немає засувок, тож параметри засувок ні на що не впливають.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no supplied node with the id '{node}'. Enter a value of its field wr_id.</source>
      <translation>Шар «{layer}» не має вузла з водою з ідентифікатором «{node}». Введіть значення його поля wr_id.</translation>
    </message>
    <message>
      <source>Years simulated: {years}. Breaks: {count}.</source>
      <translation>Змодельовано років: {years}. Пошкоджень: {count}.</translation>
    </message>
    <message>
      <source>{index}: {value:.4g}, with a 95% interval from {low:.4g} to {high:.4g}. Computed with crews unlimited and valves sound, it is {exact:.4g}.</source>
      <translation>{index}: {value:.4g}, 95% інтервал від {low:.4g} до {high:.4g}. Розрахунок за необмежених бригад і справних засувок дає {exact:.4g}.</translation>
    </message>
    <message>
      <source>So few breaks give wide intervals. Simulate more years.</source>
      <translation>Така мала кількість пошкоджень дає широкі інтервали. Змоделюйте більше років.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/files.py</name>
    <message>
      <source>File '{file}': name one of its layers: {layers}. In a command, write FILE:LAYER.</source>
      <translation>Файл «{file}»: укажіть один із його шарів: {layers}. У команді пишіть FILE:LAYER.</translation>
    </message>
    <message>
      <source>It must give true or false for each feature.</source>
      <translation>Вона має давати «істина» або «хибність» для кожного об'єкта.</translation>
    </message>
    <message>
      <source>Text values go in single quotes.</source>
      <translation>Текстові значення беруть в одинарні лапки.</translation>
    </message>
    <message>
      <source>Layer '{layer}': correct the condition {condition}.</source>
      <translation>Шар «{layer}»: виправте умову {condition}.</translation>
    </message>
    <message>
      <source>'{file}' is a folder. Name a file.</source>
      <translation>«{file}» є текою. Укажіть файл.</translation>
    </message>
    <message>
      <source>File '{file}' is open in another program. Close it there.</source>
      <translation>Файл «{file}» відкрито в іншій програмі. Закрийте його там.</translation>
    </message>
    <message>
      <source>File '{file}' can't be written: {cause}</source>
      <translation>Не вдається записати файл «{file}»: {cause}</translation>
    </message>
    <message>
      <source>File '{file}' has letters that can't be read. Name its encoding, such as cp1251.</source>
      <translation>У файлі «{file}» є літери, які не вдається прочитати. Укажіть його кодування, наприклад cp1251.</translation>
    </message>
    <message>
      <source>File '{file}' has no .cpg file, and was read as {encoding}.</source>
      <translation>Файл «{file}» не має файлу .cpg, тож його прочитано як {encoding}.</translation>
    </message>
    <message>
      <source>File '{file}' is not in UTF-8, and was read as {encoding}.</source>
      <translation>Файл «{file}» не в кодуванні UTF-8, тому його прочитано як {encoding}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/export.py</name>
    <message>
      <source>The layers lack what a hydraulic model needs.</source>
      <translation>У шарах бракує того, що потрібно для гідравлічної моделі.</translation>
    </message>
    <message>
      <source>The model has {length} km of pipe. Reservoirs: {reservoirs}. Tanks: {tanks}. Pumps: {pumps}. Reducing valves: {valves}. It is not calibrated: compare its pressures with some that you have measured.</source>
      <translation>У моделі {length} км труб. Резервуарів: {reservoirs}. Баків: {tanks}. Насосів: {pumps}. Редукційних клапанів: {valves}. Її не відкалібровано: порівняйте її тиски з виміряними.</translation>
    </message>
    <message>
      <source>{length} km of pipe have no path to a source, and are not in the model.</source>
      <translation>{length} км труб не мають шляху до джерела й не ввійшли до моделі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/faults.py</name>
    <message>
      <source>The pressures of the model were not checked. {remedy}</source>
      <translation>Тиски в моделі не перевірено. {remedy}</translation>
    </message>
    <message>
      <source>EPANET can't solve the model. {cause}</source>
      <translation>EPANET не може розрахувати модель. {cause}</translation>
    </message>
    <message>
      <source>Tanks that are empty at some time with nothing broken. Check their levels, volume and feed: {ids}.</source>
      <translation>Баки, які часом порожні навіть без аварій. Перевірте їхні рівні, об’єм і живлення: {ids}.</translation>
    </message>
    <message>
      <source>The model is at fault for {share} of the demand: with nothing broken, the pressure there is under {least} m or over {most} m. Mend the layers before you rely on figures with pressure.</source>
      <translation>Модель хибна для {share} водоспоживання: навіть без аварій тиск там нижчий за {least} м або вищий за {most} м. Виправте шари, перш ніж покладатися на показники з урахуванням тиску.</translation>
    </message>
    <message>
      <source>With nothing broken, consumers have from {least} to {most} m of pressure over {hours} hours.</source>
      <translation>Без аварій споживачі мають від {least} до {most} м тиску протягом {hours} год.</translation>
    </message>
    <message>
      <source>Near node '{node}': {fault}</source>
      <translation>Біля вузла «{node}»: {fault}</translation>
    </message>
    <message>
      <source>Sources {high} at {top} m and {low} at {bottom} m are joined by open pipes, so one would drain into the other. A reducing valve, a pump or a closed valve between two pressure zones is likely missing.</source>
      <translation>Джерела {high} на рівні {top} м і {low} на рівні {bottom} м з’єднано відкритими трубами, тож одне витікало б в інше. Імовірно, між двома зонами тиску бракує редукційного клапана, насоса або закритої засувки.</translation>
    </message>
    <message>
      <source>no water gets here, as a pump or reducing valve faces the other way. Draw it as a line along the flow.</source>
      <translation>вода сюди не доходить, бо насос або редукційний клапан спрямовано в інший бік. Накресліть його лінією за напрямком потоку.</translation>
    </message>
    <message>
      <source>Its height, {height} m, is far from its neighbours'. Check it.</source>
      <translation>Його позначка, {height} м, дуже відрізняється від сусідніх. Перевірте її.</translation>
    </message>
    <message>
      <source>The level of source {name} was assumed, and is too low. Give it.</source>
      <translation>Рівень джерела {name} прийнято за припущенням, і він занизький. Задайте його.</translation>
    </message>
    <message>
      <source>At {height} m it stands too high for the highest source, {name} at {level} m. A pump or a source is likely missing, or a level is wrong.</source>
      <translation>На позначці {height} м він зависоко для найвищого джерела, {name} на рівні {level} м. Імовірно, бракує насоса чи джерела, або рівень хибний.</translation>
    </message>
    <message>
      <source>Tank {name} runs empty.</source>
      <translation>Бак {name} спорожнюється.</translation>
    </message>
    <message>
      <source>The pump or reducing valve that feeds it gives too little, or the pipes are too narrow.</source>
      <translation>Насос або редукційний клапан, що його живить, дає замало, або труби завузькі.</translation>
    </message>
    <message>
      <source>It stands only a little below source {name}. Check its height and that level.</source>
      <translation>Він лише трохи нижче за джерело {name}. Перевірте його позначку й цей рівень.</translation>
    </message>
    <message>
      <source>The pipes to it are too narrow for the demand. Check diameters, demands, units and gaps.</source>
      <translation>Труби до нього завузькі для такої витрати. Перевірте діаметри, витрати, одиниці й розриви.</translation>
    </message>
    <message>
      <source>with nothing broken, the pressure falls to {metres} m. {cause}</source>
      <translation>навіть без аварій тиск падає до {metres} м. {cause}</translation>
    </message>
    <message>
      <source>It lies {metres} m below source {name}. A reducing valve between two pressure zones is likely missing, or heights and levels differ in unit or datum.</source>
      <translation>Він на {metres} м нижче за джерело {name}. Імовірно, між двома зонами тиску бракує редукційного клапана, або позначки й рівні мають різні одиниці чи системи висот.</translation>
    </message>
    <message>
      <source>The pump or reducing valve that feeds it gives too much. Check its figures and their units.</source>
      <translation>Насос або редукційний клапан, що його живить, дає забагато. Перевірте його параметри та їхні одиниці.</translation>
    </message>
    <message>
      <source>with nothing broken, the pressure rises to {metres} m. {cause}</source>
      <translation>навіть без аварій тиск зростає до {metres} м. {cause}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/junctions.py</name>
    <message>
      <source>Consumers that are far from every node, and draw nothing in the model: {ids}.</source>
      <translation>Споживачі, далекі від усіх вузлів, які в моделі не беруть води: {ids}.</translation>
    </message>
    <message>
      <source>{where}: its node is not among the nodes. Use consumers, links and nodes from the same run.</source>
      <translation>{where}: його вузла немає серед вузлів. Використовуйте споживачів, ланки й вузли з одного запуску.</translation>
    </message>
    <message>
      <source>Demands are from field '{field}'.</source>
      <translation>Витрати взято з поля «{field}».</translation>
    </message>
    <message>
      <source>Demands are {litres} litres a day for each unit of weight.</source>
      <translation>Витрати становлять {litres} л на добу на одиницю ваги.</translation>
    </message>
    <message>
      <source>Demands follow the consumers' weights.</source>
      <translation>Витрати розподілено за вагами споживачів.</translation>
    </message>
    <message>
      <source>Most consumers weigh 1 or less, so the model takes each as one person. If they are households or meters, it draws too little and pressure looks safer than it is. Give the total demand, or a demand field.</source>
      <translation>Більшість споживачів мають вагу 1 або менше, тож модель вважає кожного однією особою. Якщо це домогосподарства чи лічильники, водоспоживання занижене, і тиск здається надійнішим, ніж є. Задайте загальне водоспоживання або поле витрати.</translation>
    </message>
    <message>
      <source>There are no consumers, so demands follow the length of pipe.</source>
      <translation>Споживачів немає, тож витрати розподілено за довжиною труб.</translation>
    </message>
    <message>
      <source>Demands: there are none. Add the consumers, or give the network's total demand.</source>
      <translation>Витрати: їх немає. Додайте споживачів або задайте загальне водоспоживання мережі.</translation>
    </message>
    <message>
      <source>No node that has a path to a source has a demand. Check the consumers and their fields.</source>
      <translation>Жоден вузол, що має шлях до джерела, не має витрати. Перевірте споживачів та їхні поля.</translation>
    </message>
    <message>
      <source>The network draws {total} m³ a day, and {peak} times the mean in its peak hour. Compare that with what your sources deliver, losses included, and give the total demand if it differs.</source>
      <translation>Мережа споживає {total} м³ на добу, а в годину пік — у {peak} раза більше за середнє. Порівняйте це з подачею ваших джерел разом із втратами й, якщо є різниця, задайте загальне водоспоживання.</translation>
    </message>
    <message>
      <source>Consumers with no demand, which the model gives the demand per person times their weight: {ids}.</source>
      <translation>Споживачі без витрати, яким модель дає норму на особу, помножену на їхню вагу: {ids}.</translation>
    </message>
    <message>
      <source>By field '{field}', a typical consumer draws {litres} litres a day. Check the unit of the demands.</source>
      <translation>За полем «{field}» типовий споживач бере {litres} л на добу. Перевірте одиницю витрат.</translation>
    </message>
    <message>
      <source>Ground heights: they are known at {count} of {nodes} nodes, which are within 500 m of {share} of the network. A Z of 0 is no height. Choose the consumers' height field, or an elevation raster.</source>
      <translation>Позначки землі: вони відомі в {count} з {nodes} вузлів, у межах 500 м від яких лежить {share} мережі. Z, що дорівнює 0, не є позначкою. Виберіть поле позначки споживачів або растр висот.</translation>
    </message>
    <message>
      <source>Nodes' heights: {field} from the consumers' field, {raster} from the raster, {z} from the pipes' Z, and {rest} interpolated along the pipes. A height of exactly 0 counts as empty.</source>
      <translation>Позначки вузлів: {field} з поля споживачів, {raster} з растра, {z} із Z труб і {rest} інтерпольовано вздовж труб. Позначка рівно 0 вважається порожньою.</translation>
    </message>
    <message>
      <source>Nodes with consumers whose height is a guess, being far from any that is known: {ids}.</source>
      <translation>Вузли зі споживачами, позначка яких лише припущена, бо вони далеко від усіх відомих: {ids}.</translation>
    </message>
    <message>
      <source>The links were not built from layer '{layer}'. Choose the pipes that they were built from.</source>
      <translation>Ланки побудовано не з шару «{layer}». Виберіть труби, з яких їх побудовано.</translation>
    </message>
    <message>
      <source>the consumers' field</source>
      <translation>поля споживачів</translation>
    </message>
    <message>
      <source>the raster</source>
      <translation>растра</translation>
    </message>
    <message>
      <source>the pipes' Z</source>
      <translation>Z труб</translation>
    </message>
    <message>
      <source>Heights from {one} and from {other} typically differ by {metres} m, so the second were not used. Check their units and datum.</source>
      <translation>Позначки з {one} і з {other} зазвичай різняться на {metres} м, тож другі не використано. Перевірте їхні одиниці й систему висот.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/layout.py</name>
    <message>
      <source>Layer '{layer}' has no source that feeds a pipe, so no model can be made. Add the sources.</source>
      <translation>У шарі «{layer}» немає джерела, що живить трубу, тож модель створити неможливо. Додайте джерела.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/options.py</name>
    <message>
      <source>The model's demands, roughness, tank depth and tolerance must be above 0.</source>
      <translation>Витрати, шорсткість, глибина бака й допуск моделі мають бути більшими за 0.</translation>
    </message>
    <message>
      <source>The daily pattern needs 24 numbers that are 0 or more, one for each hour, with spaces between.</source>
      <translation>Добовий графік потребує 24 невід’ємних чисел, по одному на кожну годину, через пробіл.</translation>
    </message>
    <message>
      <source>Choose the field of the tanks' volume: without it, no tank can run dry.</source>
      <translation>Виберіть поле об’єму баків: без нього жоден бак не може спорожніти.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/parameters.py</name>
    <message>
      <source>Field of a source's water level</source>
      <translation>Поле рівня води джерела</translation>
    </message>
    <message>
      <source>The water's level above the datum. For a pumped well, the ground's height plus the pressure. Empty: the source's Z.</source>
      <translation>Рівень води в системі висот. Для свердловини з насосом — позначка землі плюс напір. Порожньо: Z джерела.</translation>
    </message>
    <message>
      <source>Field of a consumer's ground height</source>
      <translation>Поле позначки землі споживача</translation>
    </message>
    <message>
      <source>Where it is empty, the raster is used, and then the pipes' Z.</source>
      <translation>Де воно порожнє, береться растр, а далі Z труб.</translation>
    </message>
    <message>
      <source>Elevation raster</source>
      <translation>Растр висот</translation>
    </message>
    <message>
      <source>Ground heights in its first band, in any CRS.</source>
      <translation>Позначки землі в його першому каналі, у будь-якій системі координат.</translation>
    </message>
    <message>
      <source>Field of a consumer's demand</source>
      <translation>Поле витрати споживача</translation>
    </message>
    <message>
      <source>The mean demand, in litres a second unless you choose another unit. Empty: from the weight.</source>
      <translation>Середня витрата в літрах за секунду, якщо не вибрано іншої одиниці. Порожньо: за вагою.</translation>
    </message>
    <message>
      <source>Unit of heights</source>
      <translation>Одиниця позначок</translation>
    </message>
    <message>
      <source>For the heights, the raster, Z, the levels, and the tanks' bottoms and depths.</source>
      <translation>Для позначок, растра, Z, рівнів, а також дна й глибини баків.</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Метри</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Фути</translation>
    </message>
    <message>
      <source>Unit of the demand field</source>
      <translation>Одиниця поля витрати</translation>
    </message>
    <message>
      <source>Billing records are often in m³ a year.</source>
      <translation>Дані обліку часто подано в м³ на рік.</translation>
    </message>
    <message>
      <source>Litres a second</source>
      <translation>Літри за секунду</translation>
    </message>
    <message>
      <source>m³ an hour</source>
      <translation>м³ на годину</translation>
    </message>
    <message>
      <source>m³ a day</source>
      <translation>м³ на добу</translation>
    </message>
    <message>
      <source>m³ a year</source>
      <translation>м³ на рік</translation>
    </message>
    <message>
      <source>m³ a second</source>
      <translation>м³ за секунду</translation>
    </message>
    <message>
      <source>US gallons a minute</source>
      <translation>Галони США за хвилину</translation>
    </message>
    <message>
      <source>Demand per person (litres a day)</source>
      <translation>Водоспоживання на особу (л на добу)</translation>
    </message>
    <message>
      <source>Times the weight, for a consumer with no demand of its own.</source>
      <translation>Множиться на вагу споживача, який не має власної витрати.</translation>
    </message>
    <message>
      <source>Total demand (m³ a day)</source>
      <translation>Загальне водоспоживання (м³ на добу)</translation>
    </message>
    <message>
      <source>What your sources deliver, losses included. If given, all demands are scaled to it.</source>
      <translation>Подача ваших джерел разом із втратами. Якщо задано, усі витрати масштабуються до неї.</translation>
    </message>
    <message>
      <source>Roughness of unknown materials (C)</source>
      <translation>Шорсткість невідомих матеріалів (C)</translation>
    </message>
    <message>
      <source>The Hazen-Williams C of the pipes that no field or table has a value for.</source>
      <translation>Коефіцієнт C Хазена — Вільямса для труб, значення для яких немає ні в полі, ні в таблиці.</translation>
    </message>
    <message>
      <source>Roughness field (C)</source>
      <translation>Поле шорсткості (C)</translation>
    </message>
    <message>
      <source>Each pipe's own Hazen-Williams C. Where it is empty, a table by material and age is used.</source>
      <translation>Власний коефіцієнт C Хазена — Вільямса кожної труби. Де воно порожнє, береться таблиця за матеріалом і віком.</translation>
    </message>
    <message>
      <source>Daily pattern of demand</source>
      <translation>Добовий графік водоспоживання</translation>
    </message>
    <message>
      <source>The demand in each hour from midnight: 24 numbers on any scale. Empty: that of a town of homes.</source>
      <translation>Водоспоживання в кожну годину від півночі: 24 числа в будь-якому масштабі. Порожньо: графік житлової забудови.</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Баки</translation>
    </message>
    <message>
      <source>The layer that holds the tanks' figures, which may be that of the sources. Each tank must be a source.</source>
      <translation>Шар із параметрами баків; ним може бути шар джерел. Кожен бак має бути джерелом.</translation>
    </message>
    <message>
      <source>Field of a tank's volume (m³)</source>
      <translation>Поле об’єму бака (м³)</translation>
    </message>
    <message>
      <source>Between empty and full. A source with no volume never runs dry.</source>
      <translation>Між порожнім і повним. Джерело без об’єму ніколи не вичерпується.</translation>
    </message>
    <message>
      <source>Field of a tank's bottom</source>
      <translation>Поле позначки дна бака</translation>
    </message>
    <message>
      <source>The level when empty, above the datum. Empty: the source's level less the depth.</source>
      <translation>Рівень порожнього бака в системі висот. Порожньо: рівень джерела мінус глибина.</translation>
    </message>
    <message>
      <source>Field of a tank's depth</source>
      <translation>Поле глибини бака</translation>
    </message>
    <message>
      <source>The depth of the water when the tank is full.</source>
      <translation>Глибина води в повному баку.</translation>
    </message>
    <message>
      <source>Usual depth of a tank (m)</source>
      <translation>Звичайна глибина бака (м)</translation>
    </message>
    <message>
      <source>For the tanks whose depth is not given.</source>
      <translation>Для баків, глибину яких не задано.</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Насоси</translation>
    </message>
    <message>
      <source>Points on their pipes, or short lines drawn along them the way that the water goes.</source>
      <translation>Точки на своїх трубах або короткі лінії вздовж них, накреслені за напрямком руху води.</translation>
    </message>
    <message>
      <source>Pumps that count</source>
      <translation>Насоси, які враховувати</translation>
    </message>
    <message>
      <source>For a layer that holds other things too. Empty: all count.</source>
      <translation>Для шару, що містить також інші об’єкти. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Pumps on standby</source>
      <translation>Резервні насоси</translation>
    </message>
    <message>
      <source>They start only when the nearest tank is nearly empty.</source>
      <translation>Вони вмикаються, лише коли найближчий бак майже порожній.</translation>
    </message>
    <message>
      <source>Field of a pump's flow (l/s)</source>
      <translation>Поле подачі насоса (л/с)</translation>
    </message>
    <message>
      <source>At the pump's duty point.</source>
      <translation>У робочій точці насоса.</translation>
    </message>
    <message>
      <source>Field of a pump's head (m)</source>
      <translation>Поле напору насоса (м)</translation>
    </message>
    <message>
      <source>Field of a pump's power (kW)</source>
      <translation>Поле потужності насоса (кВт)</translation>
    </message>
    <message>
      <source>What it gives to the water: the motor's power times the efficiency. For a pump with no flow and head.</source>
      <translation>Корисна потужність: потужність двигуна, помножена на ККД. Для насоса без подачі й напору.</translation>
    </message>
    <message>
      <source>Reducing valves</source>
      <translation>Редукційні клапани</translation>
    </message>
    <message>
      <source>Reducing valves that count</source>
      <translation>Редукційні клапани, які враховувати</translation>
    </message>
    <message>
      <source>Field of a reducing valve's setting (m)</source>
      <translation>Поле уставки редукційного клапана (м)</translation>
    </message>
    <message>
      <source>The pressure that it holds downstream. Empty: enough to give the highest consumer 30 m.</source>
      <translation>Тиск, який він тримає після себе. Порожньо: такий, щоб найвищий споживач мав 30 м.</translation>
    </message>
    <message>
      <source>Tolerance for pumps and reducing valves (m)</source>
      <translation>Допуск для насосів і редукційних клапанів (м)</translation>
    </message>
    <message>
      <source>One that is farther from every pipe is left out and listed as a problem.</source>
      <translation>Об'єкт, що лежить далі від усіх труб, пропускається й заноситься до проблем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/pipes.py</name>
    <message>
      <source>Diameters: layer '{layer}' has none. Choose the diameter field and its unit.</source>
      <translation>Діаметри: у шарі «{layer}» їх немає. Виберіть поле діаметра та його одиницю.</translation>
    </message>
    <message>
      <source>Pipes with no diameter, which the model takes from the narrowest pipe nearby. Fill it in: {ids}.</source>
      <translation>Труби без діаметра, який модель бере від найвужчої труби поблизу. Заповніть його: {ids}.</translation>
    </message>
    <message>
      <source>Roughness (Hazen-Williams C): {own} km from the field, {table} km from the built-in table by material and age, of which {undated} km have no year and count as old, and {rest} km at {constant}. Diameters are taken as bores, which flatters plastic pipes that are named by their outside.</source>
      <translation>Шорсткість (C Хазена — Вільямса): {own} км із поля, {table} км із вбудованої таблиці за матеріалом і віком, з яких {undated} км не мають року і вважаються старими, та {rest} км зі значенням {constant}. Діаметри прийнято за внутрішні, що завищує пропускну здатність пластикових труб, позначених зовнішнім діаметром.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/sources.py</name>
    <message>
      <source>Tanks with no depth, which the model gives the usual one: {ids}.</source>
      <translation>Баки без глибини, яким модель дає звичайну: {ids}.</translation>
    </message>
    <message>
      <source>Water levels: these sources have none, and no Z: {names}. Choose the field of their level above the datum. For a pumped well, enter the ground's height plus the pressure.</source>
      <translation>Рівні води: ці джерела не мають ні рівня, ні Z: {names}. Виберіть поле їхнього рівня в системі висот. Для свердловини з насосом введіть позначку землі плюс напір.</translation>
    </message>
    <message>
      <source>Sources with no level, for which the model takes their Z. If that is the ground, give the level: {ids}.</source>
      <translation>Джерела без рівня, для яких модель бере їхнє Z. Якщо це позначка землі, задайте рівень: {ids}.</translation>
    </message>
    <message>
      <source>Sources with no level and no Z, which the model puts at the height of their pipe. Give it: {ids}.</source>
      <translation>Джерела без рівня і без Z, які модель ставить на позначку їхньої труби. Задайте рівень: {ids}.</translation>
    </message>
    <message>
      <source>Tanks whose level is not between their bottom and their top, and was moved to the nearer: {ids}.</source>
      <translation>Баки, рівень яких не лежить між дном і верхом, тож його зсунуто до ближчого з них: {ids}.</translation>
    </message>
    <message>
      <source>Sources with no volume, which keep their level and never run dry: {ids}.</source>
      <translation>Джерела без об’єму, які тримають свій рівень і ніколи не вичерпуються: {ids}.</translation>
    </message>
    <message>
      <source>Tanks that are not among the sources, or share one, and are not in the model. Add them there: {ids}.</source>
      <translation>Баки, яких немає серед джерел або які ділять одне джерело; до моделі вони не ввійшли. Додайте їх до джерел: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/stations.py</name>
    <message>
      <source>{where}: a pump needs its flow and head, or its power. Choose those fields and fill them in.</source>
      <translation>{where}: насосу потрібні подача й напір або потужність. Виберіть ці поля й заповніть їх.</translation>
    </message>
    <message>
      <source>The settings in field '{field}' look like bar. They are read as metres: 1 bar is 10.2 m.</source>
      <translation>Уставки в полі «{field}» схожі на бари. Їх прочитано як метри: 1 бар — це 10,2 м.</translation>
    </message>
    <message>
      <source>Links that are pumps but are not in the layer of pumps, so they lift nothing in the model: {ids}.</source>
      <translation>Ланки, що є насосами, але відсутні в шарі насосів, тож у моделі не створюють напору: {ids}.</translation>
    </message>
    <message>
      <source>pump {feature}</source>
      <translation>насос {feature}</translation>
    </message>
    <message>
      <source>valve {feature}</source>
      <translation>клапан {feature}</translation>
    </message>
    <message>
      <source>Pumps or reducing valves with an open way round them. A closed valve may be missing: {ids}.</source>
      <translation>Насоси або редукційні клапани з відкритим обхідним шляхом. Можливо, бракує закритої засувки: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or reducing valves drawn as points. A pump was taken to face away from its source and towards the higher water level, a valve towards the lower. To say otherwise, draw it as a line: {ids}.</source>
      <translation>Насоси або редукційні клапани, накреслені точками. Насос спрямовано від його джерела до вищого рівня води, клапан — до нижчого. Щоб задати інакше, накресліть його лінією: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or reducing valves that feed nothing. Check which pipe each stands on: {ids}.</source>
      <translation>Насоси або редукційні клапани, які нічого не живлять. Перевірте, на якій трубі стоїть кожен: {ids}.</translation>
    </message>
    <message>
      <source>Reducing valves with no setting, which were set to give 30 m to the highest consumer behind them: {ids}.</source>
      <translation>Редукційні клапани без уставки, налаштовані так, щоб найвищий споживач за ними мав 30 м: {ids}.</translation>
    </message>
    <message>
      <source>Pumps that the model starts and stops by the level of a tank that they fill: {ids}.</source>
      <translation>Насоси, які модель вмикає й вимикає за рівнем бака, що вони наповнюють: {ids}.</translation>
    </message>
    <message>
      <source>Standby pumps with no tank to start them, which stay off in the model: {ids}.</source>
      <translation>Резервні насоси без бака, що їх вмикав би; у моделі вони лишаються вимкненими: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or reducing valves that are too far from any pipe, and are not in the model. Move them: {ids}.</source>
      <translation>Насоси або редукційні клапани, надто далекі від усіх труб; до моделі вони не ввійшли. Пересуньте їх: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or reducing valves on a tee, which were put on its widest pipe. Move each onto its own: {ids}.</source>
      <translation>Насоси або редукційні клапани на трійнику, поставлені на його найширшу трубу. Пересуньте кожен на його власну: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or reducing valves on pipes that no source feeds, which are not in the model: {ids}.</source>
      <translation>Насоси або редукційні клапани на трубах, яких не живить жодне джерело; до моделі вони не ввійшли: {ids}.</translation>
    </message>
    <message>
      <source>Tanks that no higher source or pump fills, so the model keeps their level, and pressure looks safer than it is. Add what feeds them: {ids}.</source>
      <translation>Баки, яких не наповнює ні вище джерело, ні насос, тож модель тримає їхній рівень сталим, і тиск здається надійнішим, ніж є. Додайте те, що їх живить: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/writer.py</name>
    <message>
      <source>The id '{id}' is too long for EPANET. Shorten it by four characters.</source>
      <translation>Ідентифікатор «{id}» задовгий для EPANET. Скоротіть його на чотири символи.</translation>
    </message>
    <message>
      <source>{where}: EPANET needs an id of its own, of at most 31 letters, with no space, semicolon or quote.</source>
      <translation>{where}: для EPANET потрібен власний ідентифікатор до 31 символу, без пробілів, крапок з комою чи лапок.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/dates.py</name>
    <message>
      <source>Its day and month can be read either way. Say which comes first.</source>
      <translation>День і місяць тут можна прочитати двояко. Укажіть, що стоїть першим.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/diameters.py</name>
    <message>
      <source>The diameters in field '{field}' look like millimetres. Check the unit.</source>
      <translation>Діаметри в полі «{field}» схожі на міліметри. Перевірте одиницю.</translation>
    </message>
    <message>
      <source>The diameters in field '{field}' look like metres. Check the unit.</source>
      <translation>Діаметри в полі «{field}» схожі на метри. Перевірте одиницю.</translation>
    </message>
    <message>
      <source>The diameters in field '{field}' look like inches. Check the unit.</source>
      <translation>Діаметри в полі «{field}» схожі на дюйми. Перевірте одиницю.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/lengths.py</name>
    <message>
      <source>Check it.</source>
      <translation>Перевірте його.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/material_names.py</name>
    <message>
      <source>Cast iron</source>
      <translation>Сірий чавун</translation>
    </message>
    <message>
      <source>Ductile iron</source>
      <translation>Високоміцний чавун</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Сталь</translation>
    </message>
    <message>
      <source>Galvanised steel</source>
      <translation>Оцинкована сталь</translation>
    </message>
    <message>
      <source>Stainless steel</source>
      <translation>Неіржавна сталь</translation>
    </message>
    <message>
      <source>Asbestos cement</source>
      <translation>Азбестоцемент</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Бетон</translation>
    </message>
    <message>
      <source>PVC</source>
      <translation>ПВХ</translation>
    </message>
    <message>
      <source>Oriented PVC</source>
      <translation>Орієнтований ПВХ</translation>
    </message>
    <message>
      <source>Polyethylene</source>
      <translation>Поліетилен</translation>
    </message>
    <message>
      <source>Polypropylene</source>
      <translation>Поліпропілен</translation>
    </message>
    <message>
      <source>Glass-reinforced plastic</source>
      <translation>Склопластик</translation>
    </message>
    <message>
      <source>Plastic</source>
      <translation>Пластмаса</translation>
    </message>
    <message>
      <source>Copper</source>
      <translation>Мідь</translation>
    </message>
    <message>
      <source>Lead</source>
      <translation>Свинець</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/materials.py</name>
    <message>
      <source>Field '{field}' has more than {limit} different values. Choose the field that holds the material.</source>
      <translation>Поле «{field}» має понад {limit} різних значень. Виберіть поле, у якому записано матеріал.</translation>
    </message>
    <message>
      <source>'AC' can mean asbestos cement or steel (acier, acero). Judging by the other names it was read as: {material}. If that is wrong, write the name in full.</source>
      <translation>«AC» може означати азбестоцемент або сталь (acier, acero). З огляду на інші назви це прочитано як: {material}. Якщо це не так, напишіть назву повністю.</translation>
    </message>
    <message>
      <source>{names} laid after {year} may be ductile iron, but other pipes are called so, and it was read as grey cast iron. If it is ductile, write that.</source>
      <translation>{names}, укладений після {year} року, може бути високоміцним чавуном, але так названо інші труби, тож його прочитано як сірий чавун. Якщо він високоміцний, так і напишіть.</translation>
    </message>
    <message>
      <source>{names} was read as grey cast iron up to {year}, and as ductile iron after it. Where that is wrong, write the name in full.</source>
      <translation>{names} прочитано як сірий чавун до {year} року включно і як високоміцний після нього. Де це не так, напишіть назву повністю.</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Невідомо</translation>
    </message>
    <message>
      <source>Field '{field}' is in {encoding} but was opened in another encoding. Its materials were read rightly; to mend the other fields, set the encoding in the layer's properties, under Source.</source>
      <translation>Поле «{field}» записано в {encoding}, але відкрито в іншому кодуванні. Матеріали прочитано правильно; щоб виправити інші поля, задайте кодування у властивостях шару, у розділі «Джерело».</translation>
    </message>
    <message>
      <source>Field '{field}' has letters that can't be read, as in a shapefile with no .cpg file. Set the encoding (for Cyrillic, usually Windows-1251) in the layer's properties, under Source.</source>
      <translation>У полі «{field}» є літери, які не вдається прочитати, як у шейп-файлі без файлу .cpg. Задайте кодування (для кирилиці зазвичай Windows-1251) у властивостях шару, у розділі «Джерело».</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/parameters.py</name>
    <message>
      <source>Tick '{option}'.</source>
      <translation>Позначте «{option}».</translation>
    </message>
    <message>
      <source>Leave '{option}' empty.</source>
      <translation>Залиште «{option}» порожнім.</translation>
    </message>
    <message>
      <source>Set '{option}' to: {value}</source>
      <translation>Задайте для «{option}»: {value}</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Кілометри</translation>
    </message>
    <message>
      <source>Miles</source>
      <translation>Милі</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Сантиметри</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Міліметри</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>Дюйми</translation>
    </message>
    <message>
      <source>Ends with the same node id are joined, and ends with different ids are not.</source>
      <translation>Кінці з однаковим ідентифікатором вузла з'єднуються, а з різними — ні.</translation>
    </message>
    <message>
      <source>The id of the pipe to attach to. Where it is empty, the nearest pipe is used.</source>
      <translation>Ідентифікатор труби, до якої приєднати об'єкт. Якщо він порожній, береться найближча труба.</translation>
    </message>
    <message>
      <source>For the pipes that no field or table has a value for.</source>
      <translation>Для труб, для яких немає значення ні в полі, ні в таблиці.</translation>
    </message>
    <message>
      <source>Empty: lengths are measured on the map.</source>
      <translation>Порожньо: довжини вимірюються на карті.</translation>
    </message>
    <message>
      <source>Unit of the length field</source>
      <translation>Одиниця поля довжини</translation>
    </message>
    <message>
      <source>The log warns if the field is far longer or shorter than the lines.</source>
      <translation>Журнал попереджає, якщо значення поля набагато більші чи менші за довжину ліній.</translation>
    </message>
    <message>
      <source>Map unit of layers with no CRS</source>
      <translation>Одиниця карти для шарів без системи координат</translation>
    </message>
    <message>
      <source>Such as a CAD drawing in feet. A layer with a CRS is measured by that.</source>
      <translation>Наприклад, креслення САПР у футах. Шар із системою координат вимірюється за нею.</translation>
    </message>
    <message>
      <source>Unit of the diameter field</source>
      <translation>Одиниця поля діаметра</translation>
    </message>
    <message>
      <source>For plain numbers. A value that names its unit, such as DN50 or 6 in, keeps it.</source>
      <translation>Для чисел без одиниці. Значення, у якому одиницю вказано, як-от DN50 чи 6 in, зберігає її.</translation>
    </message>
    <message>
      <source>The pipes as they are drawn, in any CRS.</source>
      <translation>Труби, як їх накреслено, у будь-якій системі координат.</translation>
    </message>
    <message>
      <source>Where water enters: intakes, wells, plants and tanks.</source>
      <translation>Місця надходження води: водозабори, свердловини, станції та резервуари.</translation>
    </message>
    <message>
      <source>Isolation valves, as points, short lines or CAD symbols.</source>
      <translation>Запірні засувки як точки, короткі лінії або символи САПР.</translation>
    </message>
    <message>
      <source>Meters, addresses or buildings that draw water.</source>
      <translation>Лічильники, адреси або будівлі, що споживають воду.</translation>
    </message>
    <message>
      <source>Tolerance for joining pipe ends (m)</source>
      <translation>Допуск з'єднання кінців труб (м)</translation>
    </message>
    <message>
      <source>How near another pipe a loose end must be to join it. The log says what a larger one would add.</source>
      <translation>Наскільки близько до іншої труби має бути вільний кінець, щоб з'єднатися з нею. У журналі зазначено, що дав би більший допуск.</translation>
    </message>
    <message>
      <source>Sources that count</source>
      <translation>Джерела, які враховувати</translation>
    </message>
    <message>
      <source>Leave out what gives no water. Empty: all count.</source>
      <translation>Виключіть те, що не дає води. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Valves that count</source>
      <translation>Засувки, які враховувати</translation>
    </message>
    <message>
      <source>Leave out air and drain valves. Empty: all count.</source>
      <translation>Виключіть вантузи та випуски. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Valves that are normally closed</source>
      <translation>Нормально закриті засувки</translation>
    </message>
    <message>
      <source>No water passes them.</source>
      <translation>Вода крізь них не проходить.</translation>
    </message>
    <message>
      <source>Consumer weight field</source>
      <translation>Поле ваги споживача</translation>
    </message>
    <message>
      <source>How much each consumer counts, such as people or demand. Empty: each counts as 1.</source>
      <translation>Вага кожного споживача, наприклад кількість мешканців або водоспоживання. Порожньо: вага кожного дорівнює 1.</translation>
    </message>
    <message>
      <source>Valves that cannot be closed</source>
      <translation>Засувки, які неможливо закрити</translation>
    </message>
    <message>
      <source>A repair beside one shuts off both its sides.</source>
      <translation>Ремонт поруч із такою засувкою відключає обидва її боки.</translation>
    </message>
    <message>
      <source>More source layers</source>
      <translation>Інші шари джерел</translation>
    </message>
    <message>
      <source>Wells, plants or tanks that are kept in other layers. All their features count.</source>
      <translation>Свердловини, станції чи резервуари, що зберігаються в інших шарах. Враховуються всі їхні об'єкти.</translation>
    </message>
    <message>
      <source>Every pipe that leaves a source has a valve there</source>
      <translation>Кожна труба, що виходить із джерела, має там засувку</translation>
    </message>
    <message>
      <source>Valves inside a works are seldom drawn. Without them, a break on one outlet shuts off the others.</source>
      <translation>Засувки всередині споруд креслять рідко. Без них аварія на одному виході вимикає решту.</translation>
    </message>
    <message>
      <source>Service pipes</source>
      <translation>Вводи</translation>
    </message>
    <message>
      <source>A service says which main feeds its consumer, and its breaks shut no main.</source>
      <translation>Ввід указує, яка магістраль живить його споживача, а аварії на ньому не вимикають магістралі.</translation>
    </message>
    <message>
      <source>Pipes that are services</source>
      <translation>Труби, які є вводами</translation>
    </message>
    <message>
      <source>For service pipes that are in the same layer as the mains.</source>
      <translation>Для вводів, що містяться в одному шарі з магістралями.</translation>
    </message>
    <message>
      <source>Pipes that may take consumers</source>
      <translation>Труби, до яких можна приєднувати споживачів</translation>
    </message>
    <message>
      <source>Leave out trunk mains. Empty: any pipe may.</source>
      <translation>Виключіть магістральні водоводи. Порожньо: можна до будь-якої труби.</translation>
    </message>
    <message>
      <source>Tolerance for valves (m)</source>
      <translation>Допуск для засувок (м)</translation>
    </message>
    <message>
      <source>Tolerance for sources (m)</source>
      <translation>Допуск для джерел (м)</translation>
    </message>
    <message>
      <source>Join lines at shared inner vertices</source>
      <translation>З'єднувати лінії у спільних внутрішніх вершинах</translation>
    </message>
    <message>
      <source>For layers in which pipes that meet share a vertex but are not split there.</source>
      <translation>Для шарів, у яких з'єднані труби мають спільну вершину, але не розділені в ній.</translation>
    </message>
    <message>
      <source>Join lines wherever they cross</source>
      <translation>З'єднувати лінії в усіх перетинах</translation>
    </message>
    <message>
      <source>Only for layers in which no pipe passes over another: a false join makes supply look safer.</source>
      <translation>Лише для шарів, у яких жодна труба не проходить над іншою: через хибне з'єднання водопостачання здається надійнішим.</translation>
    </message>
    <message>
      <source>Source group field</source>
      <translation>Поле групи джерел</translation>
    </message>
    <message>
      <source>Sources with the same value share one supply zone, which takes that name.</source>
      <translation>Джерела з однаковим значенням мають спільну зону живлення, яка отримує цю назву.</translation>
    </message>
    <message>
      <source>Pipe name field</source>
      <translation>Поле назви труби</translation>
    </message>
    <message>
      <source>Your own id for each pipe, for reports. Empty: a field such as pipe_id, name or id.</source>
      <translation>Ваш власний ідентифікатор кожної труби, для звітів. Порожнє: поле на зразок pipe_id, name або id.</translation>
    </message>
    <message>
      <source>Street field</source>
      <translation>Поле вулиці</translation>
    </message>
    <message>
      <source>The street of each pipe, for reports. Empty: a field such as street.</source>
      <translation>Вулиця кожної труби, для звітів. Порожнє: поле на зразок street.</translation>
    </message>
    <message>
      <source>Source name field</source>
      <translation>Поле назви джерела</translation>
    </message>
    <message>
      <source>What you call each source. Empty: a field such as name or id.</source>
      <translation>Як ви називаєте кожне джерело. Порожнє: поле на зразок name або id.</translation>
    </message>
    <message>
      <source>Valve name field</source>
      <translation>Поле назви засувки</translation>
    </message>
    <message>
      <source>What your crews call each valve, for shut-off lists. Empty: a field such as valve_id, name or id.</source>
      <translation>Як ваші бригади називають кожну засувку; для списків відключення. Порожньо: поле на зразок valve_id, name або id.</translation>
    </message>
    <message>
      <source>Valve diameter field</source>
      <translation>Поле діаметра засувки</translation>
    </message>
    <message>
      <source>A valve on a tee goes on the pipe of its own size. Empty: it closes the branch.</source>
      <translation>Засувка на трійнику стає на трубу свого діаметра. Порожнє: вона перекриває відгалуження.</translation>
    </message>
    <message>
      <source>From-node field</source>
      <translation>Поле початкового вузла</translation>
    </message>
    <message>
      <source>To-node field</source>
      <translation>Поле кінцевого вузла</translation>
    </message>
    <message>
      <source>The id by which valves and consumers name their pipe. Empty: the feature id.</source>
      <translation>Ідентифікатор, яким засувки та споживачі вказують свою трубу. Порожньо: ідентифікатор об'єкта.</translation>
    </message>
    <message>
      <source>Field of a consumer's pipe id</source>
      <translation>Поле споживача з ідентифікатором труби</translation>
    </message>
    <message>
      <source>Picks the row of your rate table, or the built-in rate.</source>
      <translation>Визначає рядок вашої таблиці інтенсивностей або вбудовану інтенсивність.</translation>
    </message>
    <message>
      <source>Picks the row of your rate table, and the built-in repair time: wider pipes take longer.</source>
      <translation>Визначає рядок вашої таблиці інтенсивностей і вбудований час ремонту: труби більшого діаметра ремонтують довше.</translation>
    </message>
    <message>
      <source>A year or a date. It picks the row of your rate table.</source>
      <translation>Рік або дата. Визначає рядок вашої таблиці інтенсивностей.</translation>
    </message>
    <message>
      <source>Failure rate field (per km a year)</source>
      <translation>Поле інтенсивності відмов (на км за рік)</translation>
    </message>
    <message>
      <source>Each pipe's own rate. Where it is empty, a table or the constant is used. 0 means never fails.</source>
      <translation>Власна інтенсивність кожної труби. Де поле порожнє, береться таблиця або стала. 0 означає, що труба не відмовляє.</translation>
    </message>
    <message>
      <source>Rate table</source>
      <translation>Таблиця інтенсивностей</translation>
    </message>
    <message>
      <source>A spreadsheet or CSV file, or rates fitted from your break records. It has the columns material and rate (per km a year) and, if you need them, diameter_from, diameter_to, year_from, year_to and repair_h.</source>
      <translation>Електронна таблиця, файл CSV або інтенсивності, оцінені за вашими записами про пошкодження. Має стовпці material і rate (на км за рік), а за потреби diameter_from, diameter_to, year_from, year_to і repair_h.</translation>
    </message>
    <message>
      <source>Constant failure rate (per km a year)</source>
      <translation>Стала інтенсивність відмов (на км за рік)</translation>
    </message>
    <message>
      <source>Constant repair time (h)</source>
      <translation>Сталий час ремонту (год)</translation>
    </message>
    <message>
      <source>Repair time field (h)</source>
      <translation>Поле часу ремонту (год)</translation>
    </message>
    <message>
      <source>Each pipe's own hours without water for one repair. Where it is empty, a table or the constant is used.</source>
      <translation>Скільки годин немає води під час одного ремонту цієї труби. Де поле порожнє, береться таблиця або стала.</translation>
    </message>
    <message>
      <source>Use the built-in rates and repair times</source>
      <translation>Використовувати вбудовані інтенсивності й час ремонту</translation>
    </message>
    <message>
      <source>Off: the pipes that your own fields and table don't cover take the constants.</source>
      <translation>Якщо вимкнено, труби, яких не охоплюють ваші поля й таблиця, отримують сталі значення.</translation>
    </message>
    <message>
      <source>Removes dead ends and merges chains of links. Without this, one dead end makes the limit 1.</source>
      <translation>Вилучає тупики й об'єднує ланцюжки ланок. Без цього один тупик робить граничну надійність рівною 1.</translation>
    </message>
    <message>
      <source>Accuracy wanted (minutes a year)</source>
      <translation>Потрібна точність (хвилин на рік)</translation>
    </message>
    <message>
      <source>How close each place's lower and upper bounds should be. The bounds are true at any setting.</source>
      <translation>Наскільки близькими мають бути нижня та верхня межі для кожного місця. Межі правильні за будь-якого значення.</translation>
    </message>
    <message>
      <source>Time allowed for the calculation (s)</source>
      <translation>Час, відведений на розрахунок (с)</translation>
    </message>
    <message>
      <source>When it runs out, the tool answers with what it has, and the log says so.</source>
      <translation>Коли час вичерпано, інструмент видає те, що встиг обчислити, і повідомляє про це в журналі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/spreadsheets.py</name>
    <message>
      <source>File '{file}' is a workbook. Open it as a layer, or save it as CSV.</source>
      <translation>Файл «{file}» є книгою електронних таблиць. Відкрийте його як шар або збережіть як CSV.</translation>
    </message>
    <message>
      <source>File '{file}', line {line}</source>
      <translation>Файл «{file}», рядок {line}</translation>
    </message>
    <message>
      <source>File '{file}' is not a table of text. Save it as CSV.</source>
      <translation>Файл «{file}» не є текстовою таблицею. Збережіть його як CSV.</translation>
    </message>
    <message>
      <source>Table '{table}' has more than {limit} rows.</source>
      <translation>Таблиця «{table}» має понад {limit} рядків.</translation>
    </message>
    <message>
      <source>Table '{table}' is empty.</source>
      <translation>Таблиця «{table}» порожня.</translation>
    </message>
    <message>
      <source>Table '{table}', row {line}: there are more values than headings. If numbers have decimal commas, save the table with semicolons between its columns.</source>
      <translation>Таблиця «{table}», рядок {line}: значень більше, ніж заголовків. Якщо числа мають десяткову кому, збережіть таблицю з крапкою з комою між стовпцями.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/text.py</name>
    <message>
      <source>File '{file}' is larger than the limit of {limit} MB.</source>
      <translation>Файл «{file}» перевищує межу {limit} МБ.</translation>
    </message>
    <message>
      <source>File '{file}' was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>Файл «{file}» прочитано як {encoding}. Якщо назви спотворено, збережіть його в UTF-8.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/values.py</name>
    <message>
      <source>{where}: field '{field}' holds '{value}'.</source>
      <translation>{where}: поле «{field}» містить «{value}».</translation>
    </message>
    <message>
      <source>That can mean {low} or {high}. Store the field as a number, or drop the thousands separators.</source>
      <translation>Це може означати {low} або {high}. Зберігайте поле як число або приберіть роздільники тисяч.</translation>
    </message>
    <message>
      <source>Enter a number from {least} to {most}, or leave it empty.</source>
      <translation>Введіть число від {least} до {most} або залиште порожнім.</translation>
    </message>
    <message>
      <source>Enter a number that is {least} or more, or leave it empty.</source>
      <translation>Введіть число, не менше за {least}, або залиште порожнім.</translation>
    </message>
    <message>
      <source>Enter a number, or leave it empty.</source>
      <translation>Введіть число або залиште порожнім.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/build.py</name>
    <message>
      <source>Layer '{layer}' has a CRS, so the map unit that you chose is not used.</source>
      <translation>Шар «{layer}» має систему координат, тому вибрана одиниця карти не використовується.</translation>
    </message>
    <message>
      <source>Pipes are named by their field '{field}'.</source>
      <translation>Труби названо за їхнім полем «{field}».</translation>
    </message>
    <message>
      <source>Streets are taken from field '{field}'.</source>
      <translation>Вулиці взято з поля «{field}».</translation>
    </message>
    <message>
      <source>Nothing in layer '{layer}' was attached to a pipe.</source>
      <translation>Жоден об'єкт шару «{layer}» не приєднано до труби.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/controls.py</name>
    <message>
      <source>THEN, the kind of link, its id, STATUS or SETTING, IS, the value</source>
      <translation>THEN, тип ланки, її ідентифікатор, STATUS або SETTING, IS, значення</translation>
    </message>
    <message>
      <source>the time can't be read. Write it as 6, 6.5 or 6:30.</source>
      <translation>не вдається прочитати час. Запишіть його як 6, 6.5 або 6:30.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/elements.py</name>
    <message>
      <source>there is no link '{link}'. Check its spelling and letter case, or add it.</source>
      <translation>ланки «{link}» немає. Перевірте написання й регістр літер або додайте її.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/importer.py</name>
    <message>
      <source>Links: {links}, with {length} km of pipe. Nodes: {nodes}. Reservoirs and tanks, taken as sources that never run dry: {sources}.</source>
      <translation>Ланок: {links}, довжина труб {length} км. Вузлів: {nodes}. Резервуарів і баків, прийнятих за невичерпні джерела: {sources}.</translation>
    </message>
    <message>
      <source>The file names no units, so lengths are in feet and diameters in inches, as EPANET takes them. If they are metric, add the line UNITS LPS under [OPTIONS].</source>
      <translation>У файлі не вказано одиниць, тож довжини взято у футах, а діаметри в дюймах, як це робить EPANET. Якщо одиниці метричні, додайте рядок UNITS LPS у розділ [OPTIONS].</translation>
    </message>
    <message>
      <source>TCVs that isolate nothing: {count}. If they stand for isolation valves, choose that option.</source>
      <translation>Клапанів TCV, які нічого не відключають: {count}. Якщо вони позначають засувки, увімкніть відповідний параметр.</translation>
    </message>
    <message>
      <source>Pipes with no length, which were given 100 m, or 330 ft in US units: {ids}.</source>
      <translation>Труби без довжини, яким призначено 100 м, або 330 футів в одиницях США: {ids}.</translation>
    </message>
    <message>
      <source>The weights are demands, in {unit}.</source>
      <translation>Вагами є витрати, у {unit}.</translation>
    </message>
    <message>
      <source>No junction has a demand, so the indices will be weighted by length of pipe.</source>
      <translation>Жоден вузол не має витрати, тож показники буде зважено за довжиною труб.</translation>
    </message>
    <message>
      <source>The weights are base demands, but the file's patterns move {share} of the demand to other junctions. Choose the option that applies demand patterns.</source>
      <translation>Вагами є базові витрати, але графіки у файлі переносять {share} водоспоживання на інші вузли. Увімкніть параметр, що враховує графіки водоспоживання.</translation>
    </message>
    <message>
      <source>Junctions with a negative demand, which were given no weight and are not sources: {ids}.</source>
      <translation>Вузли з від'ємною витратою, які не отримали ваги й не є джерелами: {ids}.</translation>
    </message>
    <message>
      <source>Links that start closed, or set to 0, and that no control or rule opens, so they pass no water: {ids}.</source>
      <translation>Ланки, закриті на початку або з уставкою 0, яких не відкриває жодне керування чи правило, тож вони не пропускають воду: {ids}.</translation>
    </message>
    <message>
      <source>Links that a control or rule closes for good on the first day, so they are no way round: {ids}.</source>
      <translation>Ланки, які керування чи правило остаточно закриває в першу добу, тож вони не є обхідним шляхом: {ids}.</translation>
    </message>
    <message>
      <source>Pipes under 5 mm wide, which were taken as placeholders that pass no water: {ids}.</source>
      <translation>Труби, вужчі за 5 мм, прийняті за умовні, що не пропускають воду: {ids}.</translation>
    </message>
    <message>
      <source>Nearly all pipes are under 5 mm wide, as in a network still to be sized. They were taken as open pipes of unknown diameter. If they have been sized, check the file's units.</source>
      <translation>Майже всі труби вужчі за 5 мм, як у мережі, діаметри якої ще не підібрано. Їх прийнято за відкриті труби невідомого діаметра. Якщо діаметри вже підібрано, перевірте одиниці файлу.</translation>
    </message>
    <message>
      <source>TCVs that are throttled almost shut, but count as open. If they are shut, give them that status: {ids}.</source>
      <translation>Клапани TCV, прикриті майже повністю, які вважаються відкритими. Якщо вони закриті, задайте їм цей стан: {ids}.</translation>
    </message>
    <message>
      <source>Links that start closed but were taken as open, since a control, rule or pattern opens them: {ids}.</source>
      <translation>Ланки, закриті на початку, але прийняті за відкриті, бо їх відкриває керування, правило чи графік: {ids}.</translation>
    </message>
    <message>
      <source>Closed pumps that nothing in the file starts, which were taken as standby that you can start. If one is out of use, set its status to 0: {ids}.</source>
      <translation>Закриті насоси, яких ніщо у файлі не вмикає, прийняті за резервні, які ви можете ввімкнути. Якщо насос виведено з експлуатації, задайте йому стан 0: {ids}.</translation>
    </message>
    <message>
      <source>One-way elements taken as two-way: {count} (check valves: {checks}, pumps: {pumps}, PRVs and PSVs: {valves}).</source>
      <translation>Односторонніх елементів, прийнятих за двосторонні: {count} (зворотних клапанів: {checks}, насосів: {pumps}, PRV і PSV: {valves}).</translation>
    </message>
    <message>
      <source>One-way elements that were taken as two-way, so supply may look safer than it is: {ids}.</source>
      <translation>Односторонні елементи, прийняті за двосторонні, через що подача може здаватися надійнішою, ніж є: {ids}.</translation>
    </message>
    <message>
      <source>The file has no reservoir or tank, so nothing is supplied.</source>
      <translation>У файлі немає ні резервуара, ні бака, тож вода нікуди не подається.</translation>
    </message>
    <message>
      <source>Parts that no open link joins to a source, so they are never supplied, at these nodes: {ids}.</source>
      <translation>Частини без зв'язку з джерелом через відкриті ланки, біля таких вузлів: {ids}.</translation>
    </message>
    <message>
      <source>{place}: section [{name}] is not one of EPANET's, and was passed over.</source>
      <translation>{place}: розділ [{name}] не належить до розділів EPANET, і його пропущено.</translation>
    </message>
    <message>
      <source>{place}: the point was passed over. It needs a known id, and two numbers with decimal points.</source>
      <translation>{place}: точку пропущено. Потрібні відомий ідентифікатор і два числа з десятковою крапкою.</translation>
    </message>
    <message>
      <source>The file has no coordinates, so the results have no map.</source>
      <translation>У файлі немає координат, тож результати не мають карти.</translation>
    </message>
    <message>
      <source>Nodes with no coordinates, which count in the results but are not on the map: {ids}.</source>
      <translation>Вузли без координат, які враховано в результатах, але не показано на карті: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/reader.py</name>
    <message>
      <source>id, level</source>
      <translation>ідентифікатор, позначка</translation>
    </message>
    <message>
      <source>File '{file}' has no [JUNCTIONS], so it is not an EPANET input file. To make one in EPANET, choose File, Export, Network.</source>
      <translation>У файлі «{file}» немає розділу [JUNCTIONS], тож це не вхідний файл EPANET. Щоб створити такий в EPANET, виберіть File, Export, Network.</translation>
    </message>
    <message>
      <source>junction, demand</source>
      <translation>вузол, витрата</translation>
    </message>
    <message>
      <source>id, first node, second node</source>
      <translation>ідентифікатор, перший вузол, другий вузол</translation>
    </message>
    <message>
      <source>id, first node, second node, diameter, type</source>
      <translation>ідентифікатор, перший вузол, другий вузол, діаметр, тип</translation>
    </message>
    <message>
      <source>the link starts and ends at the same node. Correct one of them.</source>
      <translation>ланка починається й закінчується в тому самому вузлі. Виправте один із них.</translation>
    </message>
    <message>
      <source>File '{file}' has no [PIPES]. Check that the file is complete.</source>
      <translation>У файлі «{file}» немає розділу [PIPES]. Перевірте, чи файл повний.</translation>
    </message>
    <message>
      <source>pipe '{pipe}' has the length {value}. It must be above 0 and at most {most} km.</source>
      <translation>труба «{pipe}» має довжину {value}. Довжина має бути більшою за 0 і не більшою за {most} км.</translation>
    </message>
    <message>
      <source>the diameter must be above 0.</source>
      <translation>діаметр має бути більшим за 0.</translation>
    </message>
    <message>
      <source>link, status</source>
      <translation>ланка, стан</translation>
    </message>
    <message>
      <source>the number {value} is too large to be meant.</source>
      <translation>число {value} неправдоподібно велике.</translation>
    </message>
    <message>
      <source>there is no node '{node}'. Check its spelling and letter case, or add it.</source>
      <translation>вузла «{node}» немає. Перевірте написання й регістр літер або додайте його.</translation>
    </message>
    <message>
      <source>the id '{id}' is used twice. Give each its own.</source>
      <translation>ідентифікатор «{id}» вжито двічі. Дайте кожному власний.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/syntax.py</name>
    <message>
      <source>values are missing. The line should hold: {layout}.</source>
      <translation>бракує значень. Рядок має містити: {layout}.</translation>
    </message>
    <message>
      <source>'{value}' stands where a number should. Numbers need a decimal point, not a comma.</source>
      <translation>«{value}» стоїть там, де має бути число. У числах потрібна десяткова крапка, а не кома.</translation>
    </message>
    <message>
      <source>'{value}' stands where a number should. Check the order of the values.</source>
      <translation>«{value}» стоїть там, де має бути число. Перевірте порядок значень.</translation>
    </message>
    <message>
      <source>File '{file}': section [{name}] has more lines than the limit of {limit}.</source>
      <translation>Файл «{file}»: кількість рядків у розділі [{name}] перевищує межу {limit}.</translation>
    </message>
    <message>
      <source>there is no section [{name}]. Write [{meant}].</source>
      <translation>розділу [{name}] не існує. Напишіть [{meant}].</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/epanet/valve_layer.py</name>
    <message>
      <source>The EPANET file has no coordinates, so layer '{layer}' can't be laid on it.</source>
      <translation>У файлі EPANET немає координат, тож шар «{layer}» неможливо на нього накласти.</translation>
    </message>
    <message>
      <source>Valves laid on the model's links: {placed} of {count}.</source>
      <translation>Засувок, поставлених на ланки моделі: {placed} з {count}.</translation>
    </message>
    <message>
      <source>Valves on {length} km of pipe: only {count}. If they are not all of them, each segment is too large and the minutes are too high.</source>
      <translation>Засувок на {length} км труб: лише {count}. Якщо це не всі, кожен сегмент завеликий, а хвилини завищені.</translation>
    </message>
    <message>
      <source>No valve of layer '{layer}' stands on a link of the model. Check the CRS of the file's coordinates, the valves' tolerance and their filter.</source>
      <translation>Жодна засувка шару «{layer}» не стоїть на ланці моделі. Перевірте систему координат файлу, допуск для засувок та їхній фільтр.</translation>
    </message>
    <message>
      <source>Valves with no usable geometry, which were left out: {ids}.</source>
      <translation>Засувки без придатної геометрії, які вилучено: {ids}.</translation>
    </message>
    <message>
      <source>Valves that name a pipe which is not on the model's map, so the nearest was used: {ids}.</source>
      <translation>Засувки, що вказують трубу, якої немає на карті моделі, тож узято найближчу: {ids}.</translation>
    </message>
    <message>
      <source>Closed valves that are too far from any link and were left out, so water passes where it should not. Move them, or raise the tolerance: {ids}.</source>
      <translation>Закриті засувки, надто далекі від усіх ланок і тому вилучені, через що вода проходить там, де не повинна. Пересуньте їх або збільште допуск: {ids}.</translation>
    </message>
    <message>
      <source>Valves that are too far from any link and were left out. Move them, or raise the tolerance: {ids}.</source>
      <translation>Засувки, надто далекі від усіх ланок і тому вилучені. Пересуньте їх або збільште допуск: {ids}.</translation>
    </message>
    <message>
      <source>Valves put on the pipe that they name, which is farther than the tolerance. Check the id: {ids}.</source>
      <translation>Засувки, поставлені на вказану ними трубу, яка далі за допуск. Перевірте ідентифікатор: {ids}.</translation>
    </message>
    <message>
      <source>{share} of the valves were left out. A tolerance of {metres} m would place half of those, but a valve of a pipe that the model leaves out must not be put on another.</source>
      <translation>Вилучено {share} засувок. Допуск {metres} м дав би поставити половину з них, але засувку труби, якої немає в моделі, не можна ставити на іншу.</translation>
    </message>
    <message>
      <source>Valves as near to several links, which were put on the narrowest. Move each onto its own: {ids}.</source>
      <translation>Засувки, однаково близькі до кількох ланок, поставлені на найвужчу. Пересуньте кожну на її власну: {ids}.</translation>
    </message>
    <message>
      <source>Valves exactly at a node of the model, whose demand was put on one side of them: {ids}.</source>
      <translation>Засувки точно у вузлі моделі, витрату якого віднесено на один бік від них: {ids}.</translation>
    </message>
    <message>
      <source>Valves at the same place as another, of the layer or of the model, which count once: {ids}.</source>
      <translation>Засувки в одному місці з іншою, із шару чи з моделі, які враховано один раз: {ids}.</translation>
    </message>
    <message>
      <source>Valves on links that pass no water, which were left out with them: {ids}.</source>
      <translation>Засувки на ланках, що не пропускають воду, вилучені разом із ними: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/model.py</name>
    <message>
      <source>{where}: another link has the same id. Give each link its own.</source>
      <translation>{where}: інша ланка має такий самий ідентифікатор. Дайте кожній ланці власний.</translation>
    </message>
    <message>
      <source>Layers '{layer}' and '{nodes}' come from different runs, and together would give wrong figures. Choose two that one run made.</source>
      <translation>Шари «{layer}» і «{nodes}» походять із різних запусків і разом дали б хибні значення. Виберіть два шари з одного запуску.</translation>
    </message>
    <message>
      <source>Use the links and nodes that 'Build network' or 'Import EPANET file' made.</source>
      <translation>Використовуйте ланки та вузли, створені інструментом «Побудувати мережу» або «Імпортувати файл EPANET».</translation>
    </message>
    <message>
      <source>{where}: another node has the same id. Give each node its own.</source>
      <translation>{where}: інший вузол має такий самий ідентифікатор. Дайте кожному вузлу власний.</translation>
    </message>
    <message>
      <source>{where}: its node '{node}' is not in layer '{nodes}'. Use links and nodes from the same run, with no filter or selection on the nodes.</source>
      <translation>{where}: його вузла «{node}» немає в шарі «{nodes}». Використовуйте ланки та вузли з одного запуску, без фільтра чи вибірки на вузлах.</translation>
    </message>
    <message>
      <source>{where}: '{kind}' is not a kind that belongs in this layer. Use one of: {known}.</source>
      <translation>{where}: вид «{kind}» не належить до цього шару. Використовуйте один із таких: {known}.</translation>
    </message>
    <message>
      <source>{where}: field '{field}' holds '{value}'. Enter a number that is 0 or more.</source>
      <translation>{where}: поле «{field}» містить «{value}». Введіть число, не менше за 0.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/segmentation.py</name>
    <message>
      <source>Row {row} of the links is a valve and ends at a node that is a valve too. Make one of them a pipe or a junction.</source>
      <translation>Рядок {row} ланок є засувкою й закінчується у вузлі, який теж є засувкою. Зробіть одне з них трубою або звичайним вузлом.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/assembly.py</name>
    <message>
      <source>Service tap</source>
      <translation>Врізка вводу</translation>
    </message>
    <message>
      <source>Source outlet</source>
      <translation>Вихід із джерела</translation>
    </message>
    <message>
      <source>Another source feeds the network at the same place, and the zone takes that one's name.</source>
      <translation>Інше джерело живить мережу в тому самому місці, і зона отримує його назву.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/consumers.py</name>
    <message>
      <source>The pipe that this consumer names is filtered out, so the nearest pipe was used. Check the id.</source>
      <translation>Трубу, яку вказано для цього споживача, відфільтровано, тому взято найближчу. Перевірте ідентифікатор.</translation>
    </message>
    <message>
      <source>Consumers that reach no pipe, and are left out of the indices: {count}, with {share} of the weight.</source>
      <translation>Споживачі, які не дістають до жодної труби й не входять до показників: {count}; на них припадає {share} ваги.</translation>
    </message>
    <message>
      <source>{where}: its weight, {weight}, is {share} of all. If that is a slip, correct it first.</source>
      <translation>{where}: його вага, {weight}, становить {share} усієї. Якщо це помилка, спершу виправте її.</translation>
    </message>
    <message>
      <source>No pipe in layer '{layer}' may take consumers. Change the expression.</source>
      <translation>До жодної труби шару «{layer}» не можна приєднувати споживачів. Змініть вираз.</translation>
    </message>
    <message>
      <source>The weight field is empty, so this consumer counts for nothing in the indices. Fill it in.</source>
      <translation>Поле ваги порожнє, тому цей споживач не впливає на показники. Заповніть його.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/crossings.py</name>
    <message>
      <source>These pipes are at different heights, so they were not joined. If they do meet, correct their Z.</source>
      <translation>Ці труби на різній висоті, тому їх не з'єднано. Якщо вони справді з'єднані, виправте їхні Z.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/drawing.py</name>
    <message>
      <source>The filter leaves no pipes in layer '{layer}'. Change it.</source>
      <translation>Фільтр не залишає жодної труби в шарі «{layer}». Змініть його.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no pipes. Check its filter and selection.</source>
      <translation>У шарі «{layer}» немає труб. Перевірте його фільтр і вибірку.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no lines with a length. Choose the pipe layer.</source>
      <translation>У шарі «{layer}» немає ліній ненульової довжини. Виберіть шар труб.</translation>
    </message>
    <message>
      <source>This feature has no usable geometry and was left out. Draw it or delete it.</source>
      <translation>Цей об'єкт не має придатної геометрії, тому його пропущено. Накресліть або видаліть його.</translation>
    </message>
    <message>
      <source>Layer '{layer}' seems to be in degrees but has no CRS. Set its CRS.</source>
      <translation>Схоже, що шар «{layer}» задано в градусах, але він не має системи координат. Задайте її.</translation>
    </message>
    <message>
      <source>The length field is empty or 0, so the length was measured on the map.</source>
      <translation>Поле довжини порожнє або дорівнює 0, тому довжину виміряно на карті.</translation>
    </message>
    <message>
      <source>{where}: the line is over {limit} km long. Look for a stray vertex, or check the layer's CRS.</source>
      <translation>{where}: лінія довша за {limit} км. Пошукайте хибну вершину або перевірте систему координат шару.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/duplicates.py</name>
    <message>
      <source>This line runs on top of another, so the shared stretch counts once. Delete or shorten the copy.</source>
      <translation>Ця лінія накладається на іншу, тому спільний відрізок враховано один раз. Видаліть або вкоротіть копію.</translation>
    </message>
    <message>
      <source>This pipe runs within the tolerance of another and was kept as a second pipe. Delete it if it is a copy.</source>
      <translation>Ця труба проходить у межах допуску від іншої, і її збережено як другу трубу. Видаліть її, якщо це копія.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/features.py</name>
    <message>
      <source>'{option}' marks every feature of layer '{layer}'.</source>
      <translation>«{option}» позначає всі об'єкти шару «{layer}».</translation>
    </message>
    <message>
      <source>'{option}' marks no feature of layer '{layer}'.</source>
      <translation>«{option}» не позначає жодного об'єкта шару «{layer}».</translation>
    </message>
    <message>
      <source>Field '{field}' holds: {values}.</source>
      <translation>Поле «{field}» містить: {values}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no geometry. Choose a layer that is drawn on the map.</source>
      <translation>Шар «{layer}» не має геометрії. Виберіть шар, який відображається на карті.</translation>
    </message>
    <message>
      <source>Layer '{layer}' is past the limit of {features} features or {vertices} vertices. Use a part of it.</source>
      <translation>Шар «{layer}» перевищує обмеження: {features} об'єктів або {vertices} вершин. Використайте його частину.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/gaps.py</name>
    <message>
      <source>No pipe joins this part to a source, so it is never supplied. Close a gap, or add its source.</source>
      <translation>Жодна труба не з'єднує цю частину з джерелом, тому вона ніколи не отримує води. Усуньте розрив або додайте її джерело.</translation>
    </message>
    <message>
      <source>No pipe joins this part to the largest part of the network. Close the gap if there is one.</source>
      <translation>Жодна труба не з'єднує цю частину з найбільшою частиною мережі. Усуньте розрив, якщо він є.</translation>
    </message>
    <message>
      <source>Only closed valves lead to this part, so it gets no water. Check that they really are closed.</source>
      <translation>До цієї частини ведуть лише закриті засувки, тому вона не отримує води. Перевірте, чи вони справді закриті.</translation>
    </message>
    <message>
      <source>This gap lies between two parts that are both cut off. Closing it alone would feed neither.</source>
      <translation>Цей розрив лежить між двома відрізаними частинами. Усунення лише його не дасть води жодній.</translation>
    </message>
    <message>
      <source>This end just misses another pipe. If they do meet, close the gap: it would give a second feed.</source>
      <translation>Цей кінець трохи не збігається з іншою трубою. Якщо вони з'єднані, усуньте розрив: це дасть друге живлення.</translation>
    </message>
    <message>
      <source>Closing this gap of {width} m would connect {length} m of pipe.</source>
      <translation>Усунення цього розриву завширшки {width} м приєднало б {length} м труб.</translation>
    </message>
    <message>
      <source>If the pipes do meet, snap the end or raise the tolerance.</source>
      <translation>Якщо труби з'єднані, прив'яжіть кінець або збільште допуск.</translation>
    </message>
    <message>
      <source>If the pipes do meet, snap them by hand: it is not safe to do automatically.</source>
      <translation>Якщо труби з'єднані, прив'яжіть їх вручну: робити це автоматично ризиковано.</translation>
    </message>
    <message>
      <source>Two pipes cross here and were not joined. If they do meet, split one of them at the crossing.</source>
      <translation>Тут перетинаються дві труби, і їх не з'єднано. Якщо вони з'єднані, розділіть одну з них у точці перетину.</translation>
    </message>
    <message>
      <source>Connected to a source: {share} of {length} km of pipe.</source>
      <translation>З'єднано з джерелом: {share} із {length} км труб.</translation>
    </message>
    <message>
      <source>In the largest connected part: {share} of {length} km of pipe.</source>
      <translation>У найбільшій зв'язній частині: {share} із {length} км труб.</translation>
    </message>
    <message>
      <source>A tolerance of {tolerance} m would connect about {length} km more ({share}).</source>
      <translation>Допуск {tolerance} м приєднав би ще близько {length} км ({share}).</translation>
    </message>
    <message>
      <source>Joining lines wherever they cross would connect {length} km more ({share}).</source>
      <translation>З'єднання ліній у всіх місцях перетину приєднало б ще {length} км ({share}).</translation>
    </message>
    <message>
      <source>{problem}: {count}. See '{kind}' in the problems layer.</source>
      <translation>{problem}: {count}. Див. «{kind}» у шарі проблем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/joining.py</name>
    <message>
      <source>This end was joined by its node id to an end farther off than the tolerance. Check the id.</source>
      <translation>Цей кінець з'єднано за ідентифікатором вузла з кінцем, що лежить далі за допуск. Перевірте ідентифікатор.</translation>
    </message>
    <message>
      <source>This end's node id can't be that of one place, so the end was joined as drawn. Check the id.</source>
      <translation>Ідентифікатор вузла цього кінця не може належати одному місцю, тому кінець з'єднано за кресленням. Перевірте ідентифікатор.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/locator.py</name>
    <message>
      <source>Too many pipes lie within the tolerance of one another. Lower it, or check the layer's CRS.</source>
      <translation>Забагато труб лежить у межах допуску одна від одної. Зменште його або перевірте систему координат шару.</translation>
    </message>
    <message>
      <source>No pipe has the id that this feature names, so the nearest pipe was used. Check the id.</source>
      <translation>Жодна труба не має ідентифікатора, вказаного для цього об'єкта, тому взято найближчу. Перевірте ідентифікатор.</translation>
    </message>
    <message>
      <source>This feature is too far from any pipe and was left out. Move it, or raise its tolerance.</source>
      <translation>Цей об'єкт задалеко від усіх труб, тому його пропущено. Перемістіть його або збільште його допуск.</translation>
    </message>
    <message>
      <source>This feature was attached to the pipe that it names, which is farther than its tolerance. Check the id.</source>
      <translation>Цей об'єкт приєднано до вказаної для нього труби, яка лежить далі за його допуск. Перевірте ідентифікатор.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/options.py</name>
    <message>
      <source>The tolerance must be from 0 to {most} m.</source>
      <translation>Допуск має бути від 0 до {most} м.</translation>
    </message>
    <message>
      <source>The tolerances for valves, sources and consumers must be 0 or more.</source>
      <translation>Допуски для засувок, джерел і споживачів мають бути не меншими за 0.</translation>
    </message>
    <message>
      <source>Choose both the from-node field and the to-node field, or neither.</source>
      <translation>Виберіть обидва поля, початкового й кінцевого вузла, або жодного.</translation>
    </message>
    <message>
      <source>Give the further source layers as a list.</source>
      <translation>Задайте додаткові шари джерел як список.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/services.py</name>
    <message>
      <source>This service meets the mains twice. It was taken off here, so that it is no way round. Is it a main?</source>
      <translation>Цей ввід двічі прилягає до магістралей. Тут його від'єднано, щоб він не став обхідним шляхом. Можливо, це магістраль?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/snapping.py</name>
    <message>
      <source>This end was joined to the pipe nearby. Snap it there to make the join certain.</source>
      <translation>Цей кінець з'єднано із сусідньою трубою. Прив'яжіть його до неї, щоб з'єднання було однозначним.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/sources.py</name>
    <message>
      <source>Sources are named by their field '{field}'.</source>
      <translation>Джерела названо за їхнім полем «{field}».</translation>
    </message>
    <message>
      <source>This pipe ends near a source and leads away from it, so the source feeds it too. Snap it there.</source>
      <translation>Ця труба закінчується біля джерела й веде від нього, тому джерело живить і її. Прив'яжіть її до нього.</translation>
    </message>
    <message>
      <source>{where}: this source is {distance} m from the nearest pipe, and was left out. The tolerance for sources is {tolerance} m.</source>
      <translation>{where}: це джерело лежить за {distance} м від найближчої труби, і його не враховано. Допуск для джерел становить {tolerance} м.</translation>
    </message>
    <message>
      <source>Source {number}</source>
      <translation>Джерело {number}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/valves.py</name>
    <message>
      <source>Valves are named by their field '{field}'.</source>
      <translation>Назви засувок узято з їхнього поля «{field}».</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no diameter field to compare the valves' with.</source>
      <translation>Шар «{layer}» не має поля діаметра, з яким можна порівняти діаметри засувок.</translation>
    </message>
    <message>
      <source>A valve on a tee goes on the pipe of its own diameter: its field '{field}' against the pipes' '{other}'.</source>
      <translation>Засувка на трійнику стає на трубу свого діаметра: її поле «{field}» порівнюється з полем труб «{other}».</translation>
    </message>
    <message>
      <source>This valve stands on a pipe that is filtered out, and was left out with it.</source>
      <translation>Ця засувка стоїть на відфільтрованій трубі, тому її пропущено разом із нею.</translation>
    </message>
    <message>
      <source>This closed valve is on no pipe, so water is taken to pass it. Move it, or raise its tolerance.</source>
      <translation>Ця закрита засувка не стоїть на жодній трубі, тож прийнято, що вода її минає. Перемістіть її або збільште її допуск.</translation>
    </message>
    <message>
      <source>This valve is off the line and was put on the nearest pipe. Snap it to its pipe to make that certain.</source>
      <translation>Ця засувка лежить поза лінією, і її перенесено на найближчу трубу. Прив'яжіть її до її труби, щоб це було однозначно.</translation>
    </message>
    <message>
      <source>Another valve stands at the same place, so this one was left out. Delete the copy.</source>
      <translation>У тому самому місці стоїть інша засувка, тому цю пропущено. Видаліть копію.</translation>
    </message>
    <message>
      <source>This valve is exactly on a tee and was put on the main, on one side. Move it onto its pipe.</source>
      <translation>Ця засувка стоїть точно на трійнику; її поставлено на магістраль, з одного боку. Перемістіть її на її трубу.</translation>
    </message>
    <message>
      <source>This valve is exactly on a tee and was taken to close the branch. Move it onto its pipe.</source>
      <translation>Ця засувка стоїть точно на трійнику; прийнято, що вона перекриває відгалуження. Перемістіть її на її трубу.</translation>
    </message>
    <message>
      <source>A source attaches exactly at this valve and was put on one side of it. Move it to its own side.</source>
      <translation>Джерело приєднується точно в місці цієї засувки, і його віднесено до одного з її боків. Перемістіть його на потрібний бік.</translation>
    </message>
    <message>
      <source>A consumer attaches exactly at this valve and was put on one side of it. Move it to its own side.</source>
      <translation>Споживач приєднується точно в місці цієї засувки, і його віднесено до одного з її боків. Перемістіть його на потрібний бік.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/appraisal.py</name>
    <message>
      <source>The network has no sources, so nobody is supplied. Build it again with a source layer.</source>
      <translation>Мережа не має джерел, тож ніхто не отримує води. Побудуйте її знову з шаром джерел.</translation>
    </message>
    <message>
      <source>No consumer or pipe is joined to a source. Mend the gaps in the problems layer first.</source>
      <translation>Жоден споживач чи труба не з'єднані з джерелом. Спершу усуньте розриви, указані в шарі проблем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/blame.py</name>
    <message>
      <source>No source reaches this place, even with nothing shut. The problems layer says why.</source>
      <translation>Це місце не має зв'язку з джерелом, навіть коли нічого не відключено. Причину вказано в шарі проблем.</translation>
    </message>
    <message>
      <source>The hydraulic model no longer gives the minutes on the layers. Add pressure again.</source>
      <translation>Гідравлічна модель уже не дає тих хвилин, що записані в шарах. Врахуйте тиск знову.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/crews.py</name>
    <message>
      <source>The number of devices, the failure rate and the repair rate must all be above 0.</source>
      <translation>Кількість пристроїв, інтенсивність відмов та інтенсивність ремонту мають бути більшими за 0.</translation>
    </message>
    <message>
      <source>A target for SAIDI needs a network with sources. Give one, or leave that target empty.</source>
      <translation>Для цілі щодо SAIDI потрібна мережа з джерелами. Задайте її або залиште цю ціль порожньою.</translation>
    </message>
    <message>
      <source>SAIDI here counts connection alone, without what pressure adds.</source>
      <translation>SAIDI тут ураховує лише зв'язок, без того, що додає тиск.</translation>
    </message>
    <message>
      <source>Nothing in the network needs repair time. Check the failure rates and repair times.</source>
      <translation>Ніщо в мережі не потребує часу на ремонт. Перевірте інтенсивності відмов і тривалість ремонту.</translation>
    </message>
    <message>
      <source>An approximation: the unequal segments ({count}) are taken as like ones ({alike}) that fail as often in all, with exponential repairs of {hours} h on average, served in turn. The water stays off during a wait.</source>
      <translation>Наближення: неоднакові ремонтні ділянки ({count}) замінено однаковими ({alike}) з тією самою сумарною частотою відмов; ремонти експоненціальні, у середньому {hours} год, і виконуються по черзі. Під час очікування води немає.</translation>
    </message>
    <message>
      <source>There are no sources, so the effect on SAIDI is not known.</source>
      <translation>Джерел немає, тож вплив на SAIDI невідомий.</translation>
    </message>
    <message>
      <source>These crews are almost never idle, so the real wait may be far longer. Simulate to see.</source>
      <translation>Ці бригади майже ніколи не вільні, тож справжнє очікування може бути значно довшим. Перевірте моделюванням.</translation>
    </message>
    <message>
      <source>The queue takes at most {limit} elements.</source>
      <translation>Найбільша кількість елементів для черги: {limit}.</translation>
    </message>
    <message>
      <source>No number of crews meets the target: SAIDI is above it even with no waiting.</source>
      <translation>Жодна кількість бригад не відповідає цілі: SAIDI вищий за неї навіть без очікування.</translation>
    </message>
    <message>
      <source>The fewest crews that meet the target: {count}</source>
      <translation>Найменша кількість бригад, що відповідає цілі: {count}</translation>
    </message>
    <message>
      <source>Meets the target.</source>
      <translation>Відповідає цілі.</translation>
    </message>
    <message>
      <source>Misses the target.</source>
      <translation>Не відповідає цілі.</translation>
    </message>
    <message>
      <source>{chance:.1%} of failures wait for a crew, the mean wait is {wait} h, and crews work {busy:.0%} of the time.</source>
      <translation>На бригаду чекає {chance:.1%} відмов, середнє очікування — {wait} год, бригади працюють {busy:.0%} часу.</translation>
    </message>
    <message>
      <source>The fewest that meet the target.</source>
      <translation>Найменша кількість, що відповідає цілі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/criticality.py</name>
    <message>
      <source>Pipes and segments are ranked with pressure. Pairs and valves count connection alone.</source>
      <translation>Труби й ремонтні ділянки ранжовано з урахуванням тиску. Для пар і засувок ураховано лише зв'язок.</translation>
    </message>
    <message>
      <source>Valves in large rings whose figure is an estimate: {count}</source>
      <translation>Засувок у великих кільцях, для яких значення є оцінкою: {count}</translation>
    </message>
    <message>
      <source>SAIDI is {saidi} minutes a year. If each valve sticks with a chance of {chance}, it rises by an estimated {extra} ± {margin}.</source>
      <translation>SAIDI становить {saidi} хв на рік. Якщо кожна засувка заклинює з імовірністю {chance}, він зростає орієнтовно на {extra} ± {margin}.</translation>
    </message>
    <message>
      <source>Not ranked: no source reaches it.</source>
      <translation>Без рангу: немає зв'язку з джерелом.</translation>
    </message>
    <message>
      <source>Not known exactly, as the bounds are wide: its failures cost {loss}, and perhaps much more.</source>
      <translation>Точно невідомо, бо межі широкі: втрати від відмов — {loss}, а можливо, й значно більше.</translation>
    </message>
    <message>
      <source>Its failures cost an estimated {loss}, mostly to those who stay connected and get no water ({share:.0%}).</source>
      <translation>Втрати від відмов орієнтовно {loss}, переважно в тих, хто залишається приєднаним і не отримує води ({share:.0%}).</translation>
    </message>
    <message>
      <source>Nothing to save: it never fails, or its failure cuts nobody off.</source>
      <translation>Виграшу немає: елемент не відмовляє, або його відмова нікого не залишає без води.</translation>
    </message>
    <message>
      <source>Its failures cost {loss}, mostly while another feed is down too ({joint:.0%}).</source>
      <translation>Втрати від відмов: {loss}, переважно коли відмовив і інший шлях подачі ({joint:.0%}).</translation>
    </message>
    <message>
      <source>Its failures cost {loss}. Cut off by one repair: {weight}.</source>
      <translation>Втрати від відмов: {loss}. Один ремонт відрізає {weight}.</translation>
    </message>
    <message>
      <source>Each stands in for the other. Cut off only when both are down: {weight}, which costs {loss}.</source>
      <translation>Ділянки резервують одна одну. Лише відмова обох відрізає {weight}; втрати: {loss}.</translation>
    </message>
    <message>
      <source>It isolates nothing: no other segment lies beyond it.</source>
      <translation>Нічого не відокремлює: за нею немає іншої ремонтної ділянки.</translation>
    </message>
    <message>
      <source>What it adds if it won't close is not known, as the bounds are wide.</source>
      <translation>Що вона додасть, якщо не закриється, невідомо, бо межі широкі.</translation>
    </message>
    <message>
      <source>If it won't close, next to nothing changes: both sides lose water together anyway.</source>
      <translation>Якщо вона не закриється, майже нічого не зміниться: обидва боки однаково втрачають воду разом.</translation>
    </message>
    <message>
      <source>If it won't close, both sides are shut together, which adds {loss}. Cut off by one repair: {weight}.</source>
      <translation>Якщо вона не закриється, обидва боки відключаються разом, що додає {loss}. Один ремонт відрізає {weight}.</translation>
    </message>
    <message>
      <source>The search for pairs was cut short, so the list may miss some.</source>
      <translation>Пошук пар завершено достроково, тож деяких у списку може бракувати.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/features.py</name>
    <message>
      <source>{length} m of pipe</source>
      <translation>{length} м труб</translation>
    </message>
    <message>
      <source>1 person</source>
      <translation>1 особа</translation>
    </message>
    <message>
      <source>{count} people</source>
      <translation>осіб: {count}</translation>
    </message>
    <message>
      <source>a weight of {amount} ({field})</source>
      <translation>вага {amount} ({field})</translation>
    </message>
    <message>
      <source>1 consumer</source>
      <translation>1 споживача</translation>
    </message>
    <message>
      <source>{count} consumers</source>
      <translation>{count} спож.</translation>
    </message>
    <message>
      <source>{loss} pipe-metre-minutes a year</source>
      <translation>{loss} метро-хвилин на рік</translation>
    </message>
    <message>
      <source>{loss} customer-minutes a year</source>
      <translation>{loss} споживачо-хвилин на рік</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/options.py</name>
    <message>
      <source>The budget, costs, rates and lengths must be numbers that are 0 or more.</source>
      <translation>Бюджет, вартості, інтенсивності й довжини мають бути числами, не меншими за 0.</translation>
    </message>
    <message>
      <source>A plan holds at most {limit} measures.</source>
      <translation>План містить щонайбільше {limit} заходів.</translation>
    </message>
    <message>
      <source>The chance of a stuck valve must be from 0 to 1, and the number of pairs 0 or more.</source>
      <translation>Імовірність заклинювання засувки має бути від 0 до 1, а кількість пар — не меншою за 0.</translation>
    </message>
    <message>
      <source>The peak factor must be a number above 0.</source>
      <translation>Піковий коефіцієнт має бути числом, більшим за 0.</translation>
    </message>
    <message>
      <source>There must be at least one crew.</source>
      <translation>Має бути щонайменше одна бригада.</translation>
    </message>
    <message>
      <source>A target must be a number that is 0 or more.</source>
      <translation>Ціль має бути числом, не меншим за 0.</translation>
    </message>
    <message>
      <source>The rule must be one of: {known}.</source>
      <translation>Правило має бути одним із: {known}.</translation>
    </message>
    <message>
      <source>The pace and the days must be above 0, and the set-up time 0 or more.</source>
      <translation>Темп і кількість днів мають бути більшими за 0, а час підготовки — не меншим за 0.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/picking.py</name>
    <message>
      <source>Several valves have the name '{name}'. Click the one, or use its wr_id.</source>
      <translation>Назву «{name}» мають кілька засувок. Клацніть потрібну або використайте її wr_id.</translation>
    </message>
    <message>
      <source>No valve has the name or id '{name}'. Use a value of wr_name or wr_id.</source>
      <translation>Немає засувки з назвою чи ідентифікатором «{name}». Використайте значення wr_name або wr_id.</translation>
    </message>
    <message>
      <source>Choose a layer that is drawn on the map.</source>
      <translation>Виберіть шар, нанесений на карту.</translation>
    </message>
    <message>
      <source>Layer '{layer}': each consumer is taken to draw from the nearest pipe.</source>
      <translation>Шар «{layer}»: вважається, що кожен споживач бере воду з найближчої труби.</translation>
    </message>
    <message>
      <source>Layer '{layer}': consumers over {reach} m from every pipe, which are left out: {count}.</source>
      <translation>Шар «{layer}»: споживачів, віддалених від усіх труб більш ніж на {reach} м і тому не врахованих: {count}.</translation>
    </message>
    <message>
      <source>Run 'Find supply zones' first.</source>
      <translation>Спершу запустіть «Знайти зони живлення».</translation>
    </message>
    <message>
      <source>There is no zone '{zone}'. Use one of: {known}.</source>
      <translation>Зони «{zone}» немає. Використайте одну з: {known}.</translation>
    </message>
    <message>
      <source>Choose features of the links, or of the pipe layer that they were built from.</source>
      <translation>Виберіть об'єкти ланок або шару труб, з якого їх побудовано.</translation>
    </message>
    <message>
      <source>{where}: it is not a pipe of this network.</source>
      <translation>{where}: це не труба цієї мережі.</translation>
    </message>
    <message>
      <source>Nothing of the right kind lies within {reach} m of the point. Click nearer, or raise the distance.</source>
      <translation>У межах {reach} м від точки немає потрібного об'єкта. Клацніть ближче або збільште відстань.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/plan.py</name>
    <message>
      <source>Allow at least one kind of measure.</source>
      <translation>Дозвольте щонайменше один вид заходів.</translation>
    </message>
    <message>
      <source>This plan counts connection alone. Give the EPANET model to count pressure too.</source>
      <translation>Цей план ураховує лише зв'язок. Задайте модель EPANET, щоб урахувати й тиск.</translation>
    </message>
    <message>
      <source>The time allowed ended the search. The plan holds, but more time may find a better one.</source>
      <translation>Пошук припинено через брак часу. План чинний, але за довшого часу може знайтися кращий.</translation>
    </message>
    <message>
      <source>No new valves are proposed, as the valves that exist are not known. Add a layer of valves.</source>
      <translation>Нові засувки не пропонуються, бо наявні невідомі. Додайте шар засувок.</translation>
    </message>
    <message>
      <source>Candidates: valve sites {sites}, routes for new pipes {routes}, pipes to renew {pipes}.</source>
      <translation>Варіанти: місць для засувок — {sites}, трас нових труб — {routes}, труб для заміни — {pipes}.</translation>
    </message>
    <message>
      <source>No measure within the budget lowers SAIDI. Raise it, or allow more kinds of measure.</source>
      <translation>Жоден захід у межах бюджету не знижує SAIDI. Збільште бюджет або дозвольте більше видів заходів.</translation>
    </message>
    <message>
      <source>Measures: {count}, costing {cost}. SAIDI falls from {before} to {after} minutes a year.</source>
      <translation>Заходів: {count}, вартістю {cost}. SAIDI знижується з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>The plan ended at the greatest number of measures, {count}. Raise that for a longer one.</source>
      <translation>План завершено на найбільшій кількості заходів: {count}. Збільште її, щоб отримати довший.</translation>
    </message>
    <message>
      <source>The plan ended at the greatest number of measures, with {left} of the budget unspent. Raise that.</source>
      <translation>План завершено на найбільшій кількості заходів, і з бюджету не витрачено {left}. Збільште цю кількість.</translation>
    </message>
    <message>
      <source>Unspent: {left}. No further measure that it can pay for was found to help.</source>
      <translation>Не витрачено: {left}. Інших корисних заходів на цю суму не знайдено.</translation>
    </message>
    <message>
      <source>It was checked in the model at {size} mm.</source>
      <translation>Перевірено в моделі з діаметром {size} мм.</translation>
    </message>
    <message>
      <source>Add {volume} m³ of storage at tank {tank}.</source>
      <translation>Додати {volume} м³ запасу води біля резервуара {tank}.</translation>
    </message>
    <message>
      <source>Widen {length} m of pipe to {size} mm: {pipes}.</source>
      <translation>Збільшити діаметр {length} м труб до {size} мм: {pipes}.</translation>
    </message>
    <message>
      <source>Renew {length} m of pipe {link}.</source>
      <translation>Замінити {length} м труби {link}.</translation>
    </message>
    <message>
      <source>Lay {length} m of pipe from pipe {start} to pipe {end}.</source>
      <translation>Прокласти {length} м труби від труби {start} до труби {end}.</translation>
    </message>
    <message>
      <source>New valves on it: {count}.</source>
      <translation>Нових засувок на ній: {count}.</translation>
    </message>
    <message>
      <source>So short a gap may be an error in the drawing.</source>
      <translation>Такий короткий проміжок може бути помилкою креслення.</translation>
    </message>
    <message>
      <source>Fit a valve on pipe {link}, where the map shows it.</source>
      <translation>Встановити засувку на трубі {link} у місці, показаному на карті.</translation>
    </message>
    <message>
      <source>It pays only together with a later measure.</source>
      <translation>Окуповується лише разом із пізнішим заходом.</translation>
    </message>
    <message>
      <source>It saves {loss}.</source>
      <translation>Виграш: {loss}.</translation>
    </message>
    <message>
      <source>Keep it closed.</source>
      <translation>Тримайте її закритою.</translation>
    </message>
    <message>
      <source>Left open, it would save {loss}. Check the pressures first.</source>
      <translation>Відкрита, вона заощадила б {loss}. Спершу перевірте тиски.</translation>
    </message>
    <message>
      <source>Left open, it would save {loss}. In the model, the pressures stay sound.</source>
      <translation>Відкрита, вона заощадила б {loss}. У моделі тиски залишаються в нормі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/routes.py</name>
    <message>
      <source>{where}: left out. It must be one line with both ends within {tolerance} m of a supplied pipe.</source>
      <translation>{where}: не враховано. Це має бути одна лінія, обидва кінці якої не далі ніж за {tolerance} м від труби з водою.</translation>
    </message>
    <message>
      <source>Proposals joined to the network: {count} of {total}</source>
      <translation>Пропозицій, приєднаних до мережі: {count} з {total}</translation>
    </message>
    <message>
      <source>Routes for new pipes that a barrier rules out: {count}</source>
      <translation>Трас нових труб, виключених через перешкоди: {count}</translation>
    </message>
    <message>
      <source>Pipes are {scale} times as long as drawn. New pipes are measured so too.</source>
      <translation>Відношення довжини труб до накресленої: {scale}. Нові труби вимірюються так само.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/search.py</name>
    <message>
      <source>There is no pipe in service to search. Check the zone, the selection and the condition.</source>
      <translation>Немає діючих труб для пошуку. Перевірте зону, вибірку й умову.</translation>
    </message>
    <message>
      <source>Enter a probability from 0 to 1.</source>
      <translation>Введіть імовірність від 0 до 1.</translation>
    </message>
    <message>
      <source>Pipes with no inspection time, timed by the pace: {count}</source>
      <translation>Труб без часу огляду, для яких його визначено за темпом: {count}</translation>
    </message>
    <message>
      <source>Expected time to the find: {planned} h in this order, against {unplanned} h in a random order.</source>
      <translation>Очікуваний час до виявлення: {planned} год за цього порядку проти {unplanned} год за випадкового.</translation>
    </message>
    <message>
      <source>Every pipe to search has a probability of 0. Check the rates or the probability field.</source>
      <translation>Усі труби для пошуку мають імовірність 0. Перевірте інтенсивності або поле ймовірності.</translation>
    </message>
    <message>
      <source>Several pipes have a probability of 1: that is more than one fault. Use the other rule.</source>
      <translation>Кілька труб мають імовірність 1: це більше ніж одна несправність. Використайте інше правило.</translation>
    </message>
    <message>
      <source>A {chance}% chance of the find for {hours} h of work; {so_far:.0%} by the end of this pipe.</source>
      <translation>Імовірність виявлення {chance}% за {hours} год роботи; {so_far:.0%} на кінець цієї труби.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/shutoff.py</name>
    <message>
      <source>In the model, the shut-off starts at hour {start} and lasts {hours} h.</source>
      <translation>У моделі відключення починається о годині {start} і триває {hours} год.</translation>
    </message>
    <message>
      <source>EPANET could not solve all of this shut-off, so more places may go dry than are listed.</source>
      <translation>EPANET не зміг розрахувати все це відключення, тож без води може залишитися більше місць, ніж перелічено.</translation>
    </message>
    <message>
      <source>The model has too little pressure for {weight} even with nothing shut, so it can't speak for them.</source>
      <translation>Модель дає замалий тиск навіть без відключень ({weight}), тож про ці місця вона нічого не каже.</translation>
    </message>
    <message>
      <source>Estimated to stay connected and go dry: {dry}; to get low pressure: {low}.</source>
      <translation>За оцінкою, залишаться приєднаними, але без води — {dry}; матимуть низький тиск — {low}.</translation>
    </message>
    <message>
      <source>No pipe was chosen. Click a point, select pipes or give a condition.</source>
      <translation>Не вибрано жодної труби. Клацніть точку, виберіть труби або задайте умову.</translation>
    </message>
    <message>
      <source>{where}: the link is out of service already. Choose one in service.</source>
      <translation>{where}: ланку вже виведено з роботи. Виберіть діючу.</translation>
    </message>
    <message>
      <source>Valves taken as stuck open: {count}</source>
      <translation>Засувок, що вважаються заклиненими у відкритому стані: {count}</translation>
    </message>
    <message>
      <source>No open valve was marked as stuck.</source>
      <translation>Жодну відкриту засувку не позначено як заклинену.</translation>
    </message>
    <message>
      <source>A source lies inside the shut-off, with no valve between. It must be stopped too.</source>
      <translation>У зоні відключення є джерело, не відокремлене засувкою. Його теж треба зупинити.</translation>
    </message>
    <message>
      <source>No source reaches the pipe, so every valve around it is listed and nothing downstream is known.</source>
      <translation>Труба не має зв'язку з джерелом, тож перелічено всі засувки навколо неї, а наслідки далі за потоком невідомі.</translation>
    </message>
    <message>
      <source>Valves to close: {count}. Without water inside: {inside}; downstream: {downstream}.</source>
      <translation>Засувок для закриття: {count}. Залишає без води в зоні відключення {inside}; далі за потоком — {downstream}.</translation>
    </message>
    <message>
      <source>Valves left out, as their far side goes dry anyway: {count}. That side drains back through them, unless you choose to close them too.</source>
      <translation>Засувок, пропущених через те, що за ними води однаково не буде: {count}. Вода звідти стікатиме назад, якщо не закрити і їх.</translation>
    </message>
    <message>
      <source>Close valve {name}: its far side still has water.</source>
      <translation>Закрийте засувку {name}: з іншого боку залишається вода.</translation>
    </message>
    <message>
      <source>Close valve {name}, so that its far side does not drain back.</source>
      <translation>Закрийте засувку {name}, щоб вода з-за неї не стікала назад.</translation>
    </message>
    <message>
      <source>No water: no working valve parts it from the repair.</source>
      <translation>Без води: від місця ремонту не відокремлює жодна справна засувка.</translation>
    </message>
    <message>
      <source>No water: it is fed only through the part that is shut off.</source>
      <translation>Без води: живиться лише через відключену частину.</translation>
    </message>
    <message>
      <source>Still connected, but estimated to get no water after {hours} h.</source>
      <translation>Зв'язок є, але, за оцінкою, вода зникне через {hours} год.</translation>
    </message>
    <message>
      <source>Estimated to get low pressure after {hours} h.</source>
      <translation>За оцінкою, тиск упаде через {hours} год.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/findings.py</name>
    <message>
      <source>Tank '{id}' runs empty even with nothing shut. Check its level, inflow and controls.</source>
      <translation>Резервуар «{id}» спорожнюється навіть без відключень. Перевірте його рівень, приплив і керування.</translation>
    </message>
    <message>
      <source>Tanks that are empty at some time with nothing shut: {ids}.</source>
      <translation>Резервуари, що бувають порожніми без відключень: {ids}.</translation>
    </message>
    <message>
      <source>The model has no demand, so no way round is ever too thin and no tank runs empty. Add demands.</source>
      <translation>У моделі немає водоспоживання, тож жоден обхідний шлях не буває затонким і жоден резервуар не спорожнюється. Додайте витрати.</translation>
    </message>
    <message>
      <source>EPANET found no balance for {hours} h of the normal run. Those hours are left out.</source>
      <translation>EPANET не знайшов балансу протягом {hours} год нормального режиму. Ці години не враховано.</translation>
    </message>
    <message>
      <source>Repairs run alone: {alone}. Cleared in groups: {groups}. Dead ends, which need no run: {dead}.</source>
      <translation>Ремонтів, розрахованих окремо: {alone}. Перевірених у групах: {groups}. Тупиків, що не потребують розрахунку: {dead}.</translation>
    </message>
    <message>
      <source>EPANET could not solve segment {segment}'s repair. It could add up to {most} minutes to SAIDI.</source>
      <translation>EPANET не зміг розрахувати ремонт ділянки {segment}. Він може додати до SAIDI щонайбільше {most} хв.</translation>
    </message>
    <message>
      <source>Repairs that EPANET could not solve: {count}. They could add up to {most} minutes a year to SAIDI.</source>
      <translation>Ремонтів, які EPANET не зміг розрахувати: {count}. Вони можуть додати до SAIDI щонайбільше {most} хв на рік.</translation>
    </message>
    <message>
      <source>The time allowed ran out, with the riskiest repairs done. Not tried: {count}. They could add up to {most} minutes a year to SAIDI.</source>
      <translation>Відведений час вичерпано; найризикованіші ремонти розраховано. Не випробувано: {count}. Вони можуть додати до SAIDI щонайбільше {most} хв на рік.</translation>
    </message>
    <message>
      <source>Repairs that the model lacks: {count}. They could add up to {most} minutes a year to SAIDI.</source>
      <translation>Ремонтів, яких немає в моделі: {count}. Вони можуть додати до SAIDI щонайбільше {most} хв на рік.</translation>
    </message>
    <message>
      <source>Tank '{id}' outlasts {most} h in its worst repair, that of segment {segment}.</source>
      <translation>Резервуара «{id}» вистачає більш ніж на {most} год у найгіршому ремонті, на ділянці {segment}.</translation>
    </message>
    <message>
      <source>Tank '{id}' lasts {hours} h in its worst repair: segment {segment}, which takes {repair} h.</source>
      <translation>Резервуара «{id}» вистачає на {hours} год у найгіршому ремонті: на ділянці {segment}, що триває {repair} год.</translation>
    </message>
    <message>
      <source>The model has no link '{id}', so its repair can't be tried. Add it, or correct the id.</source>
      <translation>У моделі немає ланки «{id}», тож її ремонт не можна випробувати. Додайте її або виправте ідентифікатор.</translation>
    </message>
    <message>
      <source>In the model, link '{id}' joins other nodes, so its repair can't be tried. Correct its ends.</source>
      <translation>У моделі ланка «{id}» з'єднує інші вузли, тож її ремонт не можна випробувати. Виправте її кінці.</translation>
    </message>
    <message>
      <source>The model has no node '{id}', so it takes the pressure of the nearest node that the model has.</source>
      <translation>У моделі немає вузла «{id}», тому для нього взято тиск найближчого вузла моделі.</translation>
    </message>
    <message>
      <source>Links and nodes that don't match the model: {count} ({ids}).</source>
      <translation>Ланок і вузлів, що не відповідають моделі: {count} ({ids}).</translation>
    </message>
    <message>
      <source>The layers lack the model's link '{id}'. It carries water, and is taken never to fail.</source>
      <translation>У шарах немає ланки моделі «{id}». Вона пропускає воду і вважається безвідмовною.</translation>
    </message>
    <message>
      <source>Links that only the model has: {count} ({ids}).</source>
      <translation>Ланок, що є лише в моделі: {count} ({ids}).</translation>
    </message>
    <message>
      <source>Node '{id}' falls to {pressure} m with nothing shut, so low pressure never counts against it. Check its height and the levels that feed it.</source>
      <translation>У вузлі «{id}» тиск падає до {pressure} м без відключень, тож низький тиск йому ніколи не зараховується. Перевірте його позначку та рівні, з яких він живиться.</translation>
    </message>
    <message>
      <source>In the model no water can reach node '{id}'. Check the direction of pumps and valves near it.</source>
      <translation>У моделі вода не може дійти до вузла «{id}». Перевірте напрямок насосів і клапанів поблизу.</translation>
    </message>
    <message>
      <source>Nodes under {dry} m even with nothing shut: {count}, with {share}% of the weight. That is a fault of the model, and their added minutes are too few.</source>
      <translation>Вузлів із тиском нижче {dry} м навіть без відключень: {count}, це {share}% ваги. Це вада моделі, і додані хвилини для них занижені.</translation>
    </message>
    <message>
      <source>Nodes with consumers and over {most} m of pressure: {count} ({ids}). The model may lack a reducing valve, and would then show too few of them dry.</source>
      <translation>Вузлів зі споживачами й тиском понад {most} м: {count} ({ids}). Можливо, у моделі бракує редукційного клапана; тоді вона надто рідко показує їх без води.</translation>
    </message>
    <message>
      <source>With nothing shut, these places would be dry: {ids}.</source>
      <translation>Навіть без відключень без води лишилися б: {ids}.</translation>
    </message>
    <message>
      <source>With nothing shut, the pressure would fall under {pressure} m at: {ids}.</source>
      <translation>Навіть без відключень тиск упав би нижче {pressure} м у: {ids}.</translation>
    </message>
    <message>
      <source>With nothing shut, the pressure would rise over {pressure} m at: {ids}.</source>
      <translation>Без відключень тиск перевищив би {pressure} м у: {ids}.</translation>
    </message>
    <message>
      <source>With nothing shut, these tanks would run empty: {ids}.</source>
      <translation>Навіть без відключень спорожніли б резервуари: {ids}.</translation>
    </message>
    <message>
      <source>EPANET can't balance the model with this change.</source>
      <translation>EPANET не може збалансувати модель із цією зміною.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/layout.py</name>
    <message>
      <source>{where}: its repair takes {hours} h. With pressure, the limit is {most} h.</source>
      <translation>{where}: ремонт триває {hours} год. З урахуванням тиску межа становить {most} год.</translation>
    </message>
    <message>
      <source>{where} can't be changed in the model, which lacks it.</source>
      <translation>{where}: неможливо змінити в моделі, бо там цього об'єкта немає.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/matching.py</name>
    <message>
      <source>Use the links and nodes that the model was made from, or import them from it.</source>
      <translation>Візьміть ланки й вузли, з яких створено модель, або імпортуйте їх із неї.</translation>
    </message>
    <message>
      <source>File '{file}' is a model of another network: of the {count} supplied links in layer '{layer}', only {found} are in it with the same id and ends. The layer has ids like {ours}; the file, {theirs}.</source>
      <translation>Файл «{file}» є моделлю іншої мережі: із {count} ланок із водою в шарі «{layer}» лише {found} є в ньому з тим самим ідентифікатором і кінцями. У шарі ідентифікатори на зразок {ours}; у файлі — {theirs}.</translation>
    </message>
    <message>
      <source>File '{file}' is a model of another network: most nodes of layer '{layer}' are not in it.</source>
      <translation>Файл «{file}» є моделлю іншої мережі: більшості вузлів шару «{layer}» у ньому немає.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/normal.py</name>
    <message>
      <source>File '{file}': EPANET crashed or hung with nothing shut. Check that the model runs in EPANET itself.</source>
      <translation>Файл «{file}»: EPANET аварійно завершився або завис без жодних відключень. Перевірте, чи розраховується модель у самому EPANET.</translation>
    </message>
    <message>
      <source>File '{file}': EPANET refuses it. Correct this, in EPANET's words: {cause}</source>
      <translation>Файл «{file}»: EPANET його відхиляє. Виправте те, про що він повідомляє: {cause}</translation>
    </message>
    <message>
      <source>File '{file}': EPANET can't balance the model even with nothing shut, first at hour {hour}. Run it in EPANET with a full status report, and look for controls or valves that work against each other.</source>
      <translation>Файл «{file}»: EPANET не може збалансувати модель навіть без відключень, уперше на годині {hour}. Запустіть її в EPANET із повним звітом про стан і пошукайте керування чи клапани, що протидіють одне одному.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/options.py</name>
    <message>
      <source>The dry pressure ({dry} m) must be above 0, and below the full pressure ({full} m).</source>
      <translation>Тиск відсутності води ({dry} м) має бути більшим за 0 і меншим за повний тиск ({full} м).</translation>
    </message>
    <message>
      <source>Give at least one start hour, each from 0 to {most}.</source>
      <translation>Вкажіть принаймні одну годину початку, кожну від 0 до {most}.</translation>
    </message>
    <message>
      <source>The time allowed and the number of processes can't be negative.</source>
      <translation>Відведений час і кількість процесів не можуть бути від'ємними.</translation>
    </message>
    <message>
      <source>'{value}' is not an hour. Write the start hours like 0, 6, 12, 18.</source>
      <translation>«{value}» не є годиною. Запишіть години початку так: 0, 6, 12, 18.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/package.py</name>
    <message>
      <source>Counting pressure needs the free Python package epanet-plus, which is not installed.</source>
      <translation>Щоб врахувати тиск, потрібен безплатний пакет Python epanet-plus, якого не встановлено.</translation>
    </message>
    <message>
      <source>It needs Python 3.10 or newer: install the current QGIS from qgis.org first.</source>
      <translation>Він потребує Python 3.10 або новішого: спершу встановіть поточну версію QGIS із qgis.org.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/parameters.py</name>
    <message>
      <source>Dry under this pressure (m)</source>
      <translation>Без води за тиску, нижчого від (м)</translation>
    </message>
    <message>
      <source>In metres of water: 10 m is about 1 bar, or 14 psi.</source>
      <translation>У метрах водяного стовпа: 10 м — це приблизно 1 бар, або 14 psi.</translation>
    </message>
    <message>
      <source>Full supply from this pressure (m)</source>
      <translation>Повна подача від тиску (м)</translation>
    </message>
    <message>
      <source>Under it, a place draws less than its demand, and the time counts as low pressure.</source>
      <translation>За нижчого тиску місце отримує менше, ніж потребує, і цей час зараховується як знижений тиск.</translation>
    </message>
    <message>
      <source>Hours at which a repair starts</source>
      <translation>Години початку ремонту</translation>
    </message>
    <message>
      <source>Counted from the start of the model's run, and taken as equally likely. More hours take longer.</source>
      <translation>Відлічуються від початку розрахунку моделі й вважаються однаково ймовірними. Що більше годин, то довший розрахунок.</translation>
    </message>
    <message>
      <source>Try every segment alone (slow)</source>
      <translation>Випробувати кожну ділянку окремо (повільно)</translation>
    </message>
    <message>
      <source>Otherwise dead ends are skipped, and far-apart segments share a run until one does harm.</source>
      <translation>Інакше тупики пропускаються, а віддалені одна від одної ділянки розраховуються разом, доки котрась не завдасть шкоди.</translation>
    </message>
    <message>
      <source>Time allowed for the hydraulic runs (s)</source>
      <translation>Час на гідравлічні розрахунки (с)</translation>
    </message>
    <message>
      <source>The riskiest repairs come first. If the time runs out, the log says how much the rest could add.</source>
      <translation>Найризикованіші ремонти йдуть першими. Якщо час вичерпається, журнал покаже, скільки може додати решта.</translation>
    </message>
    <message>
      <source>Processes for the hydraulic runs</source>
      <translation>Процесів для гідравлічних розрахунків</translation>
    </message>
    <message>
      <source>0 uses every core, up to 8. The results are the same with any number.</source>
      <translation>0 — усі ядра, але не більше 8. Результати однакові за будь-якої кількості.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/pool.py</name>
    <message>
      <source>EPANET could not be started: {cause}. Install the package epanet-plus again.</source>
      <translation>Не вдалося запустити EPANET: {cause}. Встановіть пакет epanet-plus ще раз.</translation>
    </message>
    <message>
      <source>no Python program was found</source>
      <translation>не знайдено програми Python</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/study.py</name>
    <message>
      <source>A shut-off must last more than 0 hours, and neither last nor start later than {most} hours.</source>
      <translation>Відключення має тривати понад 0 годин; ані його тривалість, ані година початку не можуть перевищувати {most} год.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/rates/assign.py</name>
    <message>
      <source>The failure rate must be from 0 to {most} per km a year.</source>
      <translation>Інтенсивність відмов має бути від 0 до {most} на км за рік.</translation>
    </message>
    <message>
      <source>The repair time must be above 0 and at most {most} h.</source>
      <translation>Час ремонту має бути більшим за 0 і не більшим за {most} год.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/rates/assumptions.py</name>
    <message>
      <source>the field</source>
      <translation>поле</translation>
    </message>
    <message>
      <source>your table</source>
      <translation>ваша таблиця</translation>
    </message>
    <message>
      <source>the built-in table by material</source>
      <translation>вбудована таблиця за матеріалом</translation>
    </message>
    <message>
      <source>the built-in table by diameter</source>
      <translation>вбудована таблиця за діаметром</translation>
    </message>
    <message>
      <source>the constant ({value})</source>
      <translation>стала ({value})</translation>
    </message>
    <message>
      <source>Failure rates came from {origins}.</source>
      <translation>Походження інтенсивностей відмов — {origins}.</translation>
    </message>
    <message>
      <source>Repair times (h) came from {origins}.</source>
      <translation>Походження часу ремонту (год) — {origins}.</translation>
    </message>
    <message>
      <source>The rates of {length} of pipe are built-in stand-ins. Utilities differ twenty-fold, so use your own break records before you rely on the figures.</source>
      <translation>Для {length} труб узято орієнтовні вбудовані інтенсивності. Між водоканалами вони різняться у двадцять разів, тож перш ніж покладатися на результати, скористайтеся власними записами про пошкодження.</translation>
    </message>
    <message>
      <source>These rates are very high. They must be per km a year, not per 100 km.</source>
      <translation>Ці інтенсивності дуже високі. Їх треба задавати на км за рік, а не на 100 км.</translation>
    </message>
    <message>
      <source>Field '{field}': these values can't be read, and count as unknown: {values}.</source>
      <translation>Поле «{field}»: ці значення не вдається прочитати, тож вони вважаються невідомими: {values}.</translation>
    </message>
    <message>
      <source>These materials are not recognised, so they took the constant rate, {rate}: {values}. Add them to a rate table.</source>
      <translation>Ці матеріали не розпізнано, тож для них узято сталу інтенсивність {rate}: {values}. Додайте їх до таблиці інтенсивностей.</translation>
    </message>
    <message>
      <source>No rate was found for these materials, so they took the constant, {rate}: {values}.</source>
      <translation>Для цих матеріалів не знайдено інтенсивності, тож узято сталу {rate}: {values}.</translation>
    </message>
    <message>
      <source>{length} km</source>
      <translation>{length} км</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/rates/attributes.py</name>
    <message>
      <source>Pipes with no length in field '{field}', measured instead: {count}.</source>
      <translation>Труб без довжини в полі «{field}», які натомість виміряно: {count}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no geometry. Choose a length field.</source>
      <translation>Шар «{layer}» не має геометрії. Виберіть поле довжини.</translation>
    </message>
    <message>
      <source>{where}: the pipe is over {limit} km long. Check its vertices and the layer's CRS.</source>
      <translation>{where}: труба довша за {limit} км. Перевірте її вершини та систему координат шару.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/rates/rate_table.py</name>
    <message>
      <source>Table '{table}': columns '{first}' and '{second}' seem to hold the same thing. Remove one, or name the right one {field}.</source>
      <translation>Таблиця «{table}»: схоже, що стовпці «{first}» і «{second}» містять те саме. Вилучіть один або назвіть потрібний {field}.</translation>
    </message>
    <message>
      <source>Table '{table}' has no column of rates. Give it the headings material and rate and, if you need them, diameter_from, diameter_to, year_from, year_to and repair_h.</source>
      <translation>У таблиці «{table}» немає стовпця інтенсивностей. Дайте їй заголовки material і rate, а за потреби diameter_from, diameter_to, year_from, year_to і repair_h.</translation>
    </message>
    <message>
      <source>Table '{table}': these columns were not used: {names}.</source>
      <translation>Таблиця «{table}»: ці стовпці не використано: {names}.</translation>
    </message>
    <message>
      <source>{where}: the rate is missing. Enter it, or delete the row.</source>
      <translation>{where}: бракує інтенсивності. Введіть її або вилучіть рядок.</translation>
    </message>
    <message>
      <source>Enter a diameter or a year, or leave it empty.</source>
      <translation>Введіть діаметр чи рік або залиште порожнім.</translation>
    </message>
    <message>
      <source>{where}: a range ends before it begins. Swap its ends.</source>
      <translation>{where}: діапазон закінчується раніше, ніж починається. Поміняйте його межі місцями.</translation>
    </message>
    <message>
      <source>{where}: an earlier row gives other figures for the same pipes. Delete one of them.</source>
      <translation>{where}: один із попередніх рядків дає інші значення для тих самих труб. Вилучіть один із них.</translation>
    </message>
    <message>
      <source>Table '{table}': {names} are one material. Pipes that spell it in yet another way took the first of these rows. Add a row with their spelling.</source>
      <translation>Таблиця «{table}»: {names} є одним матеріалом. Труби, у яких його записано ще інакше, отримали перший із цих рядків. Додайте рядок із їхнім написанням.</translation>
    </message>
    <message>
      <source>Table '{table}': these materials are not recognised, and no pipe has them: {names}.</source>
      <translation>Таблиця «{table}»: ці матеріали не розпізнано, і їх не має жодна труба: {names}.</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Діаметр</translation>
    </message>
    <message>
      <source>Table '{table}' has rows that can't apply until a field is chosen for: {option}.</source>
      <translation>У таблиці «{table}» є рядки, які не діятимуть, доки не вибрано поле для: {option}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/availability.py</name>
    <message>
      <source>Layer '{layer}' has no source, so nothing can be supplied. Build the network with a layer of sources.</source>
      <translation>У шарі «{layer}» немає джерела, тож подавати воду нізвідки. Побудуйте мережу з шаром джерел.</translation>
    </message>
    <message>
      <source>SAIFI {saifi} interruptions a year; SAIDI {saidi} minutes a year; CAIDI {caidi} minutes; ASAI {asai}.</source>
      <translation>SAIFI {saifi} перерв на рік; SAIDI {saidi} хвилин на рік; CAIDI {caidi} хвилин; ASAI {asai}.</translation>
    </message>
    <message>
      <source>Of that SAIDI, {connection} minutes are by connection, and pressure adds an estimated {added}.</source>
      <translation>Із цього SAIDI {connection} хв припадає на втрату зв'язку, а тиск додає орієнтовно {added}.</translation>
    </message>
    <message>
      <source>These figures are a floor: they count connection alone. To add those who stay connected and get no water, tick 'Also count pressure' when you assess, or run 'Add pressure'.</source>
      <translation>Це нижня оцінка: враховано лише зв'язок. Щоб додати тих, хто залишається приєднаним і не отримує води, позначте «Також урахувати тиск» під час оцінювання або запустіть «Врахувати тиск».</translation>
    </message>
    <message>
      <source>The figures are lower bounds: the true SAIDI may be up to {gap} minutes higher.</source>
      <translation>Це нижні межі: справжній SAIDI може бути вищим щонайбільше на {gap} хв.</translation>
    </message>
    <message>
      <source>There are no consumers, so places are weighted by their length of pipe, in metres.</source>
      <translation>Споживачів немає, тому місця зважено за довжиною труб у метрах.</translation>
    </message>
    <message>
      <source>Never supplied: {share}% of the pipe length.</source>
      <translation>Без зв'язку з джерелом: {share}% довжини труб.</translation>
    </message>
    <message>
      <source>Never supplied: {share}% of the consumers' weight.</source>
      <translation>Без зв'язку з джерелом: {share}% ваги споживачів.</translation>
    </message>
    <message>
      <source>What has no path to a source is left out of the indices. Look for gaps and closed valves.</source>
      <translation>Те, що не має шляху до джерела, не входить до показників. Пошукайте розриви й закриті засувки.</translation>
    </message>
    <message>
      <source>The time allowed ran out. The bounds are still true, but more time would narrow them.</source>
      <translation>Відведений час вичерпано. Межі залишаються правильними, але за більшого часу вони були б вужчими.</translation>
    </message>
    <message>
      <source>Every place's bounds are within {gap} minutes a year of each other.</source>
      <translation>Межі для кожного місця різняться не більше ніж на {gap} хвилини на рік.</translation>
    </message>
    <message>
      <source>Every place's bounds are within {share} of its value, and {gap} minutes a year of each other. A finer accuracy narrows them further.</source>
      <translation>Межі для кожного місця різняться не більше ніж на {share} його значення й на {gap} хвилини на рік. Вища точність звузить їх іще більше.</translation>
    </message>
    <message>
      <source>The accuracy wanted was not reached: the bounds are up to {gap} minutes a year apart, and within 1% of the value for {share}% of the weight. They are still true. The figures shown are the lower bounds; the field wr_wide marks where they may be over 1% too low.</source>
      <translation>Потрібної точності не досягнуто: межі різняться щонайбільше на {gap} хвилини на рік і лежать у межах 1% значення для {share}% ваги. Вони залишаються правильними. Показано нижні межі; поле wr_wide позначає місця, де вони можуть бути занижені більш ніж на 1%.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/engine/budget.py</name>
    <message>
      <source>The accuracy and the time allowed must be numbers that are 0 or more.</source>
      <translation>Точність і відведений час мають бути числами, не меншими за 0.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/likely.py</name>
    <message>
      <source>likely {low} to {high}</source>
      <translation>імовірно від {low} до {high}</translation>
    </message>
    <message>
      <source>No likely range can be given: {share} of the figure rests on your own failure rates, which don't say how sure they are. Rates from 'Fit failure rates to break records' carry a range.</source>
      <translation>Імовірний діапазон указати неможливо: {share} показника спирається на ваші власні інтенсивності відмов, точність яких невідома. Інтенсивності з інструмента «Оцінити інтенсивності відмов за записами пошкоджень» мають діапазон.</translation>
    </message>
    <message>
      <source>{share} of the figure rests on rates fitted to your break records, whose range for the next three years should hold 9 times in 10.</source>
      <translation>{share} показника спирається на інтенсивності, оцінені за вашими записами пошкоджень; їхній діапазон на наступні три роки має справджуватися в 9 випадках із 10.</translation>
    </message>
    <message>
      <source>{share} of the figure rests on built-in or constant rates. Utilities differ twenty-fold, so these may be {factor} times too high or too low; fitting your own break records narrows the range.</source>
      <translation>{share} показника спирається на вбудовані або сталі інтенсивності. Між водоканалами вони різняться у двадцять разів, тож можуть бути завищені чи занижені в {factor} раза; оцінка за вашими записами пошкоджень звузить діапазон.</translation>
    </message>
    <message>
      <source>{share} of the figure rests on your own rates, which are taken as right.</source>
      <translation>{share} показника спирається на ваші власні інтенсивності, які вважаються правильними.</translation>
    </message>
    <message>
      <source>The range is an estimate of the doubt about the rates, unlike the proven bounds, which are about arithmetic. It takes the repair times and the drawing as right, and a single year can fall far outside it.</source>
      <translation>Діапазон оцінює невизначеність інтенсивностей, на відміну від доведених меж, які стосуються лише обчислень. Тривалості ремонтів і креслення в ньому вважаються правильними, а окремий рік може вийти далеко за нього.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/segments.py</name>
    <message>
      <source>The network has no isolation valves, so each link is taken to be shut off alone, and nodes never fail. This is optimistic: add the valves for realistic figures.</source>
      <translation>У мережі немає запірних засувок, тому вважається, що кожна ланка відключається окремо, а вузли не відмовляють. Це оптимістично: додайте засувки, щоб отримати реалістичні значення.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/solved.py</name>
    <message>
      <source>Layers '{links}' and '{nodes}' have changed since pressure was added, so it is left out. Add it again.</source>
      <translation>Шари «{links}» і «{nodes}» змінилися після врахування тиску, тож його вилучено. Врахуйте тиск знову.</translation>
    </message>
    <message>
      <source>Layers '{links}' and '{nodes}' have changed since supply was computed, so those figures are dropped.</source>
      <translation>Шари «{links}» і «{nodes}» змінилися після розрахунку подачі води, тож ті значення відкинуто.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/__init__.py</name>
    <message>
      <source>The tolerance must be a number that is 0 or more.</source>
      <translation>Допуск має бути числом, не меншим за 0.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/areas.py</name>
    <message>
      <source>Feature {feature}</source>
      <translation>Об'єкт {feature}</translation>
    </message>
    <message>
      <source>No polygon of layer '{layer}' holds any of the network. Check its CRS.</source>
      <translation>Жоден полігон шару «{layer}» не містить мережі. Перевірте його систему координат.</translation>
    </message>
    <message>
      <source>Outside all of them</source>
      <translation>Поза ними</translation>
    </message>
    <message>
      <source>The average in each district.</source>
      <translation>Середнє значення в кожному районі.</translation>
    </message>
    <message>
      <source>The districts, the greatest loss first</source>
      <translation>Райони, від найбільших втрат</translation>
    </message>
    <message>
      <source>Polygons that hold none of the network, and are not listed: {count}.</source>
      <translation>Полігонів, які не містять мережі й тому не наведені: {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/assessment.py</name>
    <message>
      <source>Give the report's date as a datetime.date.</source>
      <translation>Задайте дату звіту як datetime.date.</translation>
    </message>
    <message>
      <source>Suggested measures</source>
      <translation>Запропоновані заходи</translation>
    </message>
    <message>
      <source>Reinforcement plan</source>
      <translation>План підсилення мережі</translation>
    </message>
    <message>
      <source>Before and after</source>
      <translation>До і після</translation>
    </message>
    <message>
      <source>Supply and failures</source>
      <translation>Подача води й відмови</translation>
    </message>
    <message>
      <source>How prone each pipe is to fail.</source>
      <translation>Наскільки кожна труба схильна до відмов.</translation>
    </message>
    <message>
      <source>How long each place is without water in an average year.</source>
      <translation>Скільки часу кожне місце залишається без води в середньому за рік.</translation>
    </message>
    <message>
      <source>The length of pipe, by minutes without water a year</source>
      <translation>Довжина труб за часом без води, хв на рік</translation>
    </message>
    <message>
      <source>{who}, by minutes without water a year</source>
      <translation>{who} за часом без води, хв на рік</translation>
    </message>
    <message>
      <source>With no valves, a pipe's own repairs colour it on the map, but spare the nodes at its ends.</source>
      <translation>Без засувок власні ремонти труби впливають на її колір на карті, але не відключають вузлів на її кінцях.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/caveats.py</name>
    <message>
      <source>Open valves</source>
      <translation>Відкриті засувки</translation>
    </message>
    <message>
      <source>Closed valves</source>
      <translation>Закриті засувки</translation>
    </message>
    <message>
      <source>Valves that won't close</source>
      <translation>Засувки, що не закриваються</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Помилка</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Попередження</translation>
    </message>
    <message>
      <source>For information</source>
      <translation>До відома</translation>
    </message>
    <message>
      <source>A field of the pipes</source>
      <translation>Поле шару труб</translation>
    </message>
    <message>
      <source>Your rate table</source>
      <translation>Ваша таблиця інтенсивностей</translation>
    </message>
    <message>
      <source>Built-in stand-in for the material</source>
      <translation>Вбудоване орієнтовне значення для матеріалу</translation>
    </message>
    <message>
      <source>The constant</source>
      <translation>Стала величина</translation>
    </message>
    <message>
      <source>These figures are for the network as it would be after the plan, and not as it is today.</source>
      <translation>Ці цифри стосуються мережі, якою вона буде після виконання плану, а не теперішньої.</translation>
    </message>
    <message>
      <source>The failure rates are built-in stand-ins, not this utility's own records.</source>
      <translation>Інтенсивності відмов є вбудованими орієнтовними значеннями, а не власними даними цього водоканалу.</translation>
    </message>
    <message>
      <source>The failure rates of {share} of the pipe are built-in stand-ins, not this utility's own records.</source>
      <translation>Для {share} довжини труб узято вбудовані орієнтовні інтенсивності відмов, а не власні дані цього водоканалу.</translation>
    </message>
    <message>
      <source>Allowing for the doubt about the rates, the average is {range} minutes.</source>
      <translation>З огляду на невизначеність інтенсивностей середнє становить {range} хв.</translation>
    </message>
    <message>
      <source>If one valve in ten won't close when needed, the average is about {minutes} minutes.</source>
      <translation>Якщо кожна десята засувка не закриється, коли треба, середнє становитиме близько {minutes} хв.</translation>
    </message>
    <message>
      <source>No valves were given, so each link is taken to be shut off alone. This is optimistic.</source>
      <translation>Засувок не задано, тому вважається, що кожна ланка відключається окремо. Це оптимістична оцінка.</translation>
    </message>
    <message>
      <source>The figures come from a simulation, so they are estimates.</source>
      <translation>Цифри отримано імітаційним моделюванням, тому вони наближені.</translation>
    </message>
    <message>
      <source>The network is too hard to solve exactly, so the average is given as a range: {minutes} minutes. The other figures are lower bounds, and a weak point may have been missed.</source>
      <translation>Мережа надто складна для точного розв'язку, тому середнє подано як діапазон: {minutes} хв. Решта показників є нижніми межами, а якесь слабке місце могло лишитися непоміченим.</translation>
    </message>
    <message>
      <source>Never supplied: {share} of the pipe has no path to a source in the data, and is left out.</source>
      <translation>За наявними даними {share} довжини труб не мають зв'язку з джерелом; їх не враховано.</translation>
    </message>
    <message>
      <source>Never supplied: {share} {whom} have no path to a source in the data, and are left out.</source>
      <translation>За наявними даними {share} {whom} не мають зв'язку з джерелом; їх не враховано.</translation>
    </message>
    <message>
      <source>Mend the data before relying on the figures: much of it is not joined to a source.</source>
      <translation>Перш ніж покладатися на ці цифри, виправте дані: значна частина мережі не з'єднана з джерелом.</translation>
    </message>
    <message>
      <source>Settle the doubts above.</source>
      <translation>Розв'яжіть наведені вище сумніви.</translation>
    </message>
    <message>
      <source>Work through the problems layer from its top: {kinds}.</source>
      <translation>Опрацюйте шар проблем від початку: {kinds}.</translation>
    </message>
    <message>
      <source>Add the valves.</source>
      <translation>Додайте засувки.</translation>
    </message>
    <message>
      <source>Add the consumers, so that the averages count them and not the length of pipe.</source>
      <translation>Додайте споживачів, щоб середні враховували їх, а не довжину труб.</translation>
    </message>
    <message>
      <source>Fit the failure rates to your own break records.</source>
      <translation>Визначте інтенсивності відмов за власними записами про аварії.</translation>
    </message>
    <message>
      <source>Run 'Check data' to find what is wrong in the layers.</source>
      <translation>Запустіть «Перевірити дані», щоб знайти помилки в шарах.</translation>
    </message>
    <message>
      <source>Nothing grave was found.</source>
      <translation>Нічого серйозного не знайдено.</translation>
    </message>
    <message>
      <source>Data quality</source>
      <translation>Якість даних</translation>
    </message>
    <message>
      <source>No problems layer was given, so repairs to the drawing are not listed here.</source>
      <translation>Шар проблем не задано, тому виправлення креслення тут не наведено.</translation>
    </message>
    <message>
      <source>No problem was found in the data.</source>
      <translation>Проблем у даних не знайдено.</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Проблема</translation>
    </message>
    <message>
      <source>What was found, repaired or assumed</source>
      <translation>Що знайдено, виправлено чи припущено</translation>
    </message>
    <message>
      <source>To mend first</source>
      <translation>Що виправити насамперед</translation>
    </message>
    <message>
      <source>The problems layer shows each of them on the map.</source>
      <translation>Шар проблем показує кожну з них на карті.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Припущення</translation>
    </message>
    <message>
      <source>Built-in rates come from other utilities' statistics, and utilities differ twenty-fold. Until they are replaced by rates fitted to local break records, use the figures to compare places, and not as a forecast.</source>
      <translation>Вбудовані інтенсивності взято зі статистики інших водоканалів, а між водоканалами вони різняться у двадцять разів. Доки їх не замінено оцінками за місцевими записами про пошкодження, використовуйте ці цифри для порівняння місць, а не як прогноз.</translation>
    </message>
    <message>
      <source>Only pipe failures count, and not planned work, power cuts or failures of the sources.</source>
      <translation>Враховано лише відмови труб, без планових робіт, знеструмлень і відмов джерел.</translation>
    </message>
    <message>
      <source>A repair shuts off the whole segment between the nearest working valves.</source>
      <translation>На час ремонту відключається вся ремонтна ділянка між найближчими справними засувками.</translation>
    </message>
    <message>
      <source>One valve in ten stuck is a well-kept network: in Baltimore, 60% of valves worked when first surveyed, and 90% after ten years of upkeep (Espinosa and Wilson, WaterWorld). The average with stuck valves is an estimate, which counts the wider shut-offs one at a time.</source>
      <translation>Одна несправна засувка з десяти — це доглянута мережа: у Балтиморі під час першого обстеження працювало 60% засувок, а після десяти років обслуговування — 90% (Espinosa, Wilson, WaterWorld). Середнє з несправними засувками є оцінкою, що враховує розширені відключення по одному.</translation>
    </message>
    <message>
      <source>There are no consumers, so places are weighted by their length of pipe.</source>
      <translation>Споживачів не задано, тому місця зважено за довжиною труб.</translation>
    </message>
    <message>
      <source>Averages are weighted by consumers: each counts as 1, or by its weight field or its demand.</source>
      <translation>Середні зважено за споживачами: вага кожного дорівнює 1, значенню з поля ваги або його водоспоживанню.</translation>
    </message>
    <message>
      <source>Segments fail independently, and a crew is always free. Any number of simultaneous failures is counted: on these assumptions the time with no path to a source is {minutes} minutes a year, and the calculation is proven to miss at most {gap}. That says nothing of how right the rates and the drawing are.</source>
      <translation>Ремонтні ділянки відмовляють незалежно, а бригада завжди вільна. Враховано будь-яку кількість одночасних відмов: за цих припущень час без шляху до джерела становить {minutes} хв на рік, і доведено, що розрахунок недолічує щонайбільше {gap}. Це нічого не каже про правильність інтенсивностей і креслення.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <source>Length of pipe</source>
      <translation>Довжина труб</translation>
    </message>
    <message>
      <source>Valve segments</source>
      <translation>Ремонтні ділянки</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Що</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>What was assessed</source>
      <translation>Що оцінено</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <source>The settings used</source>
      <translation>Використані налаштування</translation>
    </message>
    <message>
      <source>Choose the problems layer that WaterRel made.</source>
      <translation>Виберіть шар проблем, створений WaterRel.</translation>
    </message>
    <message>
      <source>Each repair takes {hours} h.</source>
      <translation>Кожен ремонт триває {hours} год.</translation>
    </message>
    <message>
      <source>A repair takes from {least} to {most} h.</source>
      <translation>Ремонт триває від {least} до {most} год.</translation>
    </message>
    <message>
      <source>Pipe with no path to a source: {length}, or {share}. This usually means a gap in the drawing, a missing source, or a valve wrongly recorded as closed.</source>
      <translation>Труби без зв'язку з джерелом: {length}, або {share}. Зазвичай це означає розрив у кресленні, пропущене джерело або засувку, помилково позначену як закрита.</translation>
    </message>
    <message>
      <source>Every pipe in service has a path to a source.</source>
      <translation>Кожна діюча труба має зв'язок із джерелом.</translation>
    </message>
    <message>
      <source>Consumer features that are on no pipe, and are left out: {count} of {total}.</source>
      <translation>Об'єкти споживачів, які не приєднано до жодної труби й не враховано: {count} з {total}.</translation>
    </message>
    <message>
      <source>Pipe (km)</source>
      <translation>Труби (км)</translation>
    </message>
    <message>
      <source>Failures a year</source>
      <translation>Відмов на рік</translation>
    </message>
    <message>
      <source>The failure rates used</source>
      <translation>Використані інтенсивності відмов</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/changes.py</name>
    <message>
      <source>Before and after: {name}</source>
      <translation>До і після: {name}</translation>
    </message>
    <message>
      <source>minutes without water a year (SAIDI)</source>
      <translation>хв без води на рік (SAIDI)</translation>
    </message>
    <message>
      <source>interruptions a year (SAIFI)</source>
      <translation>перерв у подачі на рік (SAIFI)</translation>
    </message>
    <message>
      <source>are better off</source>
      <translation>стало краще</translation>
    </message>
    <message>
      <source>are worse off</source>
      <translation>стало гірше</translation>
    </message>
    <message>
      <source>Compared with the earlier results, the time without water stays at {after} minutes a year.</source>
      <translation>Порівняно з попередніми результатами час без води не змінюється: {after} хв на рік.</translation>
    </message>
    <message>
      <source>Compared with the earlier results, the time without water falls from {before} to {after} minutes a year.</source>
      <translation>Порівняно з попередніми результатами час без води скорочується з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>Compared with the earlier results, the time without water rises from {before} to {after} minutes a year.</source>
      <translation>Порівняно з попередніми результатами час без води зростає з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>Both figures include an estimate for pressure.</source>
      <translation>Обидва показники містять оцінку впливу тиску.</translation>
    </message>
    <message>
      <source>Better off</source>
      <translation>Стало краще</translation>
    </message>
    <message>
      <source>About the same</source>
      <translation>Майже без змін</translation>
    </message>
    <message>
      <source>Worse off</source>
      <translation>Стало гірше</translation>
    </message>
    <message>
      <source>New, or newly supplied</source>
      <translation>Нова або щойно приєднана</translation>
    </message>
    <message>
      <source>Who gains and who loses</source>
      <translation>Хто виграє і хто програє</translation>
    </message>
    <message>
      <source>Where supply gets better, and where it gets worse.</source>
      <translation>Де подача води покращується, а де погіршується.</translation>
    </message>
    <message>
      <source>Where most is gained</source>
      <translation>Де виграш найбільший</translation>
    </message>
    <message>
      <source>Where most is lost</source>
      <translation>Де програш найбільший</translation>
    </message>
    <message>
      <source>Some gain ({weight}), on average by {minutes} minutes a year.</source>
      <translation>Частина виграє ({weight}), у середньому {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Some lose ({weight}), on average by {minutes} minutes a year.</source>
      <translation>Частина програє ({weight}), у середньому {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Nobody is worse off by {minutes} minute a year or more.</source>
      <translation>Нікому не стало гірше на {minutes} хв на рік або більше.</translation>
    </message>
    <message>
      <source>The pipes that the map shows as worse serve nobody.</source>
      <translation>Труби, для яких карта показує погіршення, нікого не обслуговують.</translation>
    </message>
    <message>
      <source>Some have lost their path to a source altogether ({weight}), and are not in the later average.</source>
      <translation>Частина зовсім втратила шлях до джерела ({weight}) і не входить до пізнішого середнього.</translation>
    </message>
    <message>
      <source>Some are only in the earlier run ({weight}).</source>
      <translation>Частина є лише в попередньому розрахунку ({weight}).</translation>
    </message>
    <message>
      <source>Whole network</source>
      <translation>Уся мережа</translation>
    </message>
    <message>
      <source>The change by zone, the greatest first</source>
      <translation>Зміна за зонами, від найбільшої</translation>
    </message>
    <message>
      <source>Both runs are summed over the same zones, so each row compares the same ground.</source>
      <translation>Обидва розрахунки підсумовано за тими самими зонами, тож кожен рядок порівнює ту саму територію.</translation>
    </message>
    <message>
      <source>Changes are worked out before rounding.</source>
      <translation>Зміни обчислено до округлення.</translation>
    </message>
    <message>
      <source>pipe {name}</source>
      <translation>труба {name}</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Де</translation>
    </message>
    <message>
      <source>Minutes a year, before</source>
      <translation>Хвилин на рік, до</translation>
    </message>
    <message>
      <source>Minutes a year, after</source>
      <translation>Хвилин на рік, після</translation>
    </message>
    <message>
      <source>Change (minutes)</source>
      <translation>Зміна (хв)</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/comparison.py</name>
    <message>
      <source>SAIDI was {before} and is now {after} minutes a year.</source>
      <translation>SAIDI був {before}, а тепер становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>Only one of the two sets of results has consumers, so they can't be compared. Give consumers to both.</source>
      <translation>Споживачі є лише в одному з двох наборів результатів, тому їх не можна порівняти. Задайте споживачів в обох.</translation>
    </message>
    <message>
      <source>Only one of the two runs counts pressure, so both are compared by connection alone.</source>
      <translation>Тиск враховано лише в одному з двох розрахунків, тому обидва порівняно лише за зв'язністю.</translation>
    </message>
    <message>
      <source>Nothing is supplied in layer '{layer}', so there is nothing to compare. Assess it with sources.</source>
      <translation>У шарі «{layer}» ніщо не отримує води, тому немає чого порівнювати. Оцініть його з джерелами.</translation>
    </message>
    <message>
      <source>No link of layer '{after}' lies on a link of layer '{before}'. Compare results for the same network.</source>
      <translation>Жодна ланка шару «{after}» не лежить на ланці шару «{before}». Порівнюйте результати для тієї самої мережі.</translation>
    </message>
    <message>
      <source>Choose the assessed consumers that WaterRel made.</source>
      <translation>Виберіть оцінених споживачів, яких створив WaterRel.</translation>
    </message>
    <message>
      <source>The share that is never supplied was {before} and is now {after}, so the two averages do not cover quite the same places.</source>
      <translation>Частка без зв'язку з джерелом була {before}, а тепер {after}, тому два середні охоплюють не зовсім ті самі місця.</translation>
    </message>
    <message>
      <source>The two runs do not serve the same: before, {before}; after, {after}.</source>
      <translation>Два розрахунки обслуговують не те саме: до — {before}; після — {after}.</translation>
    </message>
    <message>
      <source>Only one of the two runs has valves, which changes the figures more than most works do.</source>
      <translation>Засувки є лише в одному з двох розрахунків, а це змінює показники більше, ніж більшість робіт.</translation>
    </message>
    <message>
      <source>Only {share} of the pipe was found in the earlier run. Choose an id field, or widen the tolerance.</source>
      <translation>У попередньому розрахунку знайдено лише {share} труб. Виберіть поле ідентифікатора або збільште допуск.</translation>
    </message>
    <message>
      <source>Some of the figures come from a simulation, so small changes may be chance.</source>
      <translation>Частину показників отримано моделюванням, тому малі зміни можуть бути випадковими.</translation>
    </message>
    <message>
      <source>The bounds are wide, so the change in the average may be out by {minutes} minutes.</source>
      <translation>Межі широкі, тому похибка зміни середнього може сягати {minutes} хв.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/distributions.py</name>
    <message>
      <source>Which law do the values follow?</source>
      <translation>Якому закону підпорядковані значення?</translation>
    </message>
    <message>
      <source>Field '{field}'</source>
      <translation>Поле «{field}»</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Рейтинг</translation>
    </message>
    <message>
      <source>Even so, Kolmogorov's test rejects it at the {level} level.</source>
      <translation>Проте критерій Колмогорова відхиляє його на рівні {level}.</translation>
    </message>
    <message>
      <source>Kolmogorov's test does not reject it at the {level} level.</source>
      <translation>Критерій Колмогорова не відхиляє його на рівні {level}.</translation>
    </message>
    <message>
      <source>About as good: {laws}.</source>
      <translation>Приблизно так само добрі: {laws}.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Спостережень</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Середнє</translation>
    </message>
    <message>
      <source>Some times are still running, so the mean and σ are those of the best-fitting law.</source>
      <translation>Деякі проміжки часу ще тривають, тож середнє й σ узято з найкращого закону.</translation>
    </message>
    <message>
      <source>ΔAIC is how far a fit lies behind the best by Akaike's criterion; under 2 means little. D is Kolmogorov's largest gap between the sample and the law.</source>
      <translation>ΔAIC показує відставання від найкращого закону за критерієм Акаіке; менше за 2 мало що означає. D — найбільше відхилення між вибіркою й законом за Колмогоровим.</translation>
    </message>
    <message>
      <source>The classical critical value of D is {critical}. It is too lenient, because each law was fitted to this same sample. The bootstrap p-value allows for that, and decides the last column.</source>
      <translation>Класичне критичне значення D дорівнює {critical}. Воно надто поблажливе, бо кожен закон підібрано за цією самою вибіркою. Бутстреп-p-значення це враховує й визначає останній стовпець.</translation>
    </message>
    <message>
      <source>The histogram and the fitted density.</source>
      <translation>Гістограма й підібрана щільність.</translation>
    </message>
    <message>
      <source>Probability paper: the points lie on a line if the law is right.</source>
      <translation>Імовірнісна сітка: якщо закон правильний, точки лежать на прямій.</translation>
    </message>
    <message>
      <source>Pearson's test</source>
      <translation>Критерій Пірсона</translation>
    </message>
    <message>
      <source>Share in the sample</source>
      <translation>Частка у вибірці</translation>
    </message>
    <message>
      <source>Share by the law</source>
      <translation>Частка за законом</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Відхилення</translation>
    </message>
    <message>
      <source>Kolmogorov's test</source>
      <translation>Критерій Колмогорова</translation>
    </message>
    <message>
      <source>D = {statistic}, at {value}; critical value: {critical}; bootstrap p-value: {p}.</source>
      <translation>D = {statistic} при {value}; критичне значення: {critical}; бутстреп-p-значення: {p}.</translation>
    </message>
    <message>
      <source>The gap is the larger of those just before and just after the value.</source>
      <translation>Відхилення — більше з двох: безпосередньо перед значенням і після нього.</translation>
    </message>
    <message>
      <source>Share of the values that are no greater</source>
      <translation>Частка значень, не більших за дане</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/doubts.py</name>
    <message>
      <source>More doubts are in the problems layer: {count}.</source>
      <translation>У шарі проблем є ще сумніви: {count}.</translation>
    </message>
    <message>
      <source>The minutes in this box leave out what pressure adds.</source>
      <translation>Хвилини в цій рамці не враховують того, що додає тиск.</translation>
    </message>
    <message>
      <source>Settle these doubts before you quote the figures. Each could change them by over 10%.</source>
      <translation>З'ясуйте ці сумніви, перш ніж наводити цифри. Кожен може змінити їх більш ніж на 10%.</translation>
    </message>
    <message>
      <source>minutes a year without water (SAIDI), as the data is read now</source>
      <translation>хвилин на рік без води (SAIDI), як дані прочитано зараз</translation>
    </message>
    <message>
      <source>with all the likely settings below</source>
      <translation>з усіма ймовірними налаштуваннями, наведеними нижче</translation>
    </message>
    <message>
      <source>of the weight has a path to a source now</source>
      <translation>ваги зараз має шлях до джерела</translation>
    </message>
    <message>
      <source>doubts could change the result by over 10%</source>
      <translation>сумнівів можуть змінити результат більш ніж на 10%</translation>
    </message>
    <message>
      <source>Only you know which reading is right. Paste the settings that are true, run this again, and then use the same ones in 'Assess network reliability'.</source>
      <translation>Лише ви знаєте, яке прочитання правильне. Вставте слушні налаштування, запустіть перевірку знову, а тоді застосуйте ті самі в «Оцінити надійність мережі».</translation>
    </message>
    <message>
      <source>Settle these first</source>
      <translation>З'ясуйте це насамперед</translation>
    </message>
    <message>
      <source>Lesser doubts</source>
      <translation>Менші сумніви</translation>
    </message>
    <message>
      <source>Unlikely, and priced only for comparison</source>
      <translation>Малоймовірні, оцінені лише для порівняння</translation>
    </message>
    <message>
      <source>Each doubt is priced alone, by connection to a source, so the changes do not add up. What the layers do not record cannot be found here.</source>
      <translation>Кожен сумнів оцінено окремо, за зв'язком із джерелом, тому зміни не додаються. Того, чого в шарах не записано, тут не виявити.</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Зміна</translation>
    </message>
    <message>
      <source>Weight supplied</source>
      <translation>Вага, що отримує воду</translation>
    </message>
    <message>
      <source>Very large segments</source>
      <translation>Дуже великі ремонтні ділянки</translation>
    </message>
    <message>
      <source>under Advanced</source>
      <translation>у додаткових параметрах</translation>
    </message>
    <message>
      <source>For example: {where}</source>
      <translation>Наприклад: {where}</translation>
    </message>
    <message>
      <source>Also in the problems layer</source>
      <translation>Також у шарі проблем</translation>
    </message>
    <message>
      <source>Errors and warnings</source>
      <translation>Помилки й попередження</translation>
    </message>
    <message>
      <source>Most pipe affected by one (km)</source>
      <translation>Найбільша довжина труб, якої стосується одна (км)</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/fitted_rates.py</name>
    <message>
      <source>Cohort and own history</source>
      <translation>Група та власна історія</translation>
    </message>
    <message>
      <source>Cohort alone</source>
      <translation>Лише група</translation>
    </message>
    <message>
      <source>Material alone</source>
      <translation>Лише матеріал</translation>
    </message>
    <message>
      <source>Oldest first</source>
      <translation>Спочатку найстаріші</translation>
    </message>
    <message>
      <source>Failure rates from the break records</source>
      <translation>Інтенсивності відмов за записами пошкоджень</translation>
    </message>
    <message>
      <source>The next three years</source>
      <translation>Наступні три роки</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Інтенсивності</translation>
    </message>
    <message>
      <source>Ageing</source>
      <translation>Старіння</translation>
    </message>
    <message>
      <source>Back-test</source>
      <translation>Ретроспективна перевірка</translation>
    </message>
    <message>
      <source>The records</source>
      <translation>Записи</translation>
    </message>
    <message>
      <source>Records set aside</source>
      <translation>Відкинуто записів</translation>
    </message>
    <message>
      <source>Breaks a year on today's pipes, as a mean of the three years: about {breaks}, and 9 times in 10 from {low} to {high}.</source>
      <translation>Пошкоджень на рік на нинішніх трубах, у середньому за три роки: близько {breaks}, а в 9 випадках із 10 — від {low} до {high}.</translation>
    </message>
    <message>
      <source>This is an estimate, in which recent years count most. Its range allows for hard and mild winters, for a drift in the level, and for chance, but not for a change in how the network is run or breaks are recorded.</source>
      <translation>Це оцінка, у якій найбільше важать останні роки. Її діапазон враховує суворі й м'які зими, поступову зміну рівня та випадковість, але не зміни в експлуатації мережі чи в обліку пошкоджень.</translation>
    </message>
    <message>
      <source>Breaks counted in each year, and the forecast. Single years scatter more widely.</source>
      <translation>Враховані пошкодження за кожен рік і прогноз. Окремі роки мають більший розкид.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Рік</translation>
    </message>
    <message>
      <source>Breaks a year</source>
      <translation>Пошкоджень на рік</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Спостережено</translation>
    </message>
    <message>
      <source>Part of a year</source>
      <translation>Неповний рік</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Прогноз</translation>
    </message>
    <message>
      <source>9 times in 10</source>
      <translation>У 9 випадках із 10</translation>
    </message>
    <message>
      <source>All rates are per km a year. The observed rate is breaks over exposure, with its Poisson interval. The fitted rate draws a thin cohort toward its parent, so that no cohort gets 0 for want of records.</source>
      <translation>Усі інтенсивності — на км за рік. Спостережена інтенсивність — це пошкодження, поділені на обсяг спостережень, із пуассонівським інтервалом. Оцінена інтенсивність наближає малу групу до ширшої, щоб жодна не отримала 0 через брак записів.</translation>
    </message>
    <message>
      <source>The cohorts with the most breaks a year</source>
      <translation>Групи з найбільшою кількістю пошкоджень на рік</translation>
    </message>
    <message>
      <source>Each pipe's own rate blends its cohort's with the record of that material's pipes of the same year, and with its own, in which a break's weight halves every {years} years. For a pipe of {length} m, its own record counts for half once its cohort's rate would have given it this many recent breaks: {breaks}.</source>
      <translation>Інтенсивність кожної труби поєднує інтенсивність її групи з історією труб того самого матеріалу й року та з її власною, у якій вага пошкодження зменшується вдвічі кожні {years} років. Для труби завдовжки {length} м власна історія важить половину, коли за інтенсивністю групи вона мала б стільки недавніх пошкоджень: {breaks}.</translation>
    </message>
    <message>
      <source>Cohort</source>
      <translation>Група</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Довжина (км)</translation>
    </message>
    <message>
      <source>Breaks</source>
      <translation>Пошкодження</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Оцінено</translation>
    </message>
    <message>
      <source>{size} mm</source>
      <translation>{size} мм</translation>
    </message>
    <message>
      <source>All pipes</source>
      <translation>Усі труби</translation>
    </message>
    <message>
      <source>The rate of the same pipes changed by {growth} a year, with a 95% interval from {low} to {high}.</source>
      <translation>Інтенсивність відмов тих самих труб змінювалася на {growth} на рік, 95% інтервал від {low} до {high}.</translation>
    </message>
    <message>
      <source>That can't be told from no change.</source>
      <translation>Це не відрізняється значуще від відсутності змін.</translation>
    </message>
    <message>
      <source>Changes in pressure, in the weather or in record-keeping look the same as ageing.</source>
      <translation>Зміни тиску, погоди чи ведення обліку мають такий самий вигляд, як старіння.</translation>
    </message>
    <message>
      <source>The records are too few, or too short, to show a trend.</source>
      <translation>Записів замало або вони охоплюють закороткий час, щоб показати тренд.</translation>
    </message>
    <message>
      <source>The whole network's rate in each year. Laying new pipes lowers it.</source>
      <translation>Інтенсивність відмов усієї мережі за кожен рік. Прокладання нових труб знижує її.</translation>
    </message>
    <message>
      <source>Chance alone could move that from {low} to {high}.</source>
      <translation>Лише через випадковість це значення може коливатися від {low} до {high}.</translation>
    </message>
    <message>
      <source>Only pipes laid before the later years take part. Their breaks in those years: {breaks}; foretold: {predicted}, and 9 times in 10 from {low} to {high}.</source>
      <translation>Враховано лише труби, прокладені до пізніх років. Їхніх пошкоджень у ці роки: {breaks}; передбачено: {predicted}, а в 9 випадках із 10 — від {low} до {high}.</translation>
    </message>
    <message>
      <source>Pipes ranked by</source>
      <translation>Ранжування труб</translation>
    </message>
    <message>
      <source>Later breaks on the worst tenth of the length</source>
      <translation>Пізніші пошкодження на найгіршій десятій частині довжини</translation>
    </message>
    <message>
      <source>Share of the length, worst first (%)</source>
      <translation>Частка довжини, починаючи з найгіршої (%)</translation>
    </message>
    <message>
      <source>Share of the later breaks (%)</source>
      <translation>Частка пізніших пошкоджень (%)</translation>
    </message>
    <message>
      <source>At random</source>
      <translation>Навмання</translation>
    </message>
    <message>
      <source>The steeper a line begins, the better that ranking found the pipes that later broke.</source>
      <translation>Що крутіше починається лінія, то краще це ранжування виявило труби, які згодом пошкодилися.</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Записів</translation>
    </message>
    <message>
      <source>The rates are those of the pipes in today's layer. Pipes that were replaced, often for breaking, are gone with their breaks, so the early years look better than they were.</source>
      <translation>Інтенсивності стосуються труб із сьогоднішнього шару. Замінені труби, часто саме через пошкодження, зникли разом зі своїми пошкодженнями, тож ранні роки здаються кращими, ніж були.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/goodness.py</name>
    <message>
      <source>Density</source>
      <translation>Щільність</translation>
    </message>
    <message>
      <source>There are too few values for Pearson's test, which needs five expected in each class.</source>
      <translation>Значень замало для критерію Пірсона, якому потрібно п'ять очікуваних у кожному інтервалі.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Від</translation>
    </message>
    <message>
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Очікувано</translation>
    </message>
    <message>
      <source>χ² = {statistic}; degrees of freedom: {freedom}; p-value: {p}.</source>
      <translation>χ² = {statistic}; ступенів вільності: {freedom}; p-значення: {p}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/headline.py</name>
    <message>
      <source>Water supply reliability: {name}</source>
      <translation>Надійність водопостачання: {name}</translation>
    </message>
    <message>
      <source>Water supply reliability</source>
      <translation>Надійність водопостачання</translation>
    </message>
    <message>
      <source>{length} of pipe</source>
      <translation>{length} труб</translation>
    </message>
    <message>
      <source>sources: {count}</source>
      <translation>джерел: {count}</translation>
    </message>
    <message>
      <source>zones: {count}</source>
      <translation>зон: {count}</translation>
    </message>
    <message>
      <source>How reliable is it?</source>
      <translation>Наскільки надійна подача води?</translation>
    </message>
    <message>
      <source>How sure is that?</source>
      <translation>Наскільки це певно?</translation>
    </message>
    <message>
      <source>Is that good?</source>
      <translation>Чи це добре?</translation>
    </message>
    <message>
      <source>Where is it worst?</source>
      <translation>Де найгірше?</translation>
    </message>
    <message>
      <source>What should be done first?</source>
      <translation>Що зробити насамперед?</translation>
    </message>
    <message>
      <source>What in the data should be fixed first?</source>
      <translation>Що в даних виправити насамперед?</translation>
    </message>
    <message>
      <source>pipe failures a year</source>
      <translation>відмов труб на рік</translation>
    </message>
    <message>
      <source>valve segments</source>
      <translation>ремонтних ділянок</translation>
    </message>
    <message>
      <source>failures per km a year</source>
      <translation>відмов на км за рік</translation>
    </message>
    <message>
      <source>of them cut off from every source (proven)</source>
      <translation>з них без зв'язку з джерелами (доведено)</translation>
    </message>
    <message>
      <source>of them connected but dry (estimated)</source>
      <translation>з них зі зв'язком, але без води (оцінка)</translation>
    </message>
    <message>
      <source>hours for each interruption (CAIDI)</source>
      <translation>годин на одну перерву (CAIDI)</translation>
    </message>
    <message>
      <source>of the time with water (ASAI)</source>
      <translation>часу з водою (ASAI)</translation>
    </message>
    <message>
      <source>On average, a place on the network is without water for {minutes} minutes a year.</source>
      <translation>У середньому місце на мережі залишається без води {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>On average, a consumer is without water for {minutes} minutes a year.</source>
      <translation>У середньому споживач залишається без води {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>The water goes off about {count} times a year, for {hours} hours each time.</source>
      <translation>Перерв у подачі води на рік: близько {count}, кожна на {hours} год.</translation>
    </message>
    <message>
      <source>The water goes off about once in {years} years, for {hours} hours.</source>
      <translation>Вода зникає приблизно раз на {years} р., на {hours} год.</translation>
    </message>
    <message>
      <source>Of the minutes, {connection} are with no path to a source, which is proven for the rates used. The other {added} are an estimate from a hydraulic model: connected, but with too little pressure.</source>
      <translation>Із цих хвилин {connection} припадає на час без шляху до джерела, що доведено для прийнятих інтенсивностей. Решта, {added}, є оцінкою за гідравлічною моделлю: зв'язок є, але тиску замало.</translation>
    </message>
    <message>
      <source>This is a floor: it leaves out those who stay connected and get no pressure. To count them, tick 'Also count pressure' when you assess.</source>
      <translation>Це нижня межа: вона не враховує тих, у кого зв'язок лишається, а тиску немає. Щоб їх урахувати, під час оцінювання позначте «Також урахувати тиск».</translation>
    </message>
    <message>
      <source>Supply is not known, because nothing that counts is joined to a source.</source>
      <translation>Подача води невідома, бо ніщо з того, що враховується, не з'єднано з джерелом.</translation>
    </message>
    <message>
      <source>Supply is not known, because no sources were given.</source>
      <translation>Подача води невідома, бо не задано джерел.</translation>
    </message>
    <message>
      <source>Pipe failures to expect in a year: {count}.</source>
      <translation>Очікувана кількість відмов труб за рік: {count}.</translation>
    </message>
    <message>
      <source>The worst-served tenth of the pipe is without water for {least} minutes a year or more, up to {most}.</source>
      <translation>Десята частина труб із найгіршою подачею залишається без води від {least} до {most} хв на рік.</translation>
    </message>
    <message>
      <source>The worst-served tenth {whom} are without water for {least} minutes a year or more, up to {most}.</source>
      <translation>Десята частина {whom} із найгіршою подачею залишається без води від {least} до {most} хв на рік.</translation>
    </message>
    <message>
      <source>district '{name}'</source>
      <translation>районі «{name}»</translation>
    </message>
    <message>
      <source>zone '{name}'</source>
      <translation>зоні «{name}»</translation>
    </message>
    <message>
      <source>The greatest loss, {share} of the whole, is in {area} ({weight}), at {minutes} minutes a year.</source>
      <translation>Найбільші втрати, {share} від усіх, — у {area} ({weight}): {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>The highest average is in {area} ({weight}), at {minutes}.</source>
      <translation>Найвище середнє — у {area} ({weight}): {minutes}.</translation>
    </message>
    <message>
      <source>Very small ones aside, the highest average is in {area} ({weight}), at {minutes}.</source>
      <translation>Якщо не рахувати зовсім малих, найвище середнє — у {area} ({weight}): {minutes}.</translation>
    </message>
    <message>
      <source>The highest failure rate is {rate} per km a year, on {length} of pipe.</source>
      <translation>Найвища інтенсивність відмов, {rate} на км за рік, припадає на {length} труб.</translation>
    </message>
    <message>
      <source>Run the assessment with sources that lie on the pipes, to learn who loses water and for how long.</source>
      <translation>Виконайте розрахунок із джерелами, що лежать на трубах, щоб дізнатися, хто й надовго залишається без води.</translation>
    </message>
    <message>
      <source>No single repair cuts anybody off, so no one place stands out.</source>
      <translation>Жоден окремий ремонт нікого не відключає, тому жодне місце не вирізняється.</translation>
    </message>
    <message>
      <source>Look at these places, whose repairs cost the most.</source>
      <translation>Зверніть увагу на ці місця: їхні ремонти спричиняють найбільші втрати.</translation>
    </message>
    <message>
      <source>For measures with their costs, run 'Plan reinforcement' and give its result to 'Write report'.</source>
      <translation>Щоб отримати заходи з вартістю, запустіть «Спланувати підсилення» й передайте результат у «Створити звіт».</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Труба</translation>
    </message>
    <message>
      <source>Share of all time without water</source>
      <translation>Частка всього часу без води</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/maps.py</name>
    <message>
      <source>{length} m</source>
      <translation>{length} м</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/names.py</name>
    <message>
      <source>feature {id}</source>
      <translation>об'єкт {id}</translation>
    </message>
    <message>
      <source>around pipe {name}</source>
      <translation>біля труби {name}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/page.py</name>
    <message>
      <source>Further rows: {count}</source>
      <translation>Решта рядків: {count}</translation>
    </message>
    <message>
      <source>no</source>
      <translation>ні</translation>
    </message>
    <message>
      <source>Rows shown: {shown} of {total}.</source>
      <translation>Показано рядків: {shown} з {total}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/pairing.py</name>
    <message>
      <source>Most ids lie at other places than before, as if numbered anew, so features are paired by place alone.</source>
      <translation>Більшість ідентифікаторів лежить не там, де раніше, ніби їх перенумеровано, тому об'єкти зіставлено лише за місцем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/plan.py</name>
    <message>
      <source>Together they cost {cost} and cut the time without water from {before} to {after} minutes a year, or by {share}.</source>
      <translation>Разом вони коштують {cost} і скорочують час без води з {before} до {after} хв на рік, тобто на {share}.</translation>
    </message>
    <message>
      <source>That is the time with no path to a source: this plan does not count pressure.</source>
      <translation>Це час без шляху до джерела: тиску цей план не враховує.</translation>
    </message>
    <message>
      <source>This plan was made for other results than this report's, so plan again before you act.</source>
      <translation>Цей план складено для інших результатів, ніж у цьому звіті, тому перед виконанням складіть його заново.</translation>
    </message>
    <message>
      <source>The gains are estimates.</source>
      <translation>Виграші є оцінками.</translation>
    </message>
    <message>
      <source>Check each new pipe hydraulically before it is built.</source>
      <translation>Перед будівництвом перевірте кожну нову трубу гідравлічним розрахунком.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Вартість</translation>
    </message>
    <message>
      <source>Minutes a year saved</source>
      <translation>Виграш, хв на рік</translation>
    </message>
    <message>
      <source>Choose the layer of measures that 'Plan reinforcement' made.</source>
      <translation>Виберіть шар заходів, створений інструментом «Спланувати підсилення».</translation>
    </message>
    <message>
      <source>The whole plan (measures: {count}) costs {cost}, and gets to {after}.</source>
      <translation>Увесь план (заходів: {count}) коштує {cost} і дає {after}.</translation>
    </message>
    <message>
      <source>That does not reach the target.</source>
      <translation>Цілі це не досягає.</translation>
    </message>
    <message>
      <source>The target is reached with measure {rank}.</source>
      <translation>Цілі досягнуто із заходом {rank}.</translation>
    </message>
    <message>
      <source>These measures save the most for the money.</source>
      <translation>Ці заходи дають найбільший виграш за свої гроші.</translation>
    </message>
    <message>
      <source>The prices are stand-ins: give your own in 'Plan reinforcement'.</source>
      <translation>Ціни орієнтовні: задайте власні в інструменті «Спланувати підсилення».</translation>
    </message>
    <message>
      <source>No measure within the budget shortens the time without water.</source>
      <translation>Жоден захід у межах бюджету не скорочує часу без води.</translation>
    </message>
    <message>
      <source>Measures: {count}.</source>
      <translation>Заходів: {count}.</translation>
    </message>
    <message>
      <source>The measures, numbered in their order.</source>
      <translation>Заходи, пронумеровані за черговістю.</translation>
    </message>
    <message>
      <source>Cost so far</source>
      <translation>Вартість наростаючим підсумком</translation>
    </message>
    <message>
      <source>The measures in order. Each saving counts the earlier ones as done</source>
      <translation>Заходи за черговістю. Ефект кожного обчислено так, ніби попередні вже виконано</translation>
    </message>
    <message>
      <source>Money spent</source>
      <translation>Витрачені кошти</translation>
    </message>
    <message>
      <source>What the money buys. Each dot is one more measure.</source>
      <translation>Що дають витрати. Кожна точка означає ще один захід.</translation>
    </message>
    <message>
      <source>Costs are at the unit prices given.</source>
      <translation>Вартість подано за заданими одиничними цінами.</translation>
    </message>
    <message>
      <source>The stand-in prices, in no particular currency: a valve {valve}, a metre of new pipe {new}, a metre renewed {renewed}, and setting up each new pipe or renewal {job}.</source>
      <translation>Орієнтовні ціни в умовних одиницях: засувка {valve}, метр нової труби {new}, метр оновленої {renewed}, підготовка кожного прокладання чи оновлення {job}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/polynomials.py</name>
    <message>
      <source>This is not a polynomials file of WaterRel. Choose another, or leave it empty.</source>
      <translation>Це не файл поліномів WaterRel. Виберіть інший або залиште поле порожнім.</translation>
    </message>
    <message>
      <source>The polynomials are of other zones than the links. Use those of the same run, or none.</source>
      <translation>Поліноми стосуються інших зон, ніж ланки. Візьміть поліноми з того самого розрахунку або не задавайте їх.</translation>
    </message>
    <message>
      <source>The whole zone.</source>
      <translation>Уся зона.</translation>
    </message>
    <message>
      <source>The looped core.</source>
      <translation>Кільцеве ядро.</translation>
    </message>
    <message>
      <source>Its rings are too few to have a limit reliability.</source>
      <translation>Кілець замало, щоб мати граничну надійність.</translation>
    </message>
    <message>
      <source>Limit reliability: {limit}.</source>
      <translation>Гранична надійність: {limit}.</translation>
    </message>
    <message>
      <source>What follows is about its largest piece.</source>
      <translation>Далі йдеться про її найбільшу частину.</translation>
    </message>
    <message>
      <source>The curve never rises above R = r, as with any dead end, so the limit reliability is 1.</source>
      <translation>Крива ніде не піднімається над R = r, як у кожній зоні з тупиком, тому гранична надійність дорівнює 1.</translation>
    </message>
    <message>
      <source>With each link at its own availability, all of it holds {share} of the time.</source>
      <translation>За власних коефіцієнтів готовності ланок усе це працездатне {share} часу.</translation>
    </message>
    <message>
      <source>Nodes: {nodes}. Links: {links}. Rings: {rings}.</source>
      <translation>Вузлів: {nodes}. Ланок: {links}. Кілець: {rings}.</translation>
    </message>
    <message>
      <source>Working states: {states} of {all}. Spanning trees: {trees}.</source>
      <translation>Працездатних станів: {states} з {all}. Кістякових дерев: {trees}.</translation>
    </message>
    <message>
      <source>The formula is shortened; the polynomials file has it in full.</source>
      <translation>Формулу скорочено; повністю її наведено у файлі поліномів.</translation>
    </message>
    <message>
      <source>Too large for an exact polynomial: the curve is an estimate, within ±{error}.</source>
      <translation>Зона завелика для точного полінома: крива наближена, з похибкою до ±{error}.</translation>
    </message>
    <message>
      <source>The whole zone</source>
      <translation>Уся зона</translation>
    </message>
    <message>
      <source>The looped core</source>
      <translation>Кільцеве ядро</translation>
    </message>
    <message>
      <source>Reliability of one link, r</source>
      <translation>Надійність однієї ланки, r</translation>
    </message>
    <message>
      <source>Reliability of the zone, R</source>
      <translation>Надійність зони, R</translation>
    </message>
    <message>
      <source>Limit: {limit}</source>
      <translation>Гранична: {limit}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/pressure.py</name>
    <message>
      <source>The way round is too thin, or comes from too low a level</source>
      <translation>Обхід надто вузький або йде з надто низького рівня</translation>
    </message>
    <message>
      <source>A pump or valve faces the other way</source>
      <translation>Насос або клапан спрямований у протилежний бік</translation>
    </message>
    <message>
      <source>A tank runs empty</source>
      <translation>Резервуар спорожнюється</translation>
    </message>
    <message>
      <source>A control keeps the way round closed</source>
      <translation>Керування тримає обхід закритим</translation>
    </message>
    <message>
      <source>Each figure is rounded on its own.</source>
      <translation>Кожне число округлено окремо.</translation>
    </message>
    <message>
      <source>Repairs that the hydraulic model did not solve or try could add at most {minutes} minutes more.</source>
      <translation>Ремонти, яких гідравлічна модель не розв'язала або не перевірила, можуть додати ще щонайбільше {minutes} хв.</translation>
    </message>
    <message>
      <source>In the model, {share} of those served have too little pressure even with nothing shut, so pressure adds nothing for them.</source>
      <translation>У моделі {share} тих, кого обслуговує мережа, мають замалий тиск навіть без відключень, тому для них тиск нічого не додає.</translation>
    </message>
    <message>
      <source>Pressure and tanks</source>
      <translation>Тиск і резервуари</translation>
    </message>
    <message>
      <source>A place can stay connected during a repair and still get no water. A hydraulic model tried one repair at a time: it adds an estimated {minutes} minutes a year to the average.</source>
      <translation>Під час ремонту місце може зберегти зв'язок і все ж лишитися без води. Гідравлічна модель перевірила ремонти по одному: за її оцінкою, це додає до середнього {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Where places go dry although they are still connected.</source>
      <translation>Де зникає вода, хоча зв'язок із джерелом лишається.</translation>
    </message>
    <message>
      <source>Main cause at each place</source>
      <translation>Головна причина в кожному місці</translation>
    </message>
    <message>
      <source>Share of the added minutes</source>
      <translation>Частка доданих хвилин</translation>
    </message>
    <message>
      <source>Why places go dry</source>
      <translation>Чому зникає вода</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Резервуар</translation>
    </message>
    <message>
      <source>Its worst repair</source>
      <translation>Найгірший для нього ремонт</translation>
    </message>
    <message>
      <source>The repair takes (h)</source>
      <translation>Ремонт триває (год)</translation>
    </message>
    <message>
      <source>The tank lasts (h)</source>
      <translation>Запасу вистачає (год)</translation>
    </message>
    <message>
      <source>Runs empty</source>
      <translation>Порожніє</translation>
    </message>
    <message>
      <source>The tanks that repairs draw down, the most at risk first</source>
      <translation>Резервуари, рівень яких падає під час ремонтів, від найуразливішого</translation>
    </message>
    <message>
      <source>{tank}: its level through its worst repair, begun at hour {hour} of the model's run.</source>
      <translation>{tank}: рівень під час найгіршого ремонту, розпочатого на годині {hour} розрахунку моделі.</translation>
    </message>
    <message>
      <source>Tanks with a chart: {shown} of {total}.</source>
      <translation>Резервуарів із графіком: {shown} із {total}.</translation>
    </message>
    <message>
      <source>Hours since the shut-off</source>
      <translation>Годин від відключення</translation>
    </message>
    <message>
      <source>Depth of usable water (m)</source>
      <translation>Глибина корисного об'єму (м)</translation>
    </message>
    <message>
      <source>The repair</source>
      <translation>Ремонт</translation>
    </message>
    <message>
      <source>Level, if it stays shut</source>
      <translation>Рівень, якщо відключення триває</translation>
    </message>
    <message>
      <source>Empty</source>
      <translation>Порожній</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/results.py</name>
    <message>
      <source>Layer '{layer}' has no links to report on. Clear its filter or selection.</source>
      <translation>У шарі «{layer}» немає ланок для звіту. Зніміть його фільтр або вибірку.</translation>
    </message>
    <message>
      <source>Layer '{layer}' holds no supply figures yet: computing them.</source>
      <translation>Шар «{layer}» ще не має показників подачі води: їх буде обчислено.</translation>
    </message>
    <message>
      <source>demand or weight: {amount}</source>
      <translation>споживання або вага: {amount}</translation>
    </message>
    <message>
      <source>people: {count}</source>
      <translation>мешканців: {count}</translation>
    </message>
    <message>
      <source>consumers: {count}</source>
      <translation>споживачів: {count}</translation>
    </message>
    <message>
      <source>of consumers (by demand or weight)</source>
      <translation>споживачів (за водоспоживанням або вагою)</translation>
    </message>
    <message>
      <source>of people</source>
      <translation>мешканців</translation>
    </message>
    <message>
      <source>of consumers</source>
      <translation>споживачів</translation>
    </message>
    <message>
      <source>Pipe (m)</source>
      <translation>Труби (м)</translation>
    </message>
    <message>
      <source>Demand or weight</source>
      <translation>Споживання або вага</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Мешканці</translation>
    </message>
    <message>
      <source>Pipe cut off (m)</source>
      <translation>Відключено труб (м)</translation>
    </message>
    <message>
      <source>Demand or weight cut off</source>
      <translation>Відключено споживання або ваги</translation>
    </message>
    <message>
      <source>People cut off</source>
      <translation>Відключено мешканців</translation>
    </message>
    <message>
      <source>Consumers cut off</source>
      <translation>Відключено споживачів</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/simulation.py</name>
    <message>
      <source>Simulated years of operation</source>
      <translation>Змодельовані роки експлуатації</translation>
    </message>
    <message>
      <source>Against the calculation</source>
      <translation>Порівняння з розрахунком</translation>
    </message>
    <message>
      <source>Times with and without water</source>
      <translation>Час із водою та без води</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Прийняті припущення</translation>
    </message>
    <message>
      <source>With crews unlimited and valves sound, the computed figure is {exact}.</source>
      <translation>За необмеженої кількості бригад і справних засувок розрахункове значення дорівнює {exact}.</translation>
    </message>
    <message>
      <source>The computed figure, {exact}, lies within that interval.</source>
      <translation>Розрахункове значення, {exact}, лежить у цьому інтервалі.</translation>
    </message>
    <message>
      <source>The computed figure, {exact}, lies outside that interval. One run in twenty does so by chance: try another seed, and more years.</source>
      <translation>Розрахункове значення, {exact}, лежить поза цим інтервалом. Так випадково буває в одному запуску з двадцяти: спробуйте інше початкове число й більше років.</translation>
    </message>
    <message>
      <source>The mean time without water was {value} minutes a year, with a 95% interval from {low} to {high}.</source>
      <translation>Середній час без води становив {value} хв на рік, 95% інтервал від {low} до {high}.</translation>
    </message>
    <message>
      <source>Of those, in interruptions of three hours or more</source>
      <translation>З них у перервах на три години й більше</translation>
    </message>
    <message>
      <source>Minutes in a bad year, one in twenty</source>
      <translation>Хвилин у поганий рік, один із двадцяти</translation>
    </message>
    <message>
      <source>Places are weighted by their length of pipe.</source>
      <translation>Місця зважено за довжиною труб.</translation>
    </message>
    <message>
      <source>Places are weighted by their consumers.</source>
      <translation>Місця зважено за споживачами.</translation>
    </message>
    <message>
      <source>Never supplied, and left out of the indices: {share}% of the weight.</source>
      <translation>Без зв'язку з джерелом і не враховано в показниках: {share}% ваги.</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Змодельовано</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Розрахунок</translation>
    </message>
    <message>
      <source>Within the interval</source>
      <translation>У межах інтервалу</translation>
    </message>
    <message>
      <source>This run includes what the calculation leaves out, so the two should differ by what that costs.</source>
      <translation>Це моделювання враховує те, чого немає в розрахунку, тож результати мають різнитися на відповідні втрати.</translation>
    </message>
    <message>
      <source>Segments that lost water: {count}. The computed unavailability lies within the interval for {share} of them. About 95% is to be expected, give or take, since neighbours lose water together.</source>
      <translation>Ремонтних ділянок, що втрачали воду: {count}. Розрахунковий коефіцієнт неготовності лежить в інтервалі для {share} із них. Слід очікувати близько 95% із відхиленнями, бо сусідні ділянки втрачають воду разом.</translation>
    </message>
    <message>
      <source>The running mean of minutes without water a year.</source>
      <translation>Накопичене середнє хвилин без води на рік.</translation>
    </message>
    <message>
      <source>Good years and bad.</source>
      <translation>Добрі й погані роки.</translation>
    </message>
    <message>
      <source>Final 95% interval</source>
      <translation>Підсумковий 95% інтервал</translation>
    </message>
    <message>
      <source>Bad year</source>
      <translation>Поганий рік</translation>
    </message>
    <message>
      <source>At node '{node}'. Interruptions: {count}.</source>
      <translation>У вузлі «{node}». Перерв: {count}.</translation>
    </message>
    <message>
      <source>That is too few for a histogram. Simulate more years, or watch another node.</source>
      <translation>Цього замало для гістограми. Змоделюйте більше років або виберіть інший вузол.</translation>
    </message>
    <message>
      <source>Time with water (h)</source>
      <translation>Час із водою (год)</translation>
    </message>
    <message>
      <source>Time without water (h)</source>
      <translation>Час без води (год)</translation>
    </message>
    <message>
      <source>Computed mean</source>
      <translation>Розрахункове середнє</translation>
    </message>
    <message>
      <source>The times are tested against the laws that were simulated. Where several segments with different repair times cut a place off, or crews are short, its times are a mixture, and the test may rightly reject.</source>
      <translation>Час перевіряється на відповідність законам, за якими його моделювали. Якщо місце відрізають кілька ділянок із різною тривалістю ремонту або бракує бригад, розподіл є сумішшю, і критерій може слушно його відхилити.</translation>
    </message>
    <message>
      <source>As many as are needed</source>
      <translation>Скільки потрібно</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Breaks that waited for a crew: {share}. The mean wait, over all breaks, was {hours} h.</source>
      <translation>Пошкоджень, що чекали на бригаду: {share}. Середнє очікування за всіма пошкодженнями становило {hours} год.</translation>
    </message>
    <message>
      <source>The intervals show only the chance in the simulation, not any doubt about the rates and repair times.</source>
      <translation>Інтервали відбивають лише випадковість моделювання, а не невизначеність інтенсивностей і тривалості ремонту.</translation>
    </message>
    <message>
      <source>Supply here means connection to a source. Pressure, one-way valves and tanks running dry are not modelled.</source>
      <translation>Подача води тут означає зв'язок із джерелом. Тиск, зворотні клапани та спорожнення резервуарів не моделюються.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/themes.py</name>
    <message>
      <source>Part never supplied</source>
      <translation>Частина без зв'язку з джерелом</translation>
    </message>
    <message>
      <source>min a year without water</source>
      <translation>хв без води на рік</translation>
    </message>
    <message>
      <source>min a year added by pressure</source>
      <translation>хв на рік, доданих через тиск</translation>
    </message>
    <message>
      <source>failures a year</source>
      <translation>відмов на рік</translation>
    </message>
    <message>
      <source>customer-minutes a year</source>
      <translation>споживачо-хвилин на рік</translation>
    </message>
    <message>
      <source>metre-minutes a year</source>
      <translation>метро-хвилин на рік</translation>
    </message>
    <message>
      <source>weighted minutes a year</source>
      <translation>зважених хвилин на рік</translation>
    </message>
    <message>
      <source>Better by over {minutes} min a year</source>
      <translation>Краще більш ніж на {minutes} хв на рік</translation>
    </message>
    <message>
      <source>Better by {least}–{most} min a year</source>
      <translation>Краще на {least}–{most} хв на рік</translation>
    </message>
    <message>
      <source>Worse by {least}–{most} min a year</source>
      <translation>Гірше на {least}–{most} хв на рік</translation>
    </message>
    <message>
      <source>Worse by over {minutes} min a year</source>
      <translation>Гірше більш ніж на {minutes} хв на рік</translation>
    </message>
    <message>
      <source>Change in minutes without water</source>
      <translation>Зміна часу без води</translation>
    </message>
    <message>
      <source>In no zone</source>
      <translation>Поза зонами</translation>
    </message>
    <message>
      <source>Out of service</source>
      <translation>Виведена з експлуатації</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Насос</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Мережа</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Вузол</translation>
    </message>
    <message>
      <source>Closed valve</source>
      <translation>Закрита засувка</translation>
    </message>
    <message>
      <source>Valve that won't close</source>
      <translation>Засувка, що не закривається</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Почніть звідси</translation>
    </message>
    <message>
      <source>Low pressure (estimate)</source>
      <translation>Низький тиск (оцінка)</translation>
    </message>
    <message>
      <source>Loses its only feed</source>
      <translation>Втрачає єдине живлення</translation>
    </message>
    <message>
      <source>Inside the shut-off</source>
      <translation>У межах відключення</translation>
    </message>
    <message>
      <source>Renew a pipe</source>
      <translation>Заміна труби</translation>
    </message>
    <message>
      <source>Wider pipe</source>
      <translation>Труба більшого діаметра</translation>
    </message>
    <message>
      <source>More storage</source>
      <translation>Більший запас води</translation>
    </message>
    <message>
      <source>New pipe</source>
      <translation>Нова труба</translation>
    </message>
    <message>
      <source>New valve</source>
      <translation>Нова засувка</translation>
    </message>
    <message>
      <source>Open a closed valve</source>
      <translation>Відкриття закритої засувки</translation>
    </message>
    <message>
      <source>Until {share}% of faults are found</source>
      <translation>Доки не знайдено {share}% пошкоджень</translation>
    </message>
    <message>
      <source>The rest</source>
      <translation>Решта</translation>
    </message>
    <message>
      <source>under {value}</source>
      <translation>до {value}</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Немає результату</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/weak_points.py</name>
    <message>
      <source>Choose the layer of ranked valves that 'Rank critical pipes and valves' made.</source>
      <translation>Виберіть шар ранжованих засувок, створений інструментом «Ранжувати критичні труби й засувки».</translation>
    </message>
    <message>
      <source>Weak points</source>
      <translation>Слабкі місця</translation>
    </message>
    <message>
      <source>A weak point fails often, takes long to repair, or cuts many off while it is repaired.</source>
      <translation>Слабке місце часто відмовляє, довго ремонтується або на час ремонту залишає без води багатьох.</translation>
    </message>
    <message>
      <source>Each one's share counts what its own repairs cut off, downstream places included.</source>
      <translation>Частка кожного враховує все, що відключають його власні ремонти, зокрема й місця нижче за течією.</translation>
    </message>
    <message>
      <source>Supply is not known, so these are ranked by how often they fail.</source>
      <translation>Подача води невідома, тому їх упорядковано за частотою відмов.</translation>
    </message>
    <message>
      <source>The numbers are those of the tables below.</source>
      <translation>Номери відповідають таблицям нижче.</translation>
    </message>
    <message>
      <source>The ten worst pipes are {length} of the length, and cause {share} of the time without water.</source>
      <translation>Десять найгірших труб становлять {length} довжини, а спричиняють {share} часу без води.</translation>
    </message>
    <message>
      <source>Worst segments</source>
      <translation>Найгірші ремонтні ділянки</translation>
    </message>
    <message>
      <source>Valves that matter most</source>
      <translation>Найважливіші засувки</translation>
    </message>
    <message>
      <source>Years between failures</source>
      <translation>Років між відмовами</translation>
    </message>
    <message>
      <source>Share of all failures</source>
      <translation>Частка всіх відмов</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>На карті</translation>
    </message>
    <message>
      <source>The worst segments. A segment is what has to be shut off for one repair</source>
      <translation>Найгірші ремонтні ділянки. Ремонтна ділянка — це все, що треба відключити для одного ремонту</translation>
    </message>
    <message>
      <source>The worst pipes</source>
      <translation>Найгірші труби</translation>
    </message>
    <message>
      <source>Minutes a year added to the average</source>
      <translation>Приріст середнього часу без води (хв на рік)</translation>
    </message>
    <message>
      <source>The valves to test first: what it costs if one won't close</source>
      <translation>Засувки, які слід перевірити насамперед: наслідки, якщо засувка не закриється</translation>
    </message>
    <message>
      <source>≈ marks an estimate that counts one failure at a time.</source>
      <translation>Знаком ≈ позначено наближену оцінку, що враховує лише одиничні відмови.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/yardsticks.py</name>
    <message>
      <source>Human Environment and Transport Inspectorate (ILT), comparison of the drinking water companies for 2022, as reported by Vewin on 1 December 2023 (vewin.nl)</source>
      <translation>Інспекція з довкілля і транспорту Нідерландів (ILT), порівняння підприємств питного водопостачання за 2022 рік, за повідомленням Vewin від 1 грудня 2023 року (vewin.nl)</translation>
    </message>
    <message>
      <source>The Netherlands, 2022: faults</source>
      <translation>Нідерланди, 2022: аварії</translation>
    </message>
    <message>
      <source>Per connection, without maintenance</source>
      <translation>На одне підключення, без планових робіт</translation>
    </message>
    <message>
      <source>The Netherlands, 2022: all</source>
      <translation>Нідерланди, 2022: усе</translation>
    </message>
    <message>
      <source>Per connection, with maintenance</source>
      <translation>На одне підключення, з плановими роботами</translation>
    </message>
    <message>
      <source>England and Wales, target for 2017–20</source>
      <translation>Англія та Уельс, ціль на 2017–20</translation>
    </message>
    <message>
      <source>Per property, from interruptions of over three hours. Set at the level of the best quarter</source>
      <translation>На один об'єкт нерухомості, від перерв понад три години. Встановлено на рівні найкращої чверті</translation>
    </message>
    <message>
      <source>Ofwat, as reported by Wessex Water for 2019–20 (ourperformance.wessexwater.co.uk)</source>
      <translation>Ofwat, за звітом Wessex Water за 2019–20 (ourperformance.wessexwater.co.uk)</translation>
    </message>
    <message>
      <source>For scale: faults cost a connection in the Netherlands {dutch} minutes in 2022, and the target in England and Wales for 2017–20 was {english} minutes, counting only interruptions of over three hours.</source>
      <translation>Для порівняння: у Нідерландах 2022 року аварії забрали {dutch} хв на підключення, а ціль в Англії та Уельсі на 2017–20 становила {english} хв, рахуючи лише перерви понад три години.</translation>
    </message>
    <message>
      <source>Published figures</source>
      <translation>Опубліковані показники</translation>
    </message>
    <message>
      <source>These count real interruptions from any kind of fault, while this report calculates those of pipes alone.</source>
      <translation>Вони враховують справжні перерви через будь-які аварії, а цей звіт обчислює лише перерви через труби.</translation>
    </message>
    <message>
      <source>They show the scale, and are not a ranking.</source>
      <translation>Вони показують порядок величин і не є рейтингом.</translation>
    </message>
    <message>
      <source>Minutes a year</source>
      <translation>Хвилин на рік</translation>
    </message>
    <message>
      <source>What is counted</source>
      <translation>Що враховано</translation>
    </message>
    <message>
      <source>Published by</source>
      <translation>Хто опублікував</translation>
    </message>
    <message>
      <source>The average misses your target of {target} minutes a year.</source>
      <translation>Середнє не досягає вашої цілі, {target} хв на рік.</translation>
    </message>
    <message>
      <source>The calculation can't tell whether your target of {target} minutes a year is met.</source>
      <translation>Розрахунок не дає змоги сказати, чи досягнуто вашої цілі, {target} хв на рік.</translation>
    </message>
    <message>
      <source>The average meets your target of {target} minutes a year.</source>
      <translation>Середнє відповідає вашій цілі, {target} хв на рік.</translation>
    </message>
    <message>
      <source>It is exceeded on {share} of the pipe.</source>
      <translation>Її перевищено на {share} труб.</translation>
    </message>
    <message>
      <source>It is exceeded for {share} {whom}.</source>
      <translation>Її перевищено для {share} {whom}.</translation>
    </message>
    <message>
      <source>The target lies within the likely range, so this verdict is not certain.</source>
      <translation>Ціль лежить у ймовірному діапазоні, тож цей висновок не остаточний.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/zones.py</name>
    <message>
      <source>Zone {name}</source>
      <translation>Зона {name}</translation>
    </message>
    <message>
      <source>Zones only group the results. Supply is computed on the whole network, across their borders.</source>
      <translation>Зони лише групують результати. Подачу води обчислено для всієї мережі, незалежно від їхніх меж.</translation>
    </message>
    <message>
      <source>The zones. Their colours only tell them apart.</source>
      <translation>Зони. Кольори лише допомагають їх розрізнити.</translation>
    </message>
    <message>
      <source>The zones, the greatest loss first</source>
      <translation>Зони, від найбільших втрат</translation>
    </message>
    <message>
      <source>Very small zones, whose averages concern few</source>
      <translation>Зовсім малі зони, середні яких стосуються небагатьох</translation>
    </message>
    <message>
      <source>Limit, whole zone</source>
      <translation>Гранична, уся зона</translation>
    </message>
    <message>
      <source>Limit, looped core</source>
      <translation>Гранична, кільцеве ядро</translation>
    </message>
    <message>
      <source>Zone by zone</source>
      <translation>Кожна зона окремо</translation>
    </message>
    <message>
      <source>The zone's network.</source>
      <translation>Мережа зони.</translation>
    </message>
    <message>
      <source>The zone's reliability R against that of one link, r.</source>
      <translation>Надійність зони R залежно від надійності однієї ланки r.</translation>
    </message>
    <message>
      <source>R(r) is the chance that every node of a zone reaches a source when each link works with chance r.</source>
      <translation>R(r) — імовірність того, що кожен вузол зони має зв'язок із джерелом, коли кожна ланка працює з імовірністю r.</translation>
    </message>
    <message>
      <source>R(r) is the chance that all of a zone's nodes are connected when each link works with chance r.</source>
      <translation>R(r) — імовірність того, що всі вузли зони з'єднані між собою, коли кожна ланка працює з імовірністю r.</translation>
    </message>
    <message>
      <source>It judges the layout alone. Above the limit reliability, the zone is more reliable than one of its links.</source>
      <translation>Вона характеризує лише структуру мережі. Коли r перевищує граничну надійність, зона надійніша за одну свою ланку.</translation>
    </message>
    <message>
      <source>The looped core is the rings alone, with each chain of links taken as one.</source>
      <translation>Кільцеве ядро — це самі кільця, де кожен ланцюжок ланок узято за одну.</translation>
    </message>
    <message>
      <source>Only the looped core counts: dead ends are left out.</source>
      <translation>Враховано лише кільцеве ядро, без тупиків.</translation>
    </message>
    <message>
      <source>Only pipes of {diameter} mm or more count.</source>
      <translation>Враховано лише труби діаметром від {diameter} мм.</translation>
    </message>
    <message>
      <source>Only the zones that lose most are shown: {shown} of {total}. The tool 'Write report' can show more.</source>
      <translation>Показано лише зони з найбільшими втратами: {shown} із {total}. Інструмент «Створити звіт» може показати більше.</translation>
    </message>
    <message>
      <source>The table leaves out what is in no zone ({weight}).</source>
      <translation>До таблиці не ввійшло те, що лежить поза зонами ({weight}).</translation>
    </message>
    <message>
      <source>One dead end makes a whole zone's limit reliability 1, so look at the looped core: among cores of a like size, the lower that limit, the better the rings bear several breaks at once.</source>
      <translation>Один тупик робить граничну надійність усієї зони рівною 1, тому дивіться на кільцеве ядро: серед ядер подібного розміру що нижча ця межа, то краще кільця витримують кілька аварій одночасно.</translation>
    </message>
    <message>
      <source>Pipe: {length}. Failures a year: {failures}.</source>
      <translation>Труб: {length}. Відмов на рік: {failures}.</translation>
    </message>
    <message>
      <source>Without water for {minutes} minutes a year, against {average} in the whole network.</source>
      <translation>Без води {minutes} хв на рік, проти {average} в усій мережі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/sample.py</name>
    <message>
      <source>Market,Bridge,Castle,Meadow,Harbour,Linden,Oak,Maple,Cherry,Birch,Willow,Chestnut,Walnut,Poplar,Pine,Rowan,Apple,Orchard,Garden,Forest,School,Theatre,Station,Post,Potter,Weaver,Cooper,Sunny,Quiet,Green</source>
      <translation>Ринкова,Мостова,Замкова,Лугова,Портова,Липова,Дубова,Кленова,Вишнева,Березова,Вербова,Каштанова,Горіхова,Тополина,Соснова,Горобинова,Яблунева,Садова,Паркова,Лісова,Шкільна,Театральна,Вокзальна,Поштова,Гончарна,Ткацька,Бондарська,Сонячна,Тиха,Зелена</translation>
    </message>
    <message>
      <source>{} Road,{} Street,{} Avenue,{} Lane,{} Way,{} Row</source>
      <translation>{} дорога,{} вулиця,{} алея,{} лінія,{} стежка,{} слобідка</translation>
    </message>
    <message>
      <source>West wells</source>
      <translation>Західні свердловини</translation>
    </message>
    <message>
      <source>Hill reservoir</source>
      <translation>Нагірний резервуар</translation>
    </message>
    <message>
      <source>South works</source>
      <translation>Південна станція</translation>
    </message>
    <message>
      <source>Old Town</source>
      <translation>Старе місто</translation>
    </message>
    <message>
      <source>Westfield</source>
      <translation>Західний</translation>
    </message>
    <message>
      <source>Hillside</source>
      <translation>Нагірний</translation>
    </message>
    <message>
      <source>South Bank</source>
      <translation>Заріччя</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/zones/assign.py</name>
    <message>
      <source>Zones can come from polygons or from a field, but not from both. Clear one of the two.</source>
      <translation>Зони можна взяти з полігонів або з поля, але не з обох. Очистіть одне з двох.</translation>
    </message>
    <message>
      <source>Zones: {zones}. Points where zones meet: {points}.</source>
      <translation>Зон: {zones}. Точок, де зони сходяться: {points}.</translation>
    </message>
    <message>
      <source>Pipe that is in no zone: {km} km.</source>
      <translation>Труб поза всіма зонами: {km} км.</translation>
    </message>
    <message>
      <source>There are no sources, so the whole network is one zone.</source>
      <translation>Джерел немає, тому вся мережа є однією зоною.</translation>
    </message>
    <message>
      <source>To group the sources by a field of their own layer, choose it in 'Build network'.</source>
      <translation>Щоб згрупувати джерела за полем їхнього власного шару, виберіть його в «Побудувати мережу».</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no polygons. Choose a polygon layer, or none.</source>
      <translation>У шарі «{layer}» немає полігонів. Виберіть полігональний шар або не вибирайте жодного.</translation>
    </message>
    <message>
      <source>Layer '{layer}': zones that overlap a smaller one: {count}. The overlap goes to the smaller zone.</source>
      <translation>Шар «{layer}»: зон, що перекривають меншу: {count}. Перекриття віддано меншій зоні.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/zones/polynomials.py</name>
    <message>
      <source>Too large for an exact polynomial: the curve is an estimate.</source>
      <translation>Завелика для точного полінома: крива є оцінкою.</translation>
    </message>
    <message>
      <source>The zone is in several pieces ({count}), so it is never all connected.</source>
      <translation>Зона складається з кількох частин ({count}), тож ніколи не буває зв'язною.</translation>
    </message>
    <message>
      <source>{note} Its largest piece: {polynomial}</source>
      <translation>{note} Її найбільша частина: {polynomial}</translation>
    </message>
    <message>
      <source>Too long for a field: see the polynomials file (OUT_POLYNOMIALS).</source>
      <translation>Задовгий для поля: дивіться файл поліномів (OUT_POLYNOMIALS).</translation>
    </message>
    <message>
      <source>The polynomials count connection alone: pressure plays no part in them.</source>
      <translation>Поліноми враховують лише зв'язність: тиск у них не відіграє ролі.</translation>
    </message>
    <message>
      <source>To keep only the trunk mains, choose the diameter field in 'Assign failure rates'.</source>
      <translation>Щоб залишити лише магістралі, виберіть поле діаметра в «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>Pipe of unknown diameter, left out of the polynomials: {km} km.</source>
      <translation>Труб невідомого діаметра, не врахованих у поліномах: {km} км.</translation>
    </message>
    <message>
      <source>The time allowed ran out, so some polynomials are estimates that more time might make exact.</source>
      <translation>Відведений час вичерпано, тому деякі поліноми є оцінками; за більшого часу вони могли б стати точними.</translation>
    </message>
    <message>
      <source>The zone has no source.</source>
      <translation>У зоні немає джерела.</translation>
    </message>
    <message>
      <source>The zone has no loops.</source>
      <translation>У зоні немає кілець.</translation>
    </message>
    <message>
      <source>The zone has no links that count.</source>
      <translation>У зоні немає ланок, що враховуються.</translation>
    </message>
    <message>
      <source>Zones in several pieces, which are never all connected: {zones}. The polynomial of each one's largest piece is given instead.</source>
      <translation>Зони з кількох частин, які ніколи не бувають зв'язними: {zones}. Натомість наведено поліном найбільшої частини кожної.</translation>
    </message>
    <message>
      <source>Zones too large for an exact polynomial: {zones}. Their curves are estimates. Try trunk mains only, or smaller zones.</source>
      <translation>Зони, завеликі для точного полінома: {zones}. Їхні криві є оцінками. Спробуйте лише магістралі або менші зони.</translation>
    </message>
  </context>
</TS>
