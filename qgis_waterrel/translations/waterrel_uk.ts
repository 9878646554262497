<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>algorithms/assess.py</name>
    <message>
      <source>The time for which pipe breaks isolate customers from every source has proven bounds, and counts any number of simultaneous failures. Insufficient pressure, planned work, pumps and power cuts are estimates, and are counted only if you ask for them.</source>
      <translation>Час, на який пошкодження труб відрізають споживачів від усіх джерел, має доведені межі й враховує будь-яку кількість одночасних відмов. Недостатній тиск, планові роботи, насоси й відключення електроенергії — це оцінки; їх враховано лише на ваш запит.</translation>
    </message>
    <message>
      <source>Assess network reliability</source>
      <translation>Оцінити надійність мережі</translation>
    </message>
    <message>
      <source>Finds how often, and for how many minutes a year, each pipe and customer is without water, and which pipes are the cause. The mean for all customers is SAIDI, the System Average Interruption Duration Index. The WaterRel panel does the same, and finds your layers and fields for you.</source>
      <translation>Визначає, як часто й скільки хвилин на рік кожна труба й кожен споживач залишаються без води та які труби є причиною. Середнє для всіх споживачів — це SAIDI, індекс середньої тривалості перерв у системі. Панель WaterRel робить те саме й сама знаходить ваші шари та поля.</translation>
    </message>
    <message>
      <source>Only the pipes are needed. Sources give supply and zones, valves give the true size of each shut-off, and consumers say who is affected. With break records, the failure rates are fitted to them. Otherwise a pipe's rate comes from its rate field, your rate table, a default for its material, or the constant.</source>
      <translation>Потрібні лише труби. Джерела дають подачу води й зони, засувки — справжній розмір кожного відключення, а споживачі показують, кого це стосується. Якщо є записи пошкоджень, інтенсивності відмов підбираються за ними. Інакше інтенсивність труби береться з її поля, з вашої таблиці, з типового значення для матеріалу або зі сталої.</translation>
    </message>
    <message>
      <source>Look at the problems layer first. It lists what was corrected, assumed or left out, the most serious first. What has no path to a source is marked as never supplied, and is left out of the indices.</source>
      <translation>Спершу перегляньте шар проблем. У ньому перелічено, що виправлено, припущено чи пропущено, починаючи з найсерйознішого. Усе, що не має шляху до джерела, позначено як таке, що не отримує води, і не входить до показників.</translation>
    </message>
    <message>
      <source>For pressure, a hydraulic model is made from the layers. It needs the pipes' diameters and the package epanet-plus. If you have no ground heights or water levels, take the ground as flat, and give the pressure at the sources.</source>
      <translation>Для тиску з шарів будується гідравлічна модель. Потрібні діаметри труб і пакет epanet-plus. Якщо немає позначок землі чи рівнів води, прийміть рельєф рівним і задайте тиск на джерелах.</translation>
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
      <source>Finds how often, and for how many minutes a year, each pipe and junction of an EPANET file is without water, and which pipes are to blame. Reservoirs and tanks are the sources, and the indices are weighted by demand.</source>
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
    <name>algorithms/assesssetup.py</name>
    <message>
      <source>Assess from a set-up</source>
      <translation>Оцінити за налаштуванням</translation>
    </message>
    <message>
      <source>Runs 'Assess network reliability' with the layers, fields and options of a set-up. Make one in the WaterRel panel, or with 'Guess set-up'. The report lists the answers that you have not confirmed.</source>
      <translation>Виконує «Оцінити надійність мережі» з шарами, полями й параметрами налаштування. Створіть його на панелі WaterRel або інструментом «Підібрати налаштування». У звіті перелічено відповіді, яких ви не підтвердили.</translation>
    </message>
    <message>
      <source>The layers are read as they are now. One that is open in the project is read with its unsaved edits.</source>
      <translation>Шари читаються в поточному стані. Шар, відкритий у проєкті, читається разом із незбереженими змінами.</translation>
    </message>
    <message>
      <source>Empty: the set-up of this project.</source>
      <translation>Порожньо: налаштування цього проєкту.</translation>
    </message>
    <message>
      <source>Set-up file</source>
      <translation>Файл налаштування</translation>
    </message>
    <message>
      <source>Only in a run that skips every output. Such a run is quick, and gives the indices and the questions.</source>
      <translation>Лише для запуску, в якому пропущено всі результати. Такий запуск швидкий і дає показники та запитання.</translation>
    </message>
    <message>
      <source>Compute each question's effect on SAIDI</source>
      <translation>Обчислити вплив кожного запитання на SAIDI</translation>
    </message>
    <message>
      <source>Questions about the data (JSON)</source>
      <translation>Запитання щодо даних (JSON)</translation>
    </message>
    <message>
      <source>Largest parts with no source (JSON)</source>
      <translation>Найбільші частини без джерела (JSON)</translation>
    </message>
    <message>
      <source>This project has no set-up. Choose a set-up file, or run 'Guess set-up' first.</source>
      <translation>У цьому проєкті немає налаштування. Виберіть файл налаштування або спершу запустіть «Підібрати налаштування».</translation>
    </message>
  </context>
  <context>
    <name>algorithms/availability.py</name>
    <message>
      <source>This tool counts only customers whom a pipe break isolates from every source. Other tools add insufficient pressure, planned work and other causes.</source>
      <translation>Цей інструмент враховує лише споживачів, яких пошкодження труби відрізає від усіх джерел. Недостатній тиск, планові роботи та інші причини додають інші інструменти.</translation>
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
      <source>SAIDI from isolation by pipe breaks (minutes a year)</source>
      <translation>SAIDI через відключення внаслідок пошкоджень труб (хвилин на рік)</translation>
    </message>
    <message>
      <source>{cause}: part of SAIDI (minutes a year)</source>
      <translation>{cause}: частина SAIDI (хвилин на рік)</translation>
    </message>
    <message>
      <source>Never supplied (share of customers, or of pipe length)</source>
      <translation>Ніколи не отримують води (частка споживачів або довжини труб)</translation>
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
      <source>Whatever has no path to a source is marked as never supplied, and is left out of the indices. The indices are weighted by consumers or, if there are none, by length of pipe.</source>
      <translation>Місце, що не має шляху до джерела, позначається як «без зв'язку з джерелом» і не входить до показників. Показники зважуються за споживачами, а якщо їх немає — за довжиною труб.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/blackout.py</name>
    <message>
      <source>Study a blackout</source>
      <translation>Дослідити відключення електроенергії</translation>
    </message>
    <message>
      <source>Finds who is without water, when and for how long, if the pumps have no power in the same hours of every day. It gives a map, each tank's level, and a table of the times with water that you can publish. It can also place generators where they save the most, with the power that each needs.</source>
      <translation>Визначає, хто, коли й на скільки залишається без води, якщо насоси щодня в ті самі години не мають живлення. Дає карту, рівень кожного бака й таблицю годин подачі води, яку можна оприлюднити. Також може розставити генератори там, де вони дають найбільше, і вказати потрібну потужність кожного.</translation>
    </message>
    <message>
      <source>It needs an EPANET model with the ids of the links and nodes, and the free Python package epanet-plus. Use the file that the links were imported from, or make one with 'Export EPANET model'. The results are estimates, no better than the model.</source>
      <translation>Потрібні модель EPANET з ідентифікаторами ланок і вузлів та безплатний пакет Python epanet-plus. Візьміть файл, з якого імпортовано ланки, або створіть його інструментом «Експортувати модель EPANET». Результати є оцінками, не точнішими за модель.</translation>
    </message>
    <message>
      <source>An .inp file of the same network, with the same ids.</source>
      <translation>Файл .inp тієї самої мережі з тими самими ідентифікаторами.</translation>
    </message>
    <message>
      <source>EPANET file</source>
      <translation>Файл EPANET</translation>
    </message>
    <message>
      <source>Such as 06:00-10:00, 18:00-22:00. For rolling blackouts, give each group of pumps its hours: P1, P2: 06:00-10:00; P3: 10:00-14:00.</source>
      <translation>Наприклад, 06:00-10:00, 18:00-22:00. Для віялових відключень задайте години кожній групі насосів: P1, P2: 06:00-10:00; P3: 10:00-14:00.</translation>
    </message>
    <message>
      <source>Hours with no power</source>
      <translation>Години без електроенергії</translation>
    </message>
    <message>
      <source>Tanks may fall a little lower each day. The results are for the worst day.</source>
      <translation>Рівень у баках може щодня трохи знижуватися. Результати подано для найгіршої доби.</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Доби</translation>
    </message>
    <message>
      <source>Write all, or ids or names with commas between. Name a source too if its pump is not in the model.</source>
      <translation>Напишіть all (усі) або ідентифікатори чи назви через кому. Назвіть і джерело, якщо його насоса немає в моделі.</translation>
    </message>
    <message>
      <source>Pumps that lose power</source>
      <translation>Насоси, що втрачають живлення</translation>
    </message>
    <message>
      <source>Each powers one pumping station: the pumps that work side by side.</source>
      <translation>Кожен живить одну насосну станцію: насоси, що працюють паралельно.</translation>
    </message>
    <message>
      <source>Generators to place</source>
      <translation>Скільки генераторів розставити</translation>
    </message>
    <message>
      <source>For the table of times with water. Without them, it goes by street or by pressure zone.</source>
      <translation>Для таблиці годин подачі води. Без них її складено за вулицями або зонами тиску.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Райони</translation>
    </message>
    <message>
      <source>If empty, feature ids name them.</source>
      <translation>Якщо не задано, назвами будуть ідентифікатори об'єктів.</translation>
    </message>
    <message>
      <source>District name field</source>
      <translation>Поле назви району</translation>
    </message>
    <message>
      <source>Of pump and motor together. It sets the power that a generator needs.</source>
      <translation>Насоса й двигуна разом. Визначає потрібну потужність генератора.</translation>
    </message>
    <message>
      <source>Efficiency of the pumps (%)</source>
      <translation>ККД насосів (%)</translation>
    </message>
    <message>
      <source>Pipes in the blackout</source>
      <translation>Труби під час відключень електроенергії</translation>
    </message>
    <message>
      <source>Nodes in the blackout</source>
      <translation>Вузли під час відключень електроенергії</translation>
    </message>
    <message>
      <source>Generators</source>
      <translation>Генератори</translation>
    </message>
    <message>
      <source>Times with water</source>
      <translation>Графік подачі води</translation>
    </message>
    <message>
      <source>Average hours without water on the worst day</source>
      <translation>Середня кількість годин без води в найгіршу добу</translation>
    </message>
    <message>
      <source>Average hours without water, with the generators</source>
      <translation>Середня кількість годин без води, з генераторами</translation>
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
      <source>Your layers are not changed. The problems layer lists everything that was repaired, assumed or left out, the most serious first. Work down it, correct your layers, and run again.</source>
      <translation>Ваші шари не змінюються. У шарі проблем перелічено все, що було виправлено, припущено чи пропущено, від найсерйознішого. Пройдіть список, виправте шари й запустіть знову.</translation>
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
      <source>Each finding is a yes-or-no question, with its effect on SAIDI (System Average Interruption Duration Index) and the setting to paste here and into 'Assess network reliability'. None is applied for you: only you know the answer.</source>
      <translation>Кожна знахідка — це запитання з відповіддю «так» або «ні», з його впливом на SAIDI (індекс середньої тривалості перерв у водопостачанні) і з налаштуванням, яке слід вставити тут і в «Оцінити надійність мережі». Жодне не застосовується саме: відповідь знаєте лише ви.</translation>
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
      <source>Features are paired by your own ids where both runs have them, and otherwise by location. The improved links and nodes of 'Plan reinforcement' will do as they are.</source>
      <translation>Об'єкти зіставляються за вашими ідентифікаторами, якщо вони є в обох розрахунках, а інакше за місцем. Поліпшені ланки й вузли з інструмента «Спланувати підсилення» підходять без змін.</translation>
    </message>
    <message>
      <source>A cause that only one of the two runs counts, such as pressure, is left out of both.</source>
      <translation>Причина, врахована лише в одному з двох розрахунків, наприклад тиск, вилучається з обох.</translation>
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
      <source>One layer will do if the consumers are the same. With none, their nodes are compared.</source>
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
      <source>Your own ids, in a field that both layers of consumers have. If empty, they are paired by location.</source>
      <translation>Ваші ідентифікатори в полі, яке є в обох шарах споживачів. Якщо порожньо, їх зіставлено за місцем.</translation>
    </message>
    <message>
      <source>Consumer id field</source>
      <translation>Поле ідентифікатора споживача</translation>
    </message>
    <message>
      <source>Tolerance for pairing by location (m)</source>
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
      <source>For identical devices the figures are exact. A network's segments are taken as identical units with the same total failure flow, so its figures are estimates: a simulation with the same crews checks them. SAIDI counts only isolation by pipe breaks.</source>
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
      <source>Every cause that the links and nodes hold is counted. Pumps and other events are ranked beside the pipes.</source>
      <translation>Враховано кожну причину, яку містять ланки й вузли. Насоси та інші події ранжуються поряд із трубами.</translation>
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
      <source>Compute every valve exactly</source>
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
      <source>Critical stations and events</source>
      <translation>Критичні станції та події</translation>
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
    <name>algorithms/desktop/conditions.py</name>
    <message>
      <source>(empty)</source>
      <translation>(порожньо)</translation>
    </message>
    <message>
      <source>Tick the values of a field…</source>
      <translation>Позначити значення поля…</translation>
    </message>
    <message>
      <source>Write an expression…</source>
      <translation>Написати вираз…</translation>
    </message>
    <message>
      <source>By '{field}':</source>
      <translation>За полем «{field}»:</translation>
    </message>
    <message>
      <source>'{field}' has too many values for a list.</source>
      <translation>Поле «{field}» має забагато значень для списку.</translation>
    </message>
    <message>
      <source>By an expression.</source>
      <translation>За виразом.</translation>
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
      <source>Step</source>
      <translation>Дія</translation>
    </message>
    <message>
      <source>Set back</source>
      <translation>Повернуто</translation>
    </message>
    <message>
      <source>To bring water back, in this order</source>
      <translation>Щоб відновити подачу води, у такому порядку</translation>
    </message>
    <message>
      <source>The network has no customers, so there is no list of whom to notify.</source>
      <translation>У мережі немає споживачів, тому немає списку для сповіщення.</translation>
    </message>
    <message>
      <source>, after {hours} h</source>
      <translation>, через {hours} год</translation>
    </message>
    <message>
      <source>, until {valve} is opened</source>
      <translation>, доки не відкрито {valve}</translation>
    </message>
    <message>
      <source>Customers</source>
      <translation>Споживачі</translation>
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
      <source>Customers of this network who are on no pipe, and so in no list: {count}</source>
      <translation>Споживачів цієї мережі, які не приєднані до жодної труби й тому не ввійшли до списку: {count}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/editors.py</name>
    <message>
      <source>(a layer that was removed)</source>
      <translation>(шар, який вилучено)</translation>
    </message>
    <message>
      <source>{layer} (selected features)</source>
      <translation>{layer} (вибрані об'єкти)</translation>
    </message>
    <message>
      <source>A file…</source>
      <translation>Файл…</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Не задано</translation>
    </message>
    <message>
      <source>Kept with the project</source>
      <translation>Зберігається з проєктом</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/events_table.py</name>
    <message>
      <source>A row for each source and pump, with default values for you to correct.</source>
      <translation>Рядок для кожного джерела й насоса з типовими значеннями, які слід уточнити.</translation>
    </message>
    <message>
      <source>Draft the events table</source>
      <translation>Скласти чернетку таблиці подій</translation>
    </message>
    <message>
      <source>Add a row</source>
      <translation>Додати рядок</translation>
    </message>
    <message>
      <source>Remove the row</source>
      <translation>Вилучити рядок</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Події</translation>
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation>«{text}» не є числом.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/form.py</name>
    <message>
      <source>More options</source>
      <translation>Інші параметри</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/groups.py</name>
    <message>
      <source>Sample town</source>
      <translation>Навчальне місто</translation>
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
      <source>Questions</source>
      <translation>Запитання</translation>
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
      <source>Layer '{layer}' has {count} more.</source>
      <translation>У шарі «{layer}» є ще {count}.</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>Нічого не знайдено.</translation>
    </message>
    <message>
      <source>It costs {cost}, and saves {minutes} min of SAIDI.</source>
      <translation>Коштує {cost} і зменшує SAIDI на {minutes} хв.</translation>
    </message>
    <message>
      <source>Not chosen:</source>
      <translation>Не вибрано:</translation>
    </message>
    <message>
      <source>Check on site:</source>
      <translation>Перевірте на місці:</translation>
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
    <name>algorithms/desktop/live_setup.py</name>
    <message>
      <source>Choose the layer of pipes first.</source>
      <translation>Спершу виберіть шар труб.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/map_page.py</name>
    <message>
      <source>Out of date: the inputs have changed.</source>
      <translation>Застаріло: вхідні дані змінилися.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/measures.py</name>
    <message>
      <source>Plan again without this measure.</source>
      <translation>Скласти план знову без цього заходу.</translation>
    </message>
    <message>
      <source>This measure is decided. Plan again around it.</source>
      <translation>Цей захід уже ухвалено. Скласти план знову з його врахуванням.</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Таблиця</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>закріплено</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Повернути</translation>
    </message>
    <message>
      <source>Strike out</source>
      <translation>Викреслити</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Відкріпити</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Закріпити</translation>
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
      <source>It is in {file}.</source>
      <translation>Збережено у {file}.</translation>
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
      <source>The average customer is without water for about {saidi} minutes a year (SAIDI).</source>
      <translation>Середній споживач залишається без води близько {saidi} хв на рік (SAIDI).</translation>
    </message>
    <message>
      <source>Pipe breaks leave the average customer without water for {saidi} to {high} minutes a year (SAIDI).</source>
      <translation>Через аварії труб середній споживач залишається без води від {saidi} до {high} хв на рік (SAIDI).</translation>
    </message>
    <message>
      <source>Pipe breaks leave the average customer without water for {saidi} minutes a year (SAIDI).</source>
      <translation>Через аварії труб середній споживач залишається без води {saidi} хв на рік (SAIDI).</translation>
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
      <source>Set-up</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результати</translation>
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
    <name>algorithms/desktop/questions.py</name>
    <message>
      <source>SAIDI in minutes a year: with No, and with Yes.</source>
      <translation>SAIDI у хвилинах на рік: якщо «Ні» і якщо «Так».</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Так</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Ні</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Подробиці</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>припущено</translation>
    </message>
    <message>
      <source>An answer changes no figure here: correct the layers, and assess again.</source>
      <translation>Відповідь тут не змінює показників: виправте шари й оцініть знову.</translation>
    </message>
    <message>
      <source>Show on map</source>
      <translation>Показати на карті</translation>
    </message>
    <message>
      <source>Place sources on the map</source>
      <translation>Розмістити джерела на карті</translation>
    </message>
    <message>
      <source>Confirm all guessed answers</source>
      <translation>Підтвердити всі припущені відповіді</translation>
    </message>
    <message>
      <source>Less likely ({count})</source>
      <translation>Менш імовірні ({count})</translation>
    </message>
    <message>
      <source>The data raises no question.</source>
      <translation>Запитань до даних немає.</translation>
    </message>
    <message>
      <source>Checking the data…</source>
      <translation>Перевірка даних…</translation>
    </message>
    <message>
      <source>no change</source>
      <translation>без змін</translation>
    </message>
    <message>
      <source>The share that is supplied goes from {before} to {after}.</source>
      <translation>Частка тих, хто отримує воду, змінюється з {before} до {after}.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/results_page.py</name>
    <message>
      <source>The current run. The map tools and the later steps work on its network.</source>
      <translation>Поточний розрахунок. Інструменти карти й наступні кроки працюють із його мережею.</translation>
    </message>
    <message>
      <source>Assess again</source>
      <translation>Оцінити знову</translation>
    </message>
    <message>
      <source>The other indices</source>
      <translation>Інші показники</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Карта</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Запустити знову</translation>
    </message>
    <message>
      <source>With default failure rates. Add your break records.</source>
      <translation>З типовою інтенсивністю відмов. Додайте свій журнал аварій.</translation>
    </message>
    <message>
      <source>This run's layers were temporary, and are empty now.</source>
      <translation>Шари цього розрахунку були тимчасовими й тепер порожні.</translation>
    </message>
    <message>
      <source>The map is out of date.</source>
      <translation>Карта застаріла.</translation>
    </message>
    <message>
      <source>The results have been edited, so these figures may no longer hold.</source>
      <translation>Результати відредаговано, тому ці показники можуть бути нечинними.</translation>
    </message>
    <message>
      <source>The network has not been assessed yet.</source>
      <translation>Мережу ще не оцінено.</translation>
    </message>
    <message>
      <source>was {figure}</source>
      <translation>було {figure}</translation>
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
      <source>A few pages for the council: the results, the map, the districts and the plan.</source>
      <translation>Кілька сторінок для міської ради: результати, карта, райони та план.</translation>
    </message>
    <message>
      <source>Plan…</source>
      <translation>План…</translation>
    </message>
    <message>
      <source>The best use of a budget.</source>
      <translation>Найкраще використання бюджету.</translation>
    </message>
    <message>
      <source>PDF report</source>
      <translation>Звіт PDF</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Ще</translation>
    </message>
    <message>
      <source>Change this run's settings…</source>
      <translation>Змінити параметри цього розрахунку…</translation>
    </message>
    <message>
      <source>Show the log</source>
      <translation>Показати журнал</translation>
    </message>
    <message>
      <source>Assess the network again first, so that the report has the present figures.</source>
      <translation>Спершу оцініть мережу знову, щоб у звіті були чинні показники.</translation>
    </message>
    <message>
      <source>The report is in {file}.</source>
      <translation>Звіт збережено у {file}.</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Подача води</translation>
    </message>
    <message>
      <source>pipe length</source>
      <translation>довжина труб</translation>
    </message>
    <message>
      <source>customers</source>
      <translation>споживачі</translation>
    </message>
    <message>
      <source>System Average Interruption Duration Index: the minutes a year that an average customer has no water.</source>
      <translation>Індекс середньої тривалості перерв у системі: скільки хвилин на рік середній споживач не має води.</translation>
    </message>
    <message>
      <source>SAIDI (min a year)</source>
      <translation>SAIDI (хв на рік)</translation>
    </message>
    <message>
      <source>Isolation by pipe breaks</source>
      <translation>Відключення через пориви труб</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Верхня межа</translation>
    </message>
    <message>
      <source>Never supplied</source>
      <translation>Без зв'язку з джерелом</translation>
    </message>
    <message>
      <source>No source reaches these, so SAIDI leaves them out.</source>
      <translation>Сюди не доходить вода з жодного джерела, тому SAIDI їх не враховує.</translation>
    </message>
    <message>
      <source>Averaged over</source>
      <translation>Основа усереднення</translation>
    </message>
    <message>
      <source>SAIFI (times a year)</source>
      <translation>SAIFI (разів на рік)</translation>
    </message>
    <message>
      <source>How often an average customer loses water.</source>
      <translation>Як часто середній споживач залишається без води.</translation>
    </message>
    <message>
      <source>How long an average interruption lasts.</source>
      <translation>Скільки триває середня перерва.</translation>
    </message>
    <message>
      <source>The share of the time in which an average customer has water.</source>
      <translation>Частка часу, протягом якої середній споживач має воду.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/saving.py</name>
    <message>
      <source>The layers could not be saved in {folder}: {reason}</source>
      <translation>Не вдалося зберегти шари в {folder}: {reason}</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/setup_page.py</name>
    <message>
      <source>For a network with no layer of sources, or with parts that no source feeds.</source>
      <translation>Для мережі без шару джерел або з частинами, яких не живить жодне джерело.</translation>
    </message>
    <message>
      <source>Adds an invented town to try WaterRel on.</source>
      <translation>Додає вигадане місто, на якому можна випробувати WaterRel.</translation>
    </message>
    <message>
      <source>EPANET file…</source>
      <translation>Файл EPANET…</translation>
    </message>
    <message>
      <source>Assess</source>
      <translation>Оцінювання</translation>
    </message>
    <message>
      <source>Looking through the project's layers…</source>
      <translation>Перегляд шарів проєкту…</translation>
    </message>
    <message>
      <source>Add your network's layers to the project, or choose them here. Only the pipes are needed.</source>
      <translation>Додайте шари своєї мережі до проєкту або виберіть їх тут. Обов'язкові лише труби.</translation>
    </message>
    <message>
      <source>These layers were found. Correct any that is wrong.</source>
      <translation>Знайдено такі шари. Виправте ті, що вибрано хибно.</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Шари</translation>
    </message>
    <message>
      <source>Assess, and keep the last results too</source>
      <translation>Оцінити, зберігши й попередні результати</translation>
    </message>
    <message>
      <source>Save the set-up as a file…</source>
      <translation>Зберегти налаштування у файл…</translation>
    </message>
    <message>
      <source>Open a set-up file…</source>
      <translation>Відкрити файл налаштувань…</translation>
    </message>
    <message>
      <source>Discard the set-up, and guess again</source>
      <translation>Скинути налаштування й підібрати знову</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <source>The set-up was discarded.</source>
      <translation>Налаштування скинуто.</translation>
    </message>
    <message>
      <source>The set-up is in {file}.</source>
      <translation>Налаштування збережено у {file}.</translation>
    </message>
    <message>
      <source>A set-up file can't name the temporary layer '{layer}'. Save the layer, or the project, first.</source>
      <translation>Файл налаштувань не може посилатися на тимчасовий шар «{layer}». Спершу збережіть шар або проєкт.</translation>
    </message>
    <message>
      <source>Save the set-up</source>
      <translation>Зберегти налаштування</translation>
    </message>
    <message>
      <source>Open a set-up</source>
      <translation>Відкрити налаштування</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/shutoff_tool.py</name>
    <message>
      <source>Also close drain-back valves</source>
      <translation>Закрити й засувки зворотного стікання</translation>
    </message>
    <message>
      <source>Their far side loses water too, but its water would run back into the trench.</source>
      <translation>За ними вода теж зникає, але звідти вона стікала б назад у траншею.</translation>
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
      <source>Then close {valve}, so that no water runs back into the repair</source>
      <translation>Потім закрийте {valve}, щоб вода не потрапила до місця ремонту</translation>
    </message>
    <message>
      <source>Then open {valve}: water comes back to {weight}</source>
      <translation>Потім відкрийте {valve}: подачу води відновлено для {weight}</translation>
    </message>
    <message>
      <source>Then open {valve}</source>
      <translation>Потім відкрийте {valve}</translation>
    </message>
    <message>
      <source>Before you open a valve, check that it does not separate two pressure zones.</source>
      <translation>Перш ніж відкривати засувку, перевірте, чи не розділяє вона дві зони тиску.</translation>
    </message>
    <message>
      <source>{total} (customers: {count})</source>
      <translation>{total} (споживачів: {count})</translation>
    </message>
    <message>
      <source>Shut-off of {pipe}</source>
      <translation>Відключення {pipe}</translation>
    </message>
    <message>
      <source>Pressure was not checked: others may lose water though they stay connected.</source>
      <translation>Тиск не перевірено: інші споживачі можуть залишитися без води, хоча й не відключені.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/sources_tool.py</name>
    <message>
      <source>Place sources</source>
      <translation>Розміщення джерел</translation>
    </message>
    <message>
      <source>Click a pipe where water enters. Click a source that you have placed to remove it.</source>
      <translation>Клацніть трубу там, де надходить вода. Клацніть розміщене джерело, щоб вилучити його.</translation>
    </message>
    <message>
      <source>Place a source there</source>
      <translation>Поставити джерело</translation>
    </message>
    <message>
      <source>At the selected part's likely feed point.</source>
      <translation>У ймовірній точці живлення вибраної частини.</translation>
    </message>
    <message>
      <source>Looking for the parts with no source…</source>
      <translation>Пошук частин без джерела…</translation>
    </message>
    <message>
      <source>The largest parts with no source:</source>
      <translation>Найбільші частини без джерела:</translation>
    </message>
    <message>
      <source>Every part has a source.</source>
      <translation>Кожна частина має джерело.</translation>
    </message>
    <message>
      <source>{length} km of pipe</source>
      <translation>{length} км труб</translation>
    </message>
    <message>
      <source>Placed source</source>
      <translation>Розміщене джерело</translation>
    </message>
    <message>
      <source>Placed sources</source>
      <translation>Розміщені джерела</translation>
    </message>
    <message>
      <source>Likely feed point</source>
      <translation>Імовірна точка живлення</translation>
    </message>
    <message>
      <source>Check here</source>
      <translation>Перевірте тут</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/tool_page.py</name>
    <message>
      <source>A run with the same name is replaced. Give a new name to keep both.</source>
      <translation>Розрахунок із такою самою назвою буде замінено. Дайте нову назву, щоб зберегти обидва.</translation>
    </message>
    <message>
      <source>About this tool</source>
      <translation>Про цей інструмент</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Виконати</translation>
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
      <source>The results are out of date. Assess again first.</source>
      <translation>Результати застаріли. Спершу оцініть знову.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/why_tool.py</name>
    <message>
      <source>Why</source>
      <translation>Причини</translation>
    </message>
    <message>
      <source>Click a customer, or a pipe.</source>
      <translation>Клацніть споживача або трубу.</translation>
    </message>
    <message>
      <source>This customer is on no pipe. The problems layer says why.</source>
      <translation>Цей споживач не приєднаний до жодної труби. Причину вказано в шарі проблем.</translation>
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
      <source>{causes}: the layers hold only the total</source>
      <translation>{causes}: шари містять лише підсумок</translation>
    </message>
    <message>
      <source>All the others</source>
      <translation>Усі інші</translation>
    </message>
    <message>
      <source>its own segment</source>
      <translation>власна ділянка</translation>
    </message>
    <message>
      <source>on its only route to a source</source>
      <translation>на єдиному шляху до джерела</translation>
    </message>
    <message>
      <source>when another is shut too</source>
      <translation>коли відключено ще одну</translation>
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
      <source>Not counted: {causes}.</source>
      <translation>Не враховано: {causes}.</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} хв</translation>
    </message>
  </context>
  <context>
    <name>algorithms/desktop/widgets.py</name>
    <message>
      <source>Close</source>
      <translation>Закрити</translation>
    </message>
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
  </context>
  <context>
    <name>algorithms/desktop/workspace.py</name>
    <message>
      <source>The tool '{tool}' could not be loaded in this version of QGIS.</source>
      <translation>Не вдалося завантажити інструмент «{tool}» у цій версії QGIS.</translation>
    </message>
    <message>
      <source>A tool was stopped, because a layer that it was reading has been removed.</source>
      <translation>Інструмент зупинено, бо шар, який він читав, вилучено.</translation>
    </message>
    <message>
      <source>These layers are temporary, and will be empty when the project is next opened: {layers}.</source>
      <translation>Ці шари тимчасові й будуть порожніми після наступного відкриття проєкту: {layers}.</translation>
    </message>
    <message>
      <source>Stop editing them, and save the project as a file.</source>
      <translation>Завершіть їх редагування та збережіть проєкт у файл.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/draftevents.py</name>
    <message>
      <source>Draft an events table</source>
      <translation>Скласти чернетку таблиці подій</translation>
    </message>
    <message>
      <source>Writes a first table of the things that can stop: a row for each pump and source of the network, and two for power cuts. Edit it in QGIS or in a spreadsheet, and then choose it as the events table.</source>
      <translation>Створює першу таблицю того, що може зупинитися: по рядку для кожного насоса й джерела мережі та два для відключень електроенергії. Відредагуйте її в QGIS або в електронній таблиці, а потім виберіть як таблицю подій.</translation>
    </message>
    <message>
      <source>The figures are default values from other utilities, and the column note names their source. Replace them with your own. A row whose per_year and hours are empty is not counted.</source>
      <translation>Числа — це типові значення інших підприємств; їхнє джерело вказано в стовпці note. Замініть їх власними. Рядок із порожніми per_year і hours не враховується.</translation>
    </message>
    <message>
      <source>For a power feeder, name all that it supplies in one row. For its generator, enter the hours until it starts in backup_after_h, the chance that it fails to start in backup_fails (about 0.01), and the hours of fuel in backup_hours.</source>
      <translation>Для фідера електроживлення назвіть в одному рядку все, що він живить. Для його генератора введіть години до пуску в backup_after_h, імовірність відмови під час пуску в backup_fails (близько 0,01) і запас палива в годинах у backup_hours.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/exportinp.py</name>
    <message>
      <source>Export EPANET model</source>
      <translation>Експортувати модель EPANET</translation>
    </message>
    <message>
      <source>Makes a hydraulic model from the links and nodes, as a file that opens in EPANET. It needs the pipes' diameters, a water level for each source, ground heights and demands. Pick the layers that the network was built from, and the fields that hold these. Tanks, pumps and control valves are under Advanced.</source>
      <translation>Створює з ланок і вузлів гідравлічну модель: файл, що відкривається в EPANET. Потрібні діаметри труб, рівень води кожного джерела, позначки землі та водоспоживання. Виберіть шари, з яких побудовано мережу, і поля з цими даними. Баки, насоси й регулювальні клапани — у додаткових параметрах.</translation>
    </message>
    <message>
      <source>Heights come from the consumers' field, a raster or the pipes' Z, and are interpolated along the pipes where there are none. With no heights or levels, take the ground as flat and give the pressure at the sources. Roughness comes from a table by material and age. The log and the problems layer list all that was assumed.</source>
      <translation>Позначки беруться з поля споживачів, растра або Z труб, а де їх немає — інтерполюються вздовж труб. Якщо немає ні позначок, ні рівнів, прийміть рельєф за рівний і задайте тиск на джерелах. Шорсткість береться з таблиці за матеріалом і віком. Журнал і шар проблем перелічують усі припущення.</translation>
    </message>
    <message>
      <source>If the package epanet-plus is installed, the model is run for three days. Pressures that no real network has are listed with their likely cause, such as a missing pressure-reducing valve. The model is not calibrated: compare its pressures with some that you have measured.</source>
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
      <source>The layer that the network was built from, if it holds check valves.</source>
      <translation>Шар, з якого побудовано мережу, якщо в ньому є зворотні клапани.</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Засувки</translation>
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
  </context>
  <context>
    <name>algorithms/failurerates.py</name>
    <message>
      <source>Assign failure rates</source>
      <translation>Призначити інтенсивності відмов</translation>
    </message>
    <message>
      <source>Gives each pipe or link its failure rate, failure flow, repair time and own availability. Its rate is the first of these that has a value: the rate field, your rate table, the built-in table for its material, the constant. Built-in rates are only default values: fit your own from break records when you can.</source>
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
      <source>Finds which probability distribution a field of times follows, such as repair times or times to failure: normal, lognormal, exponential, Weibull or gamma. Each is fitted by maximum likelihood and, but for gamma, on probability paper. The table has a row for each, best first.</source>
      <translation>Визначає, якому закону підпорядковані значення часу в полі, наприклад тривалість ремонту або напрацювання до відмови: нормальному, логнормальному, експоненціальному, Вейбулла чи гамма. Кожен підбирається методом максимальної правдоподібності та, крім гамма, на ймовірнісній сітці. Таблиця має рядок для кожного, починаючи з найкращого.</translation>
    </message>
    <message>
      <source>The report shows Kolmogorov's and Pearson's tests with their working. 'Simulate years of operation' can take the best distribution from the table.</source>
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
      <source>A distribution is rejected when its p-value is no more than this.</source>
      <translation>Закон відхиляється, якщо його p-значення не більше за це.</translation>
    </message>
    <message>
      <source>Fitted distributions</source>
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
      <source>The report shows where the rates come from, and how well a fit on the early years would have predicted the later breaks. For an assessment you don't need this tool: give the break records to 'Assess network reliability', which fits the rates to your layers as they are at each run.</source>
      <translation>Звіт показує, звідки взято інтенсивності та наскільки добре оцінка за ранніми роками передбачила б пізніші пошкодження. Для оцінювання мережі цей інструмент не потрібен: передайте записи пошкоджень інструменту «Оцінити надійність мережі», який під час кожного запуску оцінює інтенсивності за поточним станом ваших шарів.</translation>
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
      <source>A longer time is taken for an error in the records, and is listed as a problem.</source>
      <translation>Довший час вважається помилкою в записах і вноситься до проблем.</translation>
    </message>
    <message>
      <source>Longest believable repair (h)</source>
      <translation>Найдовший правдоподібний ремонт (год)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/guesssetup.py</name>
    <message>
      <source>Guess set-up</source>
      <translation>Підібрати налаштування</translation>
    </message>
    <message>
      <source>Finds the pipes, valves, sources, consumers, break records, zones, pumps and heights among any layers. It goes by their names, fields and values, and by how they lie on the pipes. Sewers, roads, hydrants and earlier results are left out.</source>
      <translation>Знаходить серед будь-яких шарів труби, засувки, джерела, споживачів, записи пошкоджень, зони, насоси й висоти. Ураховує їхні назви, поля, значення та розташування відносно труб. Каналізацію, дороги, гідранти й попередні результати пропускає.</translation>
    </message>
    <message>
      <source>Each question about the data, such as which pipes are abandoned, gets its likely answer. The report lists these answers for you to check. Give the set-up file to 'Assess from a set-up', or open it in the WaterRel panel.</source>
      <translation>Кожне запитання щодо даних, наприклад про недіючі труби, отримує ймовірну відповідь. Звіт перелічує ці відповіді для перевірки. Передайте файл налаштування інструменту «Оцінити за налаштуванням» або відкрийте його на панелі WaterRel.</translation>
    </message>
    <message>
      <source>Any layers. If in doubt, choose all of them.</source>
      <translation>Будь-які шари. Якщо не впевнені, виберіть усі.</translation>
    </message>
    <message>
      <source>What it holds is kept, and only the rest is guessed.</source>
      <translation>Його вміст зберігається, а підбирається лише решта.</translation>
    </message>
    <message>
      <source>Set-up to complete</source>
      <translation>Налаштування, яке слід доповнити</translation>
    </message>
    <message>
      <source>Off: only the layers are guessed, which is quicker.</source>
      <translation>Вимкнено: підбираються лише шари, і це швидше.</translation>
    </message>
    <message>
      <source>Also answer the questions about the data</source>
      <translation>Також відповісти на запитання щодо даних</translation>
    </message>
    <message>
      <source>The set-up, for this project only</source>
      <translation>Налаштування лише для цього проєкту</translation>
    </message>
    <message>
      <source>Layer '{layer}' is temporary, so the set-up file works only while that layer is open.</source>
      <translation>Шар «{layer}» тимчасовий, тож файл налаштування працює, лише поки цей шар відкрито.</translation>
    </message>
    <message>
      <source>Layer '{layer}' can't be opened. Check that it is still there.</source>
      <translation>Не вдається відкрити шар «{layer}». Перевірте, чи він досі існує.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/importinp.py</name>
    <message>
      <source>Import EPANET file</source>
      <translation>Імпортувати файл EPANET</translation>
    </message>
    <message>
      <source>Reads an input file of EPANET 2.0 to 2.3 as the links and nodes that the other steps work on. Links join the nodes that they name, wherever those are drawn, and pipes keep the file's lengths. Reservoirs and tanks become sources, and demands weight the indices. Run 'Assign failure rates' on the links next.</source>
      <translation>Читає вхідний файл EPANET 2.0–2.3 як ланки й вузли, з якими працюють інші кроки. Ланки з'єднують указані в них вузли, хоч би де ті було накреслено, а труби зберігають довжини з файлу. Резервуари й баки стають джерелами, а показники зважуються за водоспоживанням. Далі запустіть для ланок «Призначити інтенсивності відмов».</translation>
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
      <source>Apply demand patterns to the base demands</source>
      <translation>Застосувати графіки водоспоживання до базових витрат</translation>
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
    <name>algorithms/layout/flow.py</name>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Сторінка {number} з {count}</translation>
    </message>
    <message>
      <source>Made with WaterRel.</source>
      <translation>Створено у WaterRel.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/pages.py</name>
    <message>
      <source>Zone {number} of {count}</source>
      <translation>Зона {number} з {count}</translation>
    </message>
    <message>
      <source>The network has no coordinates, so there are no maps.</source>
      <translation>Мережа не має координат, тому карт немає.</translation>
    </message>
    <message>
      <source>Not to scale</source>
      <translation>Без масштабу</translation>
    </message>
  </context>
  <context>
    <name>algorithms/layout/printing.py</name>
    <message>
      <source>Layers of the layout '{name}'</source>
      <translation>Шари макета «{name}»</translation>
    </message>
    <message>
      <source>The layout '{name}' is in Project &gt; Layouts. Exported as an atlas, it also has a page for each zone.</source>
      <translation>Макет «{name}» є в меню Проєкт &gt; Макети. Якщо експортувати його як атлас, він матиме ще й сторінку для кожної зони.</translation>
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
      <source>Reads an EPANET file, gives every pipe the same failure rate, computes supply and zones, and writes the report. The indices are weighted by the junctions' demands.</source>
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
    <name>algorithms/outagelog.py</name>
    <message>
      <source>Analyse an outage log</source>
      <translation>Проаналізувати журнал відключень</translation>
    </message>
    <message>
      <source>Counts the recorded minutes without water a year (SAIDI, the System Average Interruption Duration Index) and interruptions a year (SAIFI) in your own log, by cause, year and district. Fields that you leave empty are guessed, and the report lists them.</source>
      <translation>Обчислює за вашим журналом фактичні хвилини без води на рік (SAIDI, індекс середньої тривалості перерв у системі) і кількість перерв на рік (SAIFI) за причинами, роками й районами. Поля, які ви не вказали, визначаються автоматично, і звіт їх перелічує.</translation>
    </message>
    <message>
      <source>With links and nodes, it sets the prediction beside the record. It says whether the number, the length or the size of the interruptions explains a gap. It also gives the planned rate, the hours and the events table for 'Add planned work, events and switching'.</source>
      <translation>Якщо задано ланки й вузли, поруч із фактом подає прогноз. Показує, що пояснює розбіжність: кількість, тривалість чи розмір перерв. Також дає частоту планових робіт, години й таблицю подій для інструмента «Додати планові роботи, події та перемикання».</translation>
    </message>
    <message>
      <source>A table or a layer, with one or more rows for each interruption.</source>
      <translation>Таблиця або шар з одним чи кількома рядками на кожну перерву.</translation>
    </message>
    <message>
      <source>Outage log</source>
      <translation>Журнал перерв</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Початок</translation>
    </message>
    <message>
      <source>When the water went off.</source>
      <translation>Коли воду відключили.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Кінець</translation>
    </message>
    <message>
      <source>When the water came back.</source>
      <translation>Коли водопостачання відновили.</translation>
    </message>
    <message>
      <source>In place of the end. In hours, unless the heading or the value names a unit, as in 4-8 hours.</source>
      <translation>Замість кінця. У годинах, якщо заголовок або значення не називає одиниці, як-от 4-8 годин.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Тривалість</translation>
    </message>
    <message>
      <source>Customers without water</source>
      <translation>Споживачі без води</translation>
    </message>
    <message>
      <source>Numbers, or bands such as 50-100.</source>
      <translation>Числа або діапазони, як-от 50-100.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>The cause, in your own words.</source>
      <translation>Причина вашими словами.</translation>
    </message>
    <message>
      <source>All your customers, in the unit of the log. Empty: those of the network.</source>
      <translation>Усі ваші споживачі, в одиницях журналу. Порожньо: споживачі мережі.</translation>
    </message>
    <message>
      <source>Customers served</source>
      <translation>Усього споживачів</translation>
    </message>
    <message>
      <source>Empty: taken from the log, without the years that it covers only in part.</source>
      <translation>Порожньо: береться з журналу, без років, які він охоплює лише частково.</translation>
    </message>
    <message>
      <source>First year</source>
      <translation>Перший рік</translation>
    </message>
    <message>
      <source>Last year</source>
      <translation>Останній рік</translation>
    </message>
    <message>
      <source>As your regulator counts. It applies to the record and to the prediction.</source>
      <translation>Як рахує ваш регулятор. Стосується і факту, і прогнозу.</translation>
    </message>
    <message>
      <source>Count only interruptions longer than (h)</source>
      <translation>Враховувати лише перерви, довші за (год)</translation>
    </message>
    <message>
      <source>Results by cause</source>
      <translation>Результати за причинами</translation>
    </message>
    <message>
      <source>Causes and their groups</source>
      <translation>Причини та їхні групи</translation>
    </message>
    <message>
      <source>Implied events table</source>
      <translation>Таблиця подій за журналом</translation>
    </message>
    <message>
      <source>Results by year</source>
      <translation>Результати за роками</translation>
    </message>
    <message>
      <source>Results by district</source>
      <translation>Результати за районами</translation>
    </message>
    <message>
      <source>The log's rows, as they were read</source>
      <translation>Рядки журналу, як їх прочитано</translation>
    </message>
    <message>
      <source>Predicted SAIDI (minutes a year)</source>
      <translation>Прогнозний SAIDI (хвилин на рік)</translation>
    </message>
    <message>
      <source>Planned shut-offs per km a year</source>
      <translation>Планових відключень на км за рік</translation>
    </message>
    <message>
      <source>Mean duration of a planned shut-off (h)</source>
      <translation>Середня тривалість планового відключення (год)</translation>
    </message>
    <message>
      <source>Breaks per km a year</source>
      <translation>Пошкоджень на км за рік</translation>
    </message>
    <message>
      <source>Mean time without water in a break (h)</source>
      <translation>Середній час без води під час пошкодження (год)</translation>
    </message>
    <message>
      <source>Empty: it is guessed.</source>
      <translation>Порожньо: визначається автоматично.</translation>
    </message>
    <message>
      <source>The output 'Causes and their groups' of an earlier run, with the groups corrected.</source>
      <translation>Результат «Причини та їхні групи» з попереднього запуску, з виправленими групами.</translation>
    </message>
    <message>
      <source>Table of groups</source>
      <translation>Таблиця груп</translation>
    </message>
    <message>
      <source>Leave out rows that are wrong, or of another area. Empty: all count.</source>
      <translation>Вилучіть хибні рядки або рядки з іншої території. Порожньо: враховуються всі.</translation>
    </message>
    <message>
      <source>Rows that count</source>
      <translation>Рядки, які враховуються</translation>
    </message>
    <message>
      <source>The id of the pipe, or the name of the pump or source.</source>
      <translation>Ідентифікатор труби або назва насоса чи джерела.</translation>
    </message>
    <message>
      <source>Pipe or station</source>
      <translation>Труба або станція</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Район</translation>
    </message>
    <message>
      <source>The district's name in the log.</source>
      <translation>Назва району в журналі.</translation>
    </message>
    <message>
      <source>A number that the rows of one interruption share.</source>
      <translation>Номер, спільний для рядків однієї перерви.</translation>
    </message>
    <message>
      <source>Id of the interruption</source>
      <translation>Ідентифікатор перерви</translation>
    </message>
    <message>
      <source>Rows of one interruption with the same number of customers are otherwise counted once.</source>
      <translation>Інакше рядки однієї перерви з однаковою кількістю споживачів враховуються один раз.</translation>
    </message>
    <message>
      <source>Add up equal counts</source>
      <translation>Додавати однакові кількості</translation>
    </message>
    <message>
      <source>Polygons to compare by. Empty: the log's own districts, or the supply zones.</source>
      <translation>Полігони для порівняння. Порожньо: райони з журналу або зони живлення.</translation>
    </message>
    <message>
      <source>If empty, a field such as 'name' is looked for.</source>
      <translation>Якщо не задано, шукається поле на зразок «name» або «назва».</translation>
    </message>
    <message>
      <source>For the rates per km, if you give no links and nodes.</source>
      <translation>Для частот на км, якщо не задано ланок і вузлів.</translation>
    </message>
    <message>
      <source>Length of all pipes (km)</source>
      <translation>Довжина всіх труб (км)</translation>
    </message>
  </context>
  <context>
    <name>algorithms/outages.py</name>
    <message>
      <source>Ranked events</source>
      <translation>Ранжовані події</translation>
    </message>
    <message>
      <source>Add planned work, events and switching</source>
      <translation>Додати планові роботи, події та перемикання</translation>
    </message>
    <message>
      <source>Adds other causes to the minutes without water a year (SAIDI, the System Average Interruption Duration Index): planned shut-offs, and stops of pumps, sources and power. It also takes off the time that crews save by opening closed valves. Each is an estimate, and is counted only if you give it. The links need rates: run 'Assign failure rates' first.</source>
      <translation>Додає до хвилин без води за рік (SAIDI, індекс середньої тривалості перерв у системі) інші причини: планові відключення та зупинки насосів, джерел і електроживлення. Також віднімає час, який бригади заощаджують, відкриваючи закриті засувки. Кожна складова є оцінкою і враховується, лише якщо її задано. Ділянкам потрібні інтенсивності відмов: спершу запустіть «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>The events table has a row for each thing that stops, with the columns name, cause, stops, per_year and hours. In stops, write names or ids with commas between, or 'all pumps'. The column law is exponential or fixed. A generator or a spare takes backup_after_h, backup_fails and backup_hours.</source>
      <translation>Таблиця подій має по рядку для всього, що зупиняється, зі стовпцями name, cause, stops, per_year і hours. У stops запишіть назви чи ідентифікатори через кому або «усі насоси». Стовпець law містить exponential або fixed. Генератор чи резервний агрегат описують backup_after_h, backup_fails і backup_hours.</translation>
    </message>
    <message>
      <source>With no model, a part that loses its sources is supplied by its tanks for their volume divided by its mean demand. Links and nodes from an EPANET file or an assessment hold the tanks and pumps; for others, give them under Advanced. With an EPANET model, pressure and the tanks' real levels count too.</source>
      <translation>Без моделі частина мережі, що втратила джерела, живиться зі своїх баків протягом часу, який дорівнює їхньому об’єму, поділеному на її середнє водоспоживання. Ділянки й вузли з файлу EPANET або з оцінювання вже містять баки й насоси; для інших задайте їх у додаткових параметрах. З моделлю EPANET враховуються також тиск і справжні рівні в баках.</translation>
    </message>
    <message>
      <source>An .inp file of the same network, with the same ids. It needs epanet-plus.</source>
      <translation>Файл .inp тієї самої мережі з тими самими ідентифікаторами. Потрібен пакет epanet-plus.</translation>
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
      <source>One dead end makes a zone's limit 1, so the looped core is given beside it: the rings alone, without the links that have no alternative route.</source>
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
      <source>Counts the customers who stay connected during a repair and still get no water: the alternative route lacks capacity or climbs too high, a pump or valve faces the other way, or a tank runs empty. Each repair is simulated in an EPANET model with pressure-dependent demand, and the minutes are added to those due to isolation. The links need rates: run 'Assign failure rates' first.</source>
      <translation>Враховує споживачів, які під час ремонту лишаються приєднаними, але води не отримують: резервному шляху бракує пропускної здатності або він проходить надто високо, насос чи клапан спрямований у протилежний бік або резервуар спорожнів. Кожен ремонт моделюється в EPANET із водоспоживанням, залежним від тиску, а хвилини додаються до спричинених відключенням від джерел. Ланкам потрібні інтенсивності: спершу запустіть «Призначити інтенсивності відмов».</translation>
    </message>
    <message>
      <source>The model's ids must be those of the links and nodes. Use the file that they were imported from, or one that was exported from them. What does not match is listed under the problems.</source>
      <translation>Ідентифікатори в моделі мають збігатися з ідентифікаторами ланок і вузлів. Візьміть файл, з якого їх імпортовано, або експортований з них. Розбіжності перелічено серед проблем.</translation>
    </message>
    <message>
      <source>The added part is an estimate, no better than the model: it takes one repair at a time, of the mean length, and ignores what follows the reopening. A repair that EPANET can't solve is listed, with the most that it could add to SAIDI (System Average Interruption Duration Index).</source>
      <translation>Додана частина є оцінкою, не кращою за модель: ремонти розглядаються по одному, із середньою тривалістю, а те, що відбувається після відкриття, не враховано. Ремонт, який EPANET не може розрахувати, наведено разом із найбільшим можливим внеском у SAIDI (індекс середньої тривалості перерв).</translation>
    </message>
    <message>
      <source>This tool needs the free Python package epanet-plus. If it is missing, the log says what to type.</source>
      <translation>Цей інструмент потребує безплатного пакета Python epanet-plus. Якщо його немає, журнал підкаже, що ввести.</translation>
    </message>
    <message>
      <source>SAIDI due to isolation alone (minutes a year)</source>
      <translation>SAIDI лише через відключення від джерел (хвилин на рік)</translation>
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
      <source>Chooses the new valves, new pipes that close a loop, and renewals that lower SAIDI (the minutes a year without water, per customer) most for the money, and lists them in order. Each saving is computed with the earlier measures in place. Measures go on mains only. Closed valves worth opening, and likely faults in the drawing, are listed apart.</source>
      <translation>Обирає нові засувки, нові труби, що замикають кільце, і заміни, які найбільше знижують SAIDI (хвилини на рік без води на одного споживача) за ті самі гроші, і подає їх за порядком. Кожне заощадження обчислено з урахуванням попередніх заходів. Заходи пропонуються лише на вуличній мережі та водоводах. Закриті засувки, які варто відкрити, та ймовірні помилки креслення подано окремо.</translation>
    </message>
    <message>
      <source>Enter your own costs, all in one currency: the defaults are only round figures. The improved links and nodes can go into any other tool.</source>
      <translation>Введіть власні вартості в одній валюті: типові значення є лише круглими числами. Поліпшені ланки й вузли можна передати будь-якому іншому інструменту.</translation>
    </message>
    <message>
      <source>With an EPANET model, savings count pressure and are estimates, each new pipe and opening is checked in the model, and wider pipes and more storage are proposed too. Without one, no new pipe or opening joins two pressure zones.</source>
      <translation>З моделлю EPANET заощадження враховують тиск і є оцінками, кожну нову трубу й відкриття засувки перевірено в моделі, а також пропонуються ширші труби й більший запас води. Без моделі жодна нова труба чи відкрита засувка не з’єднує дві зони тиску.</translation>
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
      <source>Currency</source>
      <translation>Валюта</translation>
    </message>
    <message>
      <source>A text to show with the costs, such as UAH or €.</source>
      <translation>Текст, який показувати біля вартості, наприклад грн або €.</translation>
    </message>
    <message>
      <source>Greatest number of measures</source>
      <translation>Найбільша кількість заходів</translation>
    </message>
    <message>
      <source>If empty, the budget is the limit. With no budget either, it is 20.</source>
      <translation>Якщо порожньо, межею є бюджет. Якщо немає й бюджету, заходів буде 20.</translation>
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
      <source>A pipe that closes a loop gives an alternative route.</source>
      <translation>Труба, що замикає кільце, дає резервний шлях подавання.</translation>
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
      <source>Laid, with the digging.</source>
      <translation>З прокладанням і земляними роботами.</translation>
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
      <source>If given, the present value of the repairs that a renewal avoids counts against its cost.</source>
      <translation>Якщо задано, приведена вартість ремонтів, яких дає уникнути заміна, віднімається від її вартості.</translation>
    </message>
    <message>
      <source>Cost of repairing one break</source>
      <translation>Вартість ліквідації однієї аварії</translation>
    </message>
    <message>
      <source>Share of the budget reserved for renewal (%)</source>
      <translation>Частка бюджету, зарезервована для заміни труб (%)</translation>
    </message>
    <message>
      <source>Other measures can't spend this part.</source>
      <translation>Інші заходи не можуть витрачати цю частину.</translation>
    </message>
    <message>
      <source>If empty, a field with a telling name; else closed valves, control valves and pumps part the zones.</source>
      <translation>Якщо порожньо, береться поле з відповідною назвою; інакше зони розділяють закриті засувки, регулювальні клапани й насоси.</translation>
    </message>
    <message>
      <source>Pressure zone field</source>
      <translation>Поле зони тиску</translation>
    </message>
    <message>
      <source>Polygons, in place of the field.</source>
      <translation>Полігони замість поля.</translation>
    </message>
    <message>
      <source>Pressure zones</source>
      <translation>Зони тиску</translation>
    </message>
    <message>
      <source>Their keys (wr_key), separated by commas. They and their near twins stay out of the plan.</source>
      <translation>Їхні ключі (wr_key) через кому. Ні вони, ні майже такі самі заходи не потраплять до плану.</translation>
    </message>
    <message>
      <source>Measures struck out</source>
      <translation>Викреслені заходи</translation>
    </message>
    <message>
      <source>Their keys (wr_key), separated by commas. They come first, and the budget pays for them.</source>
      <translation>Їхні ключі (wr_key) через кому. Вони йдуть першими й оплачуються з бюджету.</translation>
    </message>
    <message>
      <source>Measures already decided</source>
      <translation>Уже ухвалені заходи</translation>
    </message>
    <message>
      <source>Millimetres and price, such as 100: 350; 200: 520. A diameter takes the price of the next size up.</source>
      <translation>Міліметри й ціна, наприклад 100: 350; 200: 520. Діаметр бере ціну найближчого більшого розміру.</translation>
    </message>
    <message>
      <source>Price of a metre of new or renewed pipe, by diameter</source>
      <translation>Ціна метра нової або заміненої труби за діаметром</translation>
    </message>
    <message>
      <source>Price of a valve, by diameter</source>
      <translation>Ціна засувки за діаметром</translation>
    </message>
    <message>
      <source>For the present value of the repairs that a renewal avoids.</source>
      <translation>Для приведеної вартості ремонтів, яких дає уникнути заміна.</translation>
    </message>
    <message>
      <source>Real discount rate (% a year)</source>
      <translation>Реальна ставка дисконтування (% на рік)</translation>
    </message>
    <message>
      <source>Period of appraisal (years)</source>
      <translation>Розрахунковий період (років)</translation>
    </message>
    <message>
      <source>Polygons that say where each measure is.</source>
      <translation>Полігони, що показують, де розташований кожен захід.</translation>
    </message>
    <message>
      <source>Proposed pipes</source>
      <translation>Запропоновані труби</translation>
    </message>
    <message>
      <source>If given, only these new pipes are tried. Draw each from one main to another.</source>
      <translation>Якщо задано, перевіряються лише ці нові труби. Проведіть кожну від однієї магістралі до іншої.</translation>
    </message>
    <message>
      <source>Barriers that new pipes must not touch</source>
      <translation>Перешкоди, яких нові труби не повинні торкатися</translation>
    </message>
    <message>
      <source>Rivers, railways, buildings or private land.</source>
      <translation>Річки, залізниці, будівлі або приватні землі.</translation>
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
      <source>A proposal with an end farther than this from every supplied main is left out.</source>
      <translation>Пропозиція, кінець якої лежить далі за цю відстань від усіх магістралей з водою, не враховується.</translation>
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
      <source>For tanks that run empty during a repair (with a model) or during an event.</source>
      <translation>Для резервуарів, що спорожнюються під час ремонту (з моделлю) або під час події.</translation>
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
      <source>Propose generators and standby pumps</source>
      <translation>Пропонувати генератори й резервні насоси</translation>
    </message>
    <message>
      <source>Against the events that the layers hold.</source>
      <translation>Проти подій, які збережено в шарах.</translation>
    </message>
    <message>
      <source>Cost of a generator</source>
      <translation>Вартість генератора</translation>
    </message>
    <message>
      <source>Installed, for one pumping station or source.</source>
      <translation>З монтажем, для однієї насосної станції або джерела.</translation>
    </message>
    <message>
      <source>Cost of a standby pump</source>
      <translation>Вартість резервного насоса</translation>
    </message>
    <message>
      <source>If empty, that of the narrower main that each joins.</source>
      <translation>Якщо порожньо, діаметр вужчої з магістралей, які вона з’єднує.</translation>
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
      <source>To check on site</source>
      <translation>Перевірити на місці</translation>
    </message>
    <message>
      <source>Best of the kinds not chosen</source>
      <translation>Найкращі з необраних видів заходів</translation>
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
      <source>Plan as a spreadsheet</source>
      <translation>План як електронна таблиця</translation>
    </message>
    <message>
      <source>EPANET model with the plan built</source>
      <translation>Модель EPANET з виконаним планом</translation>
    </message>
    <message>
      <source>The plan in brief</source>
      <translation>Коротко про план</translation>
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
    <message>
      <source>The spreadsheet is an Excel workbook. Give it a name that ends in .xlsx.</source>
      <translation>Електронна таблиця — це книга Excel. Дайте їй назву, що закінчується на .xlsx.</translation>
    </message>
    <message>
      <source>No changed model is written, as no EPANET model was given.</source>
      <translation>Змінену модель не записано, бо модель EPANET не задано.</translation>
    </message>
    <message>
      <source>The spreadsheet could not be written. Choose another place for it, or skip it.</source>
      <translation>Не вдалося записати електронну таблицю. Оберіть для неї інше місце або пропустіть її.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/report.py</name>
    <message>
      <source>Give the report's date as year-month-day, such as 2025-03-31.</source>
      <translation>Задайте дату звіту як рік-місяць-день, наприклад 2025-03-31.</translation>
    </message>
    <message>
      <source>Write report</source>
      <translation>Створити звіт</translation>
    </message>
    <message>
      <source>Writes the results for a council or a board. The PDF has at most six pages: the summary, the map, the districts and streets, the plan, the supply zones, and what was assumed. The web page holds the same, and a technical annex. Only the links and nodes are needed.</source>
      <translation>Викладає результати для міської ради або правління. PDF має щонайбільше шість сторінок: підсумок, карта, райони й вулиці, план, зони живлення та припущення. Вебсторінка містить те саме й технічний додаток. Потрібні лише ланки й вузли.</translation>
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
      <source>Add the technical annex to the PDF</source>
      <translation>Додати до PDF технічний додаток</translation>
    </message>
    <message>
      <source>Every measure, the weak points, the problems in the data, the settings, and each zone's curves.</source>
      <translation>Усі заходи, слабкі місця, проблеми в даних, налаштування та криві кожної зони.</translation>
    </message>
    <message>
      <source>Add the print layout to the project</source>
      <translation>Додати макет друку до проєкту</translation>
    </message>
    <message>
      <source>The PDF's pages, for you to edit: to add a logo, say.</source>
      <translation>Сторінки PDF, які можна редагувати: наприклад, додати логотип.</translation>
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
      <source>In the annex. The zones that lose most come first, and one with no customers gets no page.</source>
      <translation>У додатку. Спершу йдуть зони з найбільшими втратами; зона без споживачів сторінки не має.</translation>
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
      <source>To count pressure too, tick that option and pick the fields level, height and demand. Under Advanced, pick the sources as Tanks, with the fields volume and depth. Hillside then has no water when the old main from the centre is shut: its paper mill empties the tank, and the alternative route lacks capacity.</source>
      <translation>Щоб урахувати й тиск, увімкніть цей параметр і виберіть поля level, height і demand. У додаткових параметрах виберіть джерела як баки, з полями volume і depth. Тоді Нагірний залишається без води, коли вимкнено стару магістраль із центру: його паперова фабрика спорожнює бак, а обхідному шляху бракує пропускної здатності.</translation>
    </message>
    <message>
      <source>Three more outputs are made if you ask for them: a pumping station, an events table with two power feeders, and ten years of the outage log. The town has 0.1 planned shut-offs per km a year, of 4 h each.</source>
      <translation>На ваш запит створюються ще три результати: насосна станція, таблиця подій із двома фідерами електроживлення та журнал перерв за десять років. У місті 0,1 планового відключення на км за рік, по 4 год кожне.</translation>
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
    <message>
      <source>Sample pumps</source>
      <translation>Навчальні насоси</translation>
    </message>
    <message>
      <source>Sample events</source>
      <translation>Навчальні події</translation>
    </message>
    <message>
      <source>Sample outage log</source>
      <translation>Навчальний журнал перерв</translation>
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
      <source>To repair a pipe, a crew closes the valves around it. Everything between those valves is one segment. This tool finds the segments, and who is without water during each repair, including the customers downstream who lose their only feed.</source>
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
      <source>Lists the valves to close for a repair, and the pipes and consumers that lose water inside the shut-off and downstream of it. A valve whose far side loses water too is left out.</source>
      <translation>Перелічує засувки, які треба закрити для ремонту, а також труби й споживачів, що залишаються без води в зоні відключення й далі за потоком. Засувку, за якою вода теж зникає, пропущено.</translation>
    </message>
    <message>
      <source>It also lists the normally closed valves that bring water back, and to whom. Close the valves in that list before you open any. A valve whose field wr_locked is true is never listed. Only with a model is the pressure checked.</source>
      <translation>Також перелічує нормально закриті засувки, що повертають воду, і кому саме. Закрийте вказані в цьому списку засувки, перш ніж відкривати будь-яку. Засувка зі значенням «істина» в полі wr_locked до списку не потрапляє. Тиск перевіряється лише з моделлю.</translation>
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
      <source>Valves that bring water back</source>
      <translation>Засувки, що повертають воду</translation>
    </message>
    <message>
      <source>Customers inside the shut-off</source>
      <translation>Споживачі в зоні відключення</translation>
    </message>
    <message>
      <source>Customers isolated downstream</source>
      <translation>Споживачі, відрізані далі за потоком</translation>
    </message>
    <message>
      <source>Customers who stay connected and have no water</source>
      <translation>Споживачі, що залишаються під’єднаними й не мають води</translation>
    </message>
    <message>
      <source>Customers at low pressure</source>
      <translation>Споживачі з низьким тиском</translation>
    </message>
    <message>
      <source>Customers who get water back</source>
      <translation>Споживачі, яким повертається вода</translation>
    </message>
    <message>
      <source>With it, those who stay connected and lose water or pressure are listed, with the hour.</source>
      <translation>З нею буде перелічено тих, хто залишається під’єднаним і втрачає воду або тиск, із зазначенням години.</translation>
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
      <source>A Monte Carlo simulation of breaks and repairs. It counts how often and how long each link and node is without water. The links need rates: run 'Assign failure rates' first. Every figure is an estimate, with a 95% interval; a node that never lost water still gets an upper limit.</source>
      <translation>Розігрує випадкові пошкодження й ремонти та підраховує, як часто і як довго кожне місце залишається без води. Ланкам потрібні інтенсивності: спершу запустіть «Призначити інтенсивності відмов». Кожне значення є оцінкою з 95% інтервалом; місце, що жодного разу не втратило воду, однаково отримує верхню межу.</translation>
    </message>
    <message>
      <source>With the default options it checks 'Compute availability' by a quite different method, and the report says whether the two agree. It can also add what that tool leaves out: too few crews, valves that fail to close or that break, and other probability distributions of the times. A distribution changes how times scatter, never their mean.</source>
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
      <source>Distribution of times to failure</source>
      <translation>Закон розподілу напрацювання до відмови</translation>
    </message>
    <message>
      <source>Distribution of repair times</source>
      <translation>Закон розподілу тривалості ремонту</translation>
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
      <source>The interruptions of at most the first 200 years, with dates, for 'Analyse an outage log'.</source>
      <translation>Перерви щонайбільше за перші 200 років, з датами, для інструмента «Проаналізувати журнал відключень».</translation>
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
      <source>The standard deviation divided by the mean. For the exponential distribution it is always 1.</source>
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
    <message>
      <source>Zones with names</source>
      <translation>Зони з назвами</translation>
    </message>
    <message>
      <source>Added by pressure</source>
      <translation>Додано через тиск</translation>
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
      <source>Gives each node to the source, or group of sources, that is nearest along open pipes, and draws each zone as a polygon. You can use your own polygons, or a field of the pipes, instead.</source>
      <translation>Відносить кожне місце до джерела чи групи джерел, найближчих уздовж відкритих труб, і малює кожну зону полігоном. Натомість можна взяти власні полігони або поле труб.</translation>
    </message>
    <message>
      <source>A link between two zones is a tie, and gets a boundary point where the zones meet. Zones are for reporting only: water may reach a customer from any source. Run 'Compute availability' first to get each zone's SAIFI and SAIDI.</source>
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
      <source>{place}: the coordinates do not fit the layer's CRS, {crs}. Set the right CRS, or correct the geometry.</source>
      <translation>{place}: координати не відповідають системі координат шару, {crs}. Задайте правильну систему координат або виправте геометрію.</translation>
    </message>
  </context>
  <context>
    <name>algorithms/support/databases.py</name>
    <message>
      <source>Name the schema.</source>
      <translation>Укажіть схему.</translation>
    </message>
    <message>
      <source>The name is too long for PostgreSQL, so the table is '{table}'.</source>
      <translation>Назва задовга для PostgreSQL, тож таблиця має назву «{table}».</translation>
    </message>
    <message>
      <source>PostgreSQL would cut the name to that of another table, '{table}'. Choose a shorter name.</source>
      <translation>PostgreSQL скоротив би назву до назви іншої таблиці, «{table}». Виберіть коротшу назву.</translation>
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
    <name>algorithms/support/setups.py</name>
    <message>
      <source>The set-up's layer for '{option}' is not in this project. Choose the layer again.</source>
      <translation>Шару, заданого в налаштуванні для «{option}», немає в цьому проєкті. Виберіть шар знову.</translation>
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
      <source>Break records need the pipe layer. Use 'assess', or fit the rates first.</source>
      <translation>Для записів пошкоджень потрібен шар труб. Скористайтеся «assess» або спершу підберіть інтенсивності.</translation>
    </message>
    <message>
      <source>{question} Taken as: {answer}.</source>
      <translation>{question} Прийнято: {answer}.</translation>
    </message>
    <message>
      <source>no</source>
      <translation>ні</translation>
    </message>
    <message>
      <source>Not confirmed: {answer}</source>
      <translation>Не підтверджено: {answer}</translation>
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
    <name>qgis_waterrel/blackout/areas.py</name>
    <message>
      <source>Other streets</source>
      <translation>Інші вулиці</translation>
    </message>
    <message>
      <source>all day</source>
      <translation>цілодобово</translation>
    </message>
    <message>
      <source>none</source>
      <translation>немає</translation>
    </message>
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
      <source>Zone of {names}</source>
      <translation>Зона {names}</translation>
    </message>
    <message>
      <source>Zone behind {names}</source>
      <translation>Зона за {names}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/blackout/options.py</name>
    <message>
      <source>The blackout must last a whole number of days, from 1 to {most}.</source>
      <translation>Відключення мають тривати цілу кількість діб, від 1 до {most}.</translation>
    </message>
    <message>
      <source>The number of generators must be a whole number from 0 to {most}.</source>
      <translation>Кількість генераторів має бути цілим числом від 0 до {most}.</translation>
    </message>
    <message>
      <source>The pumps' efficiency must be from 10 to 100 percent.</source>
      <translation>ККД насосів має бути від 10 до 100 відсотків.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/blackout/pumps.py</name>
    <message>
      <source>File '{file}' has no pumps or reservoirs, so nothing in it can lose power.</source>
      <translation>У файлі «{file}» немає ні насосів, ні резервуарів, тож у ньому ніщо не може втратити живлення.</translation>
    </message>
    <message>
      <source>The schedule gives no hours for these pumps: {names}. Add them to a group.</source>
      <translation>Графік не задає годин для цих насосів: {names}. Додайте їх до якоїсь групи.</translation>
    </message>
    <message>
      <source>File '{file}' has no pumps. Name the sources that need power, from among: {names}.</source>
      <translation>У файлі «{file}» немає насосів. Назвіть джерела, яким потрібна електроенергія, з-поміж таких: {names}.</translation>
    </message>
    <message>
      <source>File '{file}' has no pump or source '{name}'. Choose from among: {names}.</source>
      <translation>У файлі «{file}» немає насоса чи джерела «{name}». Виберіть з-поміж таких: {names}.</translation>
    </message>
    <message>
      <source>'{name}' names several pumps or sources. Use a name that only one has, such as: {names}.</source>
      <translation>Назву «{name}» мають кілька насосів або джерел. Укажіть назву, яку має лише один, наприклад: {names}.</translation>
    </message>
    <message>
      <source>'{name}' names no pump. Write all, or names with commas between.</source>
      <translation>«{name}» не називає жодного насоса. Напишіть all (усі) або назви через кому.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/blackout/schedule.py</name>
    <message>
      <source>The schedule is longer than {most} characters.</source>
      <translation>Графік довший за {most} символів.</translation>
    </message>
    <message>
      <source>The schedule can't be read at '{part}'. Put a semicolon between the groups of pumps.</source>
      <translation>Не вдається прочитати графік у місці «{part}». Поставте крапку з комою між групами насосів.</translation>
    </message>
    <message>
      <source>Give the hours with no power, like 06:00-10:00, 18:00-22:00.</source>
      <translation>Задайте години без електроенергії, наприклад 06:00-10:00, 18:00-22:00.</translation>
    </message>
    <message>
      <source>The schedule can't be read at '{part}'. Write the hours with no power like 06:00-10:00, 18:00-22:00. For groups of pumps, write P1, P2: 06:00-10:00; P3: 10:00-14:00.</source>
      <translation>Не вдається прочитати графік у місці «{part}». Запишіть години без електроенергії так: 06:00-10:00, 18:00-22:00. Для груп насосів пишіть P1, P2: 06:00-10:00; P3: 10:00-14:00.</translation>
    </message>
    <message>
      <source>In the schedule, '{period}' needs am or pm on both times, or on neither.</source>
      <translation>У графіку проміжок «{period}» має містити am чи pm біля обох значень часу або біля жодного.</translation>
    </message>
    <message>
      <source>In the schedule, '{period}' ends when it starts. For a whole day, write 00:00-24:00.</source>
      <translation>У графіку проміжок «{period}» закінчується тоді ж, коли починається. Для цілої доби пишіть 00:00-24:00.</translation>
    </message>
    <message>
      <source>In the schedule, '{period}' has a time that is not from 00:00 to 24:00.</source>
      <translation>У графіку проміжок «{period}» містить час поза межами від 00:00 до 24:00.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/blackout/study.py</name>
    <message>
      <source>No power {hours}: {names}.</source>
      <translation>Без електроенергії {hours}: {names}.</translation>
    </message>
    <message>
      <source>Pumps that keep their power: {names}.</source>
      <translation>Насоси, що зберігають живлення: {names}.</translation>
    </message>
    <message>
      <source>Sources that are taken to give water with no power: {names}.</source>
      <translation>Джерела, які за припущенням дають воду й без електроенергії: {names}.</translation>
    </message>
    <message>
      <source>In the model, no customer is without water. Days of blackout: {days}.</source>
      <translation>У моделі жоден споживач не залишається без води. Діб із відключеннями: {days}.</translation>
    </message>
    <message>
      <source>On their worst day, customers are without water for an estimated {hours} hours on average.</source>
      <translation>У свою найгіршу добу споживачі, за оцінкою, залишаються без води в середньому на {hours} год.</translation>
    </message>
    <message>
      <source>With generators at {names}, that falls to {hours} hours.</source>
      <translation>З генераторами на {names} цей час зменшується до {hours} год.</translation>
    </message>
    <message>
      <source>A further generator would save nothing.</source>
      <translation>Ще один генератор нічого б не дав.</translation>
    </message>
    <message>
      <source>No customer has a path to a source in file '{file}'.</source>
      <translation>У файлі «{file}» жоден споживач не має шляху до джерела.</translation>
    </message>
    <message>
      <source>File '{file}': even with power, {share} of the customers have insufficient pressure within {hours} hours, so the model can't show what a blackout adds. Check that its pumps keep the tanks filled, or study fewer days.</source>
      <translation>Файл «{file}»: навіть з електроенергією {share} споживачів мають недостатній тиск протягом {hours} год, тож модель не може показати, що додають відключення. Перевірте, чи насоси підтримують баки наповненими, або задайте менше діб.</translation>
    </message>
    <message>
      <source>File '{file}': EPANET can't balance the model while the pumps are off, so there is no result. Run it in EPANET with those pumps closed, and look in the status report for valves that do not settle.</source>
      <translation>Файл «{file}»: EPANET не може ув’язати модель із вимкненими насосами, тож результату немає. Розрахуйте її в EPANET із закритими насосами й пошукайте у звіті про стан клапани, що не встановлюються.</translation>
    </message>
    <message>
      <source>There are no consumers, so averages and shares are by length of pipe.</source>
      <translation>Споживачів немає, тож середні значення й частки обчислено за довжиною труб.</translation>
    </message>
    <message>
      <source>Left out, with no path to a source or not in the model: {share} of the customers.</source>
      <translation>Не враховано, бо не мають шляху до джерела або відсутні в моделі: {share} споживачів.</translation>
    </message>
    <message>
      <source>In the model, {share} of the customers have insufficient pressure in normal operation. They count as without water only when no path to a source is left, so their hours may be too low.</source>
      <translation>У моделі {share} споживачів мають недостатній тиск у нормальному режимі. Вони вважаються без води лише тоді, коли не лишається шляху до джерела, тож їхні години можуть бути занижені.</translation>
    </message>
    <message>
      <source>For {hours} hours EPANET found no balance. Supply is taken to stay as it was just before.</source>
      <translation>Протягом {hours} год EPANET не знайшов розв’язку. Прийнято, що водопостачання лишається таким, як безпосередньо перед тим.</translation>
    </message>
    <message>
      <source>Sets of generators that EPANET could not solve, and that were passed over: {count}.</source>
      <translation>Наборів генераторів, яких EPANET не зміг розрахувати і які пропущено: {count}.</translation>
    </message>
    <message>
      <source>On the last day, supply is still getting worse or tanks are still falling. Try more days.</source>
      <translation>В останню добу водопостачання ще погіршується або рівень у баках ще знижується. Задайте більше діб.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/conditions.py</name>
    <message>
      <source>Are these {count} pipes out of use, or not for drinking water?</source>
      <translation>Ці труби ({count}) виведено з експлуатації, або вони не для питної води?</translation>
    </message>
    <message>
      <source>Should these {count} valves be left out?</source>
      <translation>Не враховувати ці засувки ({count})?</translation>
    </message>
    <message>
      <source>Should these {count} sources be left out?</source>
      <translation>Не враховувати ці джерела ({count})?</translation>
    </message>
    <message>
      <source>The other {count} are {values}.</source>
      <translation>Решта ({count}): {values}.</translation>
    </message>
    <message>
      <source>This is in addition to what you have chosen already.</source>
      <translation>Це на додачу до того, що ви вже вибрали.</translation>
    </message>
    <message>
      <source>In layer '{layer}', field '{field}' is {values} for {count} of the features.</source>
      <translation>У шарі «{layer}» поле «{field}» має значення {values}; таких об'єктів: {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/doubts.py</name>
    <message>
      <source>With all {count} of the likely answers, SAIDI is {after} minutes a year.</source>
      <translation>З усіма ймовірними відповідями ({count}) SAIDI становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>There are no questions about the data.</source>
      <translation>Запитань щодо даних немає.</translation>
    </message>
    <message>
      <source>Nothing is supplied from a source, so the effects on SAIDI could not be computed.</source>
      <translation>Ніщо не живиться від джерела, тому вплив на SAIDI обчислити не вдалося.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/drawing.py</name>
    <message>
      <source>Does this source, up to {distance} m from a pipe, feed it?</source>
      <translation>Це джерело, на відстані до {distance} м від труби, живить її?</translation>
    </message>
    <message>
      <source>Do these {count} sources, up to {distance} m from a pipe, feed it?</source>
      <translation>Ці джерела ({count}), на відстані до {distance} м від труби, живлять її?</translation>
    </message>
    <message>
      <source>Is this valve, up to {distance} m from a pipe, on it?</source>
      <translation>Ця засувка, на відстані до {distance} м від труби, стоїть на ній?</translation>
    </message>
    <message>
      <source>Are these {count} valves, up to {distance} m from a pipe, on it?</source>
      <translation>Ці засувки ({count}), на відстані до {distance} м від труби, стоять на ній?</translation>
    </message>
    <message>
      <source>Is this consumer, up to {distance} m from a pipe, connected to it?</source>
      <translation>Цього споживача, на відстані до {distance} м від труби, приєднано до неї?</translation>
    </message>
    <message>
      <source>Are these {count} consumers, up to {distance} m from a pipe, connected to it?</source>
      <translation>Цих споживачів ({count}), на відстані до {distance} м від труби, приєднано до неї?</translation>
    </message>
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
      <source>Are the pipes joined at this crossing?</source>
      <translation>Чи з’єднані труби на цьому перетині?</translation>
    </message>
    <message>
      <source>Are pipes joined at these {count} crossings?</source>
      <translation>Чи з’єднані труби на цих перетинах ({count})?</translation>
    </message>
    <message>
      <source>Features of layer '{layer}' that are left out, though within {distance} m of a pipe: {count}.</source>
      <translation>Об'єкти шару «{layer}», які не враховано, хоча вони не далі ніж за {distance} м від труби: {count}.</translation>
    </message>
    <message>
      <source>They are {share} of the customers.</source>
      <translation>Це {share} споживачів.</translation>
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
      <source>Is '{field}' the diameter of the pipe that each valve is on?</source>
      <translation>Чи є «{field}» діаметром труби, на якій стоїть засувка?</translation>
    </message>
    <message>
      <source>Do pipe ends up to {width} m apart meet?</source>
      <translation>Чи з’єднані кінці труб, між якими до {width} м?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/imported.py</name>
    <message>
      <source>Is this throttle control valve an isolation valve?</source>
      <translation>Чи є цей дросельний клапан запірною засувкою?</translation>
    </message>
    <message>
      <source>Are these {count} throttle control valves isolation valves?</source>
      <translation>Чи є ці дросельні клапани ({count}) запірними засувками?</translation>
    </message>
    <message>
      <source>Many models hold their isolation valves as TCVs. As they are read now, they isolate nothing.</source>
      <translation>У багатьох моделях запірні засувки задано як TCV. Зараз вони нічого не відключають.</translation>
    </message>
    <message>
      <source>Its typical pipe is {size} mm wide. If so, correct the line UNITS under [OPTIONS].</source>
      <translation>Типовий діаметр труби в ньому — {size} мм. Якщо так, виправте рядок UNITS у розділі [OPTIONS].</translation>
    </message>
    <message>
      <source>Is this file in metres and millimetres, although it is read in US units?</source>
      <translation>Цей файл у метрах і міліметрах, хоча його прочитано в одиницях США?</translation>
    </message>
    <message>
      <source>Is this file in feet and inches, although it is read in metric units?</source>
      <translation>Цей файл у футах і дюймах, хоча його прочитано в метричних одиницях?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/sources.py</name>
    <message>
      <source>Layer '{layer}' gives a source for every {length} km of pipe, which makes supply look much safer than it may be. Choose only the wells, intakes, plants and tanks.</source>
      <translation>Шар «{layer}» дає джерело на кожні {length} км труб, тому водопостачання може здаватися значно надійнішим, ніж є. Виберіть лише свердловини, водозабори, станції та резервуари.</translation>
    </message>
    <message>
      <source>Are these {count} sources really hydrants, junctions or fittings?</source>
      <translation>Ці джерела ({count}) насправді є гідрантами, вузлами чи фасонними частинами?</translation>
    </message>
    <message>
      <source>Field '{field}' says so. All the features of a further source layer count, so set a filter on layer '{layer}' itself.</source>
      <translation>На це вказує поле «{field}». Усі об’єкти додаткового шару джерел враховуються, тому задайте фільтр у самому шарі «{layer}».</translation>
    </message>
    <message>
      <source>Is this source out of use, or only a fitting?</source>
      <translation>Це джерело не діє або є лише фасонною частиною?</translation>
    </message>
    <message>
      <source>Are these {count} sources out of use, or only fittings?</source>
      <translation>Ці джерела ({count}) не діють або є лише фасонними частинами?</translation>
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
      <source>With a Yes, nothing is supplied.</source>
      <translation>Якщо так, ніщо не отримує води.</translation>
    </message>
    <message>
      <source>With a Yes, SAIDI is {after} minutes a year.</source>
      <translation>Якщо так, SAIDI становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>With a Yes, SAIDI stays at {after} minutes a year.</source>
      <translation>Якщо так, SAIDI лишається {after} хв на рік.</translation>
    </message>
    <message>
      <source>With a Yes, SAIDI rises from {before} to {after} minutes a year.</source>
      <translation>Якщо так, SAIDI зростає з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>With a Yes, SAIDI falls from {before} to {after} minutes a year.</source>
      <translation>Якщо так, SAIDI знижується з {before} до {after} хв на рік.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/unfed.py</name>
    <message>
      <source>Feed points can be suggested only for a network that was built from layers.</source>
      <translation>Точки живлення можна запропонувати лише для мережі, побудованої з шарів.</translation>
    </message>
    <message>
      <source>Is a source or a connection missing for {share} of the pipe length?</source>
      <translation>Чи бракує джерела або з’єднання для {share} довжини труб?</translation>
    </message>
    <message>
      <source>Is a source or a connection missing for {share} of the demand?</source>
      <translation>Чи бракує джерела або з’єднання для {share} водоспоживання?</translation>
    </message>
    <message>
      <source>Is a source or a connection missing for {share} of the customers?</source>
      <translation>Чи бракує джерела або з’єднання для {share} споживачів?</translation>
    </message>
    <message>
      <source>With no path to a source, that share is left out of SAIDI.</source>
      <translation>Ця частка не має шляху до джерела, тому не входить у SAIDI.</translation>
    </message>
    <message>
      <source>The largest such part has {length} km of pipe.</source>
      <translation>Найбільша така частина має {length} км труб.</translation>
    </message>
    <message>
      <source>Most of them are too far from any pipe. A pipe layer may be missing.</source>
      <translation>Більшість із них надто далеко від будь-якої труби. Можливо, бракує шару труб.</translation>
    </message>
    <message>
      <source>Only a closed valve leads to it.</source>
      <translation>До неї веде лише закрита засувка.</translation>
    </message>
    <message>
      <source>A gap of {width} m separates it from a supplied pipe.</source>
      <translation>Розрив {width} м відділяє її від труби, що отримує воду.</translation>
    </message>
    <message>
      <source>A gap of {width} m separates it from the next part.</source>
      <translation>Розрив {width} м відділяє її від сусідньої частини.</translation>
    </message>
    <message>
      <source>A source stands {distance} m from it, too far to be attached.</source>
      <translation>За {distance} м від неї є джерело, надто далеке для приєднання.</translation>
    </message>
    <message>
      <source>The end of its widest main is a likely feed point.</source>
      <translation>Імовірна точка живлення — кінець її магістралі найбільшого діаметра.</translation>
    </message>
    <message>
      <source>The end of its longest branch is a possible feed point.</source>
      <translation>Можлива точка живлення — кінець її найдовшого відгалуження.</translation>
    </message>
    <message>
      <source>The highest end of its mains is a likely feed point.</source>
      <translation>Імовірна точка живлення — найвищий кінець її магістралей.</translation>
    </message>
    <message>
      <source>It has no dead end. Its widest or highest pipe is a possible feed point.</source>
      <translation>Вона не має тупиків. Можлива точка живлення — її найширша або найвища труба.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/units.py</name>
    <message>
      <source>Is the length field {in_unit}?</source>
      <translation>Поле довжини задано {in_unit}?</translation>
    </message>
    <message>
      <source>Is the map drawn {in_unit}?</source>
      <translation>Карту накреслено {in_unit}?</translation>
    </message>
    <message>
      <source>Are the diameters {in_unit}?</source>
      <translation>Діаметри задано {in_unit}?</translation>
    </message>
    <message>
      <source>in metres</source>
      <translation>в метрах</translation>
    </message>
    <message>
      <source>in feet</source>
      <translation>у футах</translation>
    </message>
    <message>
      <source>in kilometres</source>
      <translation>в кілометрах</translation>
    </message>
    <message>
      <source>in miles</source>
      <translation>в милях</translation>
    </message>
    <message>
      <source>in centimetres</source>
      <translation>в сантиметрах</translation>
    </message>
    <message>
      <source>in millimetres</source>
      <translation>в міліметрах</translation>
    </message>
    <message>
      <source>in inches</source>
      <translation>в дюймах</translation>
    </message>
    <message>
      <source>Field '{field}' is typically {times} times the length on the map.</source>
      <translation>Типове відношення поля «{field}» до довжини на карті: {times}.</translation>
    </message>
    <message>
      <source>Is the map drawn in feet, although its CRS is in metres?</source>
      <translation>Карту накреслено у футах, хоча її система координат у метрах?</translation>
    </message>
    <message>
      <source>If so, correct the CRS of the layers: every length is 3.3 times too long.</source>
      <translation>Якщо так, виправте систему координат шарів: кожна довжина завищена в 3,3 раза.</translation>
    </message>
    <message>
      <source>The layers have no CRS, and the diameters are in inches. Such drawings are often in feet.</source>
      <translation>Шари не мають системи координат, а діаметри задано в дюймах. Такі креслення часто виконано у футах.</translation>
    </message>
    <message>
      <source>Field '{field}' most often holds {values}. As it is read now, no network has such pipes.</source>
      <translation>Поле «{field}» найчастіше містить {values}. У вибраних одиницях таких труб не буває в жодній мережі.</translation>
    </message>
    <message>
      <source>Field '{field}' holds {values} for them, which may be in another unit or a typing error.</source>
      <translation>Поле «{field}» містить для них {values}: це може бути інша одиниця або помилка введення.</translation>
    </message>
    <message>
      <source>Is the diameter of this pipe wrong?</source>
      <translation>Діаметр цієї труби хибний?</translation>
    </message>
    <message>
      <source>Are the diameters of these {count} pipes wrong?</source>
      <translation>Діаметри цих труб ({count}) хибні?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/unpicked.py</name>
    <message>
      <source>Is '{field}' the material of the pipes?</source>
      <translation>Чи є «{field}» матеріалом труб?</translation>
    </message>
    <message>
      <source>Is '{field}' the diameter of the pipes?</source>
      <translation>Чи є «{field}» діаметром труб?</translation>
    </message>
    <message>
      <source>Is '{field}' the year in which the pipes were laid?</source>
      <translation>Чи є «{field}» роком прокладання труб?</translation>
    </message>
    <message>
      <source>Is '{field}' the number of people, or the demand, of each consumer?</source>
      <translation>Чи є «{field}» кількістю людей або водоспоживанням кожного споживача?</translation>
    </message>
    <message>
      <source>Field '{field}' gives the material of {count} of the {total} pipes.</source>
      <translation>Поле «{field}» містить матеріал для {count} із {total} труб.</translation>
    </message>
    <message>
      <source>Field '{field}' gives the diameter of {count} of the {total} pipes.</source>
      <translation>Поле «{field}» містить діаметр для {count} із {total} труб.</translation>
    </message>
    <message>
      <source>Field '{field}' gives the year in which {count} of the {total} pipes were laid.</source>
      <translation>Поле «{field}» містить рік укладання для {count} із {total} труб.</translation>
    </message>
    <message>
      <source>With the material field, it tells ductile iron from grey.</source>
      <translation>Разом із полем матеріалу воно відрізняє високоміцний чавун від сірого.</translation>
    </message>
    <message>
      <source>Field '{field}' seems to give the size of {count} of the {total} consumers.</source>
      <translation>Схоже, поле «{field}» містить розмір для {count} із {total} споживачів.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/checks/valving.py</name>
    <message>
      <source>Sources with several outlets and no valve drawn at one of them: {count}. A break on one shuts off the others, unless the valves are inside the works.</source>
      <translation>Джерела з кількома виходами, на одному з яких не накреслено засувки: {count}. Аварія на одному виході вимикає решту, якщо засувки не стоять усередині споруди.</translation>
    </message>
    <message>
      <source>Does every pipe that leaves a source have a valve there?</source>
      <translation>Чи має кожна труба на виході з джерела засувку?</translation>
    </message>
    <message>
      <source>The valves seem too few to be all of them. Add the rest, or compare with the optimistic case in which each pipe is shut off alone.</source>
      <translation>Засувок, схоже, замало, щоб це були всі. Додайте решту або порівняйте з оптимістичним випадком, у якому кожну трубу вимикають окремо.</translation>
    </message>
    <message>
      <source>Is the valve layer too incomplete to use?</source>
      <translation>Шар засувок надто неповний, щоб його використовувати?</translation>
    </message>
    <message>
      <source>Are valves missing from this very large segment?</source>
      <translation>Чи бракує засувок у цій дуже великій ремонтній ділянці?</translation>
    </message>
    <message>
      <source>Are valves missing from these {count} very large segments?</source>
      <translation>Чи бракує засувок у цих дуже великих ремонтних ділянках ({count})?</translation>
    </message>
    <message>
      <source>Very large segments, each shut off whole for any repair: {count}, with {share} of the pipe. The worst has {length} km.</source>
      <translation>Дуже великі ремонтні ділянки, кожну з яких вимикають цілком для будь-якого ремонту: {count}; на них припадає {share} труб. Найгірша має {length} км.</translation>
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
      <source>Give the pipes, or a set-up with --setup.</source>
      <translation>Укажіть труби або налаштування через --setup.</translation>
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
      <source>A set-up file. Other options take the place of its values</source>
      <translation>Файл налаштування. Інші параметри замінюють його значення</translation>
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
      <source>Any files, layers or folders</source>
      <translation>Будь-які файли, шари або теки</translation>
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
      <source>Apply demand patterns to the weights</source>
      <translation>Урахувати у вагах графіки водоспоживання</translation>
    </message>
    <message>
      <source>The name must end in .gpkg</source>
      <translation>Назва має закінчуватися на .gpkg</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/commands.py</name>
    <message>
      <source>No EPANET model could be made, so '{file}' was not written.</source>
      <translation>Модель EPANET створити не вдалося, тож файл «{file}» не записано.</translation>
    </message>
    <message>
      <source>'{option}' works only in QGIS, and is not used.</source>
      <translation>«{option}» працює лише в QGIS і не використовується.</translation>
    </message>
    <message>
      <source>The set-up names file '{file}', which is not there. Its paths start from its own folder, so move the set-up and the data together.</source>
      <translation>У налаштуваннях указано файл «{file}», якого немає. Шляхи відлічуються від теки файлу налаштувань, тому переносьте його разом із даними.</translation>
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
    <message>
      <source>File '{file}' holds several rasters. Give one of these names in its place: {names}</source>
      <translation>Файл «{file}» містить кілька растрів. Укажіть замість нього одну з цих назв: {names}</translation>
    </message>
    <message>
      <source>File '{file}' is not georeferenced, so it gives no heights.</source>
      <translation>Файл «{file}» не має геоприв’язки, тож не дає позначок.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/cli/setups.py</name>
    <message>
      <source>'{option}' has letters that can't be read. In QGIS, set the encoding of layer '{layer}' and guess the set-up again.</source>
      <translation>«{option}» містить літери, які неможливо прочитати. Задайте в QGIS кодування шару «{layer}» і підберіть налаштування ще раз.</translation>
    </message>
    <message>
      <source>The command reads only files, and '{layer}' is a layer of a server or of a QGIS project. Run the set-up with: qgis_process run waterrel:assesssetup</source>
      <translation>Команда читає лише файли, а «{layer}» — це шар сервера або проєкту QGIS. Запустіть налаштування так: qgis_process run waterrel:assesssetup</translation>
    </message>
    <message>
      <source>An EPANET file needs no set-up. Give it to 'waterrel assess'.</source>
      <translation>Файл EPANET не потребує налаштування. Передайте його команді «waterrel assess».</translation>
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
    <name>qgis_waterrel/core/fields/causes.py</name>
    <message>
      <source>Insufficient pressure</source>
      <translation>Недостатній тиск</translation>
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
      <source>Uncertainty of one pipe's rate (σ over the rate)</source>
      <translation>Невизначеність інтенсивності труби (σ до інтенсивності)</translation>
    </message>
    <message>
      <source>How far a single pipe's true rate may be from the fitted one, if its cohort's is right.</source>
      <translation>Наскільки справжня інтенсивність окремої труби може відрізнятися від оціненої, якщо інтенсивність її групи правильна.</translation>
    </message>
    <message>
      <source>Uncertainty of a cohort's rate (σ over the rate)</source>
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
      <source>Distribution</source>
      <translation>Закон розподілу</translation>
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
      <source>How the distribution was fitted: likelihood or paper.</source>
      <translation>Як підібрано закон: likelihood (правдоподібність) або paper (імовірнісна сітка).</translation>
    </message>
    <message>
      <source>Scale (the field's unit)</source>
      <translation>Масштаб (в одиницях поля)</translation>
    </message>
    <message>
      <source>The mean of a normal or exponential distribution, the median of a lognormal one, the scale of the others.</source>
      <translation>Середнє нормального або експоненціального закону, медіана логнормального, параметр масштабу інших.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>σ of a normal distribution, σ of the logarithm for a lognormal one, the shape of the others.</source>
      <translation>σ нормального закону, σ логарифма для логнормального, параметр форми інших.</translation>
    </message>
    <message>
      <source>Mean (the field's unit)</source>
      <translation>Середнє (в одиницях поля)</translation>
    </message>
    <message>
      <source>The mean of the fitted distribution.</source>
      <translation>Середнє підібраного закону.</translation>
    </message>
    <message>
      <source>σ (the field's unit)</source>
      <translation>σ (в одиницях поля)</translation>
    </message>
    <message>
      <source>The standard deviation of the fitted distribution.</source>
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
      <source>The largest gap between the sample's distribution and the fitted one.</source>
      <translation>Найбільше відхилення між розподілом вибірки та законом.</translation>
    </message>
    <message>
      <source>Critical D</source>
      <translation>Критичне D</translation>
    </message>
    <message>
      <source>The classical limit for D. It is too lenient for a distribution fitted to the same sample.</source>
      <translation>Класична межа для D. Вона надто поблажлива до закону, підібраного за тією самою вибіркою.</translation>
    </message>
    <message>
      <source>Bootstrap p-value</source>
      <translation>Бутстреп-p-значення</translation>
    </message>
    <message>
      <source>How often a sample drawn from the distribution, and fitted in the same way, gives as large a D.</source>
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
      <source>The chance of as large a χ² if the distribution is right.</source>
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
    <message>
      <source>Hours without water on the worst day</source>
      <translation>Годин без води в найгіршу добу</translation>
    </message>
    <message>
      <source>In the blackout, with no generators. An estimate.</source>
      <translation>Під час відключень електроенергії, без генераторів. Оцінка.</translation>
    </message>
    <message>
      <source>Hours without water, with generators</source>
      <translation>Годин без води, з генераторами</translation>
    </message>
    <message>
      <source>On the worst day of the blackout. For a generator: the average, with it and those before it in place.</source>
      <translation>У найгіршу добу відключень. Для генератора: середнє значення, коли встановлено його й усі попередні.</translation>
    </message>
    <message>
      <source>First without water after (h)</source>
      <translation>Перші без води через (год)</translation>
    </message>
    <message>
      <source>Counted from the start of the first day of the blackout.</source>
      <translation>Від початку першої доби відключень.</translation>
    </message>
    <message>
      <source>Customers who lose water (%)</source>
      <translation>Споживачі, що втрачають воду (%)</translation>
    </message>
    <message>
      <source>At some time in the blackout.</source>
      <translation>У якийсь момент протягом відключень.</translation>
    </message>
    <message>
      <source>Hours with water</source>
      <translation>Годин із водою</translation>
    </message>
    <message>
      <source>The length of the times with water, added up.</source>
      <translation>Сумарна тривалість проміжків подачі води.</translation>
    </message>
    <message>
      <source>When at least 90% of the area's customers have water on its worst day, to the quarter of an hour.</source>
      <translation>Коли воду мають щонайменше 90% споживачів території в її найгіршу добу, з точністю до чверті години.</translation>
    </message>
    <message>
      <source>Power needed (kW)</source>
      <translation>Потрібна потужність (кВт)</translation>
    </message>
    <message>
      <source>The most that the station's pumps draw while the grid is off. Starting a motor takes more. Empty for a source.</source>
      <translation>Найбільша потужність, яку споживають насоси станції, поки немає живлення від мережі. Пуск двигуна потребує більше. Для джерела порожнє.</translation>
    </message>
    <message>
      <source>Energy (kWh a day)</source>
      <translation>Енергія (кВт·год на добу)</translation>
    </message>
    <message>
      <source>What the generator supplies, as a mean over the days.</source>
      <translation>Скільки виробляє генератор, у середньому за добу.</translation>
    </message>
    <message>
      <source>Hours a day saved</source>
      <translation>Заощаджено годин на добу</translation>
    </message>
    <message>
      <source>For the average customer, with the generators before it in place.</source>
      <translation>Для середнього споживача, коли встановлено попередні генератори.</translation>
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
      <source>Customers (or m of pipe)</source>
      <translation>Споживачі (або м труб)</translation>
    </message>
    <message>
      <source>How much this counts in the indices: its customers or, in a network with none, its metres of pipe.</source>
      <translation>Внесок у показники: споживачі або, в мережі без них, метри труб.</translation>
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
      <source>Service connection</source>
      <translation>Ввід</translation>
    </message>
    <message>
      <source>True for a link that was taken as a service connection.</source>
      <translation>Так для ділянки, яку прийнято за ввід до споживача.</translation>
    </message>
    <message>
      <source>Spread over its pipes</source>
      <translation>Розподілено по трубах</translation>
    </message>
    <message>
      <source>True for an area whose people were spread over the pipes inside it.</source>
      <translation>Так для території, мешканців якої розподілено по трубах усередині неї.</translation>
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
      <source>For a question about the data: the parameter that a Yes sets.</source>
      <translation>Для запитання щодо даних: параметр, який задає відповідь «так».</translation>
    </message>
    <message>
      <source>Value to set</source>
      <translation>Значення, яке задати</translation>
    </message>
    <message>
      <source>For a question: the value that a Yes gives it. Empty: clear it.</source>
      <translation>Для запитання: значення, яке дає йому відповідь «так». Порожньо: очистити.</translation>
    </message>
    <message>
      <source>SAIDI now (minutes a year)</source>
      <translation>SAIDI зараз (хвилин на рік)</translation>
    </message>
    <message>
      <source>For a question: SAIDI from isolation, as the data is read now.</source>
      <translation>Для запитання: SAIDI від відключень за теперішнього прочитання даних.</translation>
    </message>
    <message>
      <source>SAIDI if so (minutes a year)</source>
      <translation>SAIDI в такому разі (хвилин на рік)</translation>
    </message>
    <message>
      <source>For a question: SAIDI from isolation, if the answer is Yes.</source>
      <translation>Для запитання: SAIDI від відключень, якщо відповідь «так».</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/core/fields/outages.py</name>
    <message>
      <source>Tank volume (m³)</source>
      <translation>Об’єм бака (м³)</translation>
    </message>
    <message>
      <source>Between empty and full. A source with none never runs empty.</source>
      <translation>Між порожнім і повним. Джерело без об’єму ніколи не вичерпується.</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Насоси</translation>
    </message>
    <message>
      <source>The names of the pumps on this link, with semicolons between.</source>
      <translation>Назви насосів на цій ділянці через крапку з комою.</translation>
    </message>
    <message>
      <source>Must never be opened</source>
      <translation>Відкривати заборонено</translation>
    </message>
    <message>
      <source>True for a closed valve that crews may not open.</source>
      <translation>Істина для закритої засувки, яку бригадам не можна відкривати.</translation>
    </message>
    <message>
      <source>Planned work (minutes a year)</source>
      <translation>Планові роботи (хвилин за рік)</translation>
    </message>
    <message>
      <source>The estimated time without water due to planned shut-offs.</source>
      <translation>Оцінка часу без води через планові відключення.</translation>
    </message>
    <message>
      <source>Planned work (interruptions a year)</source>
      <translation>Планові роботи (перерв за рік)</translation>
    </message>
    <message>
      <source>The estimated interruptions due to planned shut-offs.</source>
      <translation>Оцінка кількості перерв через планові відключення.</translation>
    </message>
    <message>
      <source>Events (minutes a year)</source>
      <translation>Події (хвилин за рік)</translation>
    </message>
    <message>
      <source>The estimated time without water due to the events table.</source>
      <translation>Оцінка часу без води через події з таблиці.</translation>
    </message>
    <message>
      <source>Events (interruptions a year)</source>
      <translation>Події (перерв за рік)</translation>
    </message>
    <message>
      <source>The estimated interruptions due to the events table.</source>
      <translation>Оцінка кількості перерв через події з таблиці.</translation>
    </message>
    <message>
      <source>Switching (minutes a year)</source>
      <translation>Перемикання (хвилин за рік)</translation>
    </message>
    <message>
      <source>Negative: the time that opening closed valves takes off the repair of pipe breaks.</source>
      <translation>Від’ємне: час, на який відкриття закритих засувок скорочує перерви під час ремонту пошкоджень.</translation>
    </message>
    <message>
      <source>Switching (interruptions a year)</source>
      <translation>Перемикання (перерв за рік)</translation>
    </message>
    <message>
      <source>Always 0: switching only shortens interruptions.</source>
      <translation>Завжди 0: перемикання лише скорочує перерви.</translation>
    </message>
    <message>
      <source>Restored by switching (customers, or m of pipe)</source>
      <translation>Відновлено перемиканням (споживачів або м труб)</translation>
    </message>
    <message>
      <source>Negative: those who get water back during this segment's repair, as a mean over the repair.</source>
      <translation>Від’ємне: ті, кому повертається вода під час ремонту цієї ремонтної ділянки, у середньому за час ремонту.</translation>
    </message>
    <message>
      <source>The hours until the first customer has no water, with no backup.</source>
      <translation>Години до моменту, коли перший споживач залишається без води, без резерву.</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>Що зробити</translation>
    </message>
    <message>
      <source>close or open. Close all that are listed before you open any.</source>
      <translation>close (закрити) або open (відкрити). Закрийте всі вказані, перш ніж відкривати будь-яку.</translation>
    </message>
    <message>
      <source>Get water back (customers, or m of pipe)</source>
      <translation>Вода повертається (споживачів або м труб)</translation>
    </message>
    <message>
      <source>Those who get water back through this valve.</source>
      <translation>Ті, кому вода повертається через цю засувку.</translation>
    </message>
    <message>
      <source>Water back through valve</source>
      <translation>Вода повертається через засувку</translation>
    </message>
    <message>
      <source>The closed valve that brings water back here.</source>
      <translation>Закрита засувка, що повертає сюди воду.</translation>
    </message>
    <message>
      <source>The cause in words.</source>
      <translation>Причина словами.</translation>
    </message>
    <message>
      <source>Group of causes</source>
      <translation>Група причин</translation>
    </message>
    <message>
      <source>One of: breaks, planned, maintenance, events, other, ignore (not counted).</source>
      <translation>Одне з: breaks, planned, maintenance, events, other, ignore (не враховується).</translation>
    </message>
    <message>
      <source>Interruptions recorded</source>
      <translation>Зареєстровано перерв</translation>
    </message>
    <message>
      <source>Several rows of one interruption count once.</source>
      <translation>Кілька рядків однієї перерви враховуються один раз.</translation>
    </message>
    <message>
      <source>Share of customer-minutes</source>
      <translation>Частка споживачо-хвилин</translation>
    </message>
    <message>
      <source>From 0 to 1, of all that the log records.</source>
      <translation>Від 0 до 1, від усього, що є в журналі.</translation>
    </message>
    <message>
      <source>Interruptions a year</source>
      <translation>Перерв на рік</translation>
    </message>
    <message>
      <source>In the whole network, as recorded.</source>
      <translation>У всій мережі, за журналом.</translation>
    </message>
    <message>
      <source>In one interruption, or the mean of several.</source>
      <translation>В одній перерві або середнє з кількох.</translation>
    </message>
    <message>
      <source>Predicted interruptions a year</source>
      <translation>Прогноз перерв на рік</translation>
    </message>
    <message>
      <source>In the whole network.</source>
      <translation>У всій мережі.</translation>
    </message>
    <message>
      <source>Predicted customers without water</source>
      <translation>Прогноз споживачів без води</translation>
    </message>
    <message>
      <source>Those whom the network's shut-off cuts off.</source>
      <translation>Ті, кого відключення в мережі залишає без води.</translation>
    </message>
    <message>
      <source>Predicted mean interruption (h)</source>
      <translation>Прогнозна середня перерва (год)</translation>
    </message>
    <message>
      <source>The mean over the customers.</source>
      <translation>Середнє за споживачами.</translation>
    </message>
    <message>
      <source>Predicted SAIFI (interruptions a year)</source>
      <translation>Прогнозний SAIFI (перерв на рік)</translation>
    </message>
    <message>
      <source>Counted as the record is.</source>
      <translation>Пораховано так само, як факт.</translation>
    </message>
    <message>
      <source>Predicted SAIDI, 95% from</source>
      <translation>Прогнозний SAIDI, 95% від</translation>
    </message>
    <message>
      <source>By chance, 1 in 40 records of this length would be lower.</source>
      <translation>Випадково 1 із 40 журналів такої тривалості дав би менше.</translation>
    </message>
    <message>
      <source>Predicted SAIDI, 95% to</source>
      <translation>Прогнозний SAIDI, 95% до</translation>
    </message>
    <message>
      <source>By chance, 1 in 40 records of this length would be higher.</source>
      <translation>Випадково 1 із 40 журналів такої тривалості дав би більше.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Рік</translation>
    </message>
    <message>
      <source>The calendar year in which the interruptions began.</source>
      <translation>Календарний рік, у якому почалися перерви.</translation>
    </message>
    <message>
      <source>Interruption</source>
      <translation>Перерва</translation>
    </message>
    <message>
      <source>The rows of one interruption have the same number.</source>
      <translation>Рядки однієї перерви мають однаковий номер.</translation>
    </message>
    <message>
      <source>Use of the row</source>
      <translation>Використання рядка</translation>
    </message>
    <message>
      <source>counted, or why the row is not counted.</source>
      <translation>counted або причина, з якої рядок не враховано.</translation>
    </message>
    <message>
      <source>Planned work</source>
      <translation>Планові роботи</translation>
    </message>
    <message>
      <source>Stops of pumps, sources and power</source>
      <translation>Зупинки насосів, джерел і електроживлення</translation>
    </message>
    <message>
      <source>Opening closed valves</source>
      <translation>Відкриття закритих засувок</translation>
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
      <source>Saving (customer-minutes a year)</source>
      <translation>Виграш (споживачо-хвилин на рік)</translation>
    </message>
    <message>
      <source>The customer-minutes saved by the measure, or if this never failed. Simultaneous failures are included.</source>
      <translation>Споживачо-хвилини, заощаджені заходом або якби цей елемент ніколи не відмовляв. Одночасні відмови враховано.</translation>
    </message>
    <message>
      <source>Saving per km (customer-minutes a year)</source>
      <translation>Виграш на км (споживачо-хвилин на рік)</translation>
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
      <source>Extra loss (customer-minutes a year)</source>
      <translation>Додаткові втрати (споживачо-хвилин на рік)</translation>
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
      <source>Isolated (customers, or m of pipe)</source>
      <translation>Відключено (споживачів або м труб)</translation>
    </message>
    <message>
      <source>Those whom only the pair together isolates, or whom a repair isolates when the valve won't close.</source>
      <translation>Ті, кого відключає лише відмова обох ділянок пари, або кого відключає ремонт, коли засувка не закривається.</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Захід</translation>
    </message>
    <message>
      <source>One of: valve, loop, renewal, opening, widening, storage, generator, standby, gap.</source>
      <translation>Одне зі значень: valve, loop, renewal, opening, widening, storage, generator, standby, gap.</translation>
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
      <source>The currency of the costs.</source>
      <translation>Валюта, у якій подано вартість.</translation>
    </message>
    <message>
      <source>Street or district</source>
      <translation>Вулиця або район</translation>
    </message>
    <message>
      <source>The street and the district, or else the supply zone.</source>
      <translation>Вулиця й район, а якщо їх немає — зона живлення.</translation>
    </message>
    <message>
      <source>Breaks avoided (a year)</source>
      <translation>Відвернені аварії (на рік)</translation>
    </message>
    <message>
      <source>The old pipe's breaks less the new one's.</source>
      <translation>Аварії старої труби мінус аварії нової.</translation>
    </message>
    <message>
      <source>Repairs saved (present value)</source>
      <translation>Заощаджено на ремонтах (приведена вартість)</translation>
    </message>
    <message>
      <source>What the repairs of the breaks avoided would have cost.</source>
      <translation>Скільки коштувала б ліквідація відвернених аварій.</translation>
    </message>
    <message>
      <source>Measure's key</source>
      <translation>Ключ заходу</translation>
    </message>
    <message>
      <source>Copy it to strike the measure out, or to fix it, in the next plan.</source>
      <translation>Скопіюйте його, щоб у наступному плані викреслити захід або позначити його як ухвалений.</translation>
    </message>
    <message>
      <source>Already decided</source>
      <translation>Уже ухвалено</translation>
    </message>
    <message>
      <source>True for a measure that you fixed.</source>
      <translation>Істина для заходу, який ви позначили як ухвалений.</translation>
    </message>
    <message>
      <source>About the plan</source>
      <translation>Про план</translation>
    </message>
    <message>
      <source>For the report: the budget, the prices, and why the plan ends.</source>
      <translation>Для звіту: бюджет, ціни й причина, з якої план закінчується.</translation>
    </message>
    <message>
      <source>Kinds not chosen</source>
      <translation>Необрані види заходів</translation>
    </message>
    <message>
      <source>For the report: the best candidate of each kind not chosen.</source>
      <translation>Для звіту: найкращий варіант кожного необраного виду заходів.</translation>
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
      <source>True for a new pipe of a plan. It serves nobody, so its length does not count in the indices.</source>
      <translation>Істина для нової труби плану. Вона нікого не обслуговує, тому її довжина не враховується в показниках.</translation>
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
      <source>Time with water but under the required pressure, because of repairs. It is not part of the minutes without water.</source>
      <translation>Час, коли через ремонти вода є, але тиск нижчий за потрібний. До хвилин без води не входить.</translation>
    </message>
    <message>
      <source>Lowest normal pressure (m)</source>
      <translation>Найнижчий нормальний тиск (м)</translation>
    </message>
    <message>
      <source>The lowest in normal operation, by the model.</source>
      <translation>Найнижчий за нормальної роботи, за моделлю.</translation>
    </message>
    <message>
      <source>Insufficient pressure in normal operation</source>
      <translation>Недостатній тиск за нормальної роботи</translation>
    </message>
    <message>
      <source>True where the model has too little pressure even with no repair. Low pressure then adds no minutes there.</source>
      <translation>Істина там, де в моделі тиску бракує навіть без ремонтів. Низький тиск тоді не додає там хвилин.</translation>
    </message>
    <message>
      <source>Why it loses water while connected</source>
      <translation>Чому лишається без води, хоч і приєднаний</translation>
    </message>
    <message>
      <source>The cause of most added minutes: too_thin (the alternative route lacks capacity or head), one_way (a pump or valve faces the other way), empty_tank, switched_off (a control keeps the alternative route closed), or high_point (that route climbs too high).</source>
      <translation>Причина більшості доданих хвилин: too_thin (резервному шляху бракує пропускної здатності або напору), one_way (насос чи клапан спрямований у протилежний бік), empty_tank (порожній резервуар), switched_off (керування тримає резервний шлях закритим) або high_point (цей шлях проходить надто високо).</translation>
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
      <source>Why its repair stops connected customers' water</source>
      <translation>Чому ремонт лишає без води приєднаних споживачів</translation>
    </message>
    <message>
      <source>The cause of most of what its repair adds: too_thin, one_way, empty_tank, switched_off or high_point.</source>
      <translation>Причина більшої частини того, що додає ремонт: too_thin, one_way, empty_tank, switched_off або high_point.</translation>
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
      <source>Uncounted risk, at most (customer-minutes a year)</source>
      <translation>Неврахований ризик, щонайбільше (споживач-хвилин на рік)</translation>
    </message>
    <message>
      <source>What an unsolved or untried repair would add if it left everyone without water throughout.</source>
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
      <source>The name of the polygon that the results are summed by.</source>
      <translation>Назва полігона, за яким підсумовано результати.</translation>
    </message>
    <message>
      <source>Never supplied (share)</source>
      <translation>Без зв'язку з джерелом (частка)</translation>
    </message>
    <message>
      <source>The share of the customers that has no path to a source.</source>
      <translation>Частка споживачів без зв'язку з джерелом.</translation>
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
      <source>Better off (customers, or m of pipe)</source>
      <translation>Стало краще (споживачів або м труб)</translation>
    </message>
    <message>
      <source>Those who gain over a minute a year.</source>
      <translation>Ті, хто виграє понад хвилину на рік.</translation>
    </message>
    <message>
      <source>Worse off (customers, or m of pipe)</source>
      <translation>Стало гірше (споживачів або м труб)</translation>
    </message>
    <message>
      <source>Those who lose a minute a year or more, or their path to a source.</source>
      <translation>Ті, хто втрачає хвилину на рік чи більше або зв'язок із джерелом.</translation>
    </message>
    <message>
      <source>Looped core's polynomial</source>
      <translation>Поліном кільцевого ядра</translation>
    </message>
    <message>
      <source>The polynomial of the zone's rings alone, without the links that have no alternative route, and with chains merged.</source>
      <translation>Поліном самих кілець зони, без ланок, що не мають обхідного шляху, і з об'єднаними ланцюжками.</translation>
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
      <source>Cut off by its repair (customers, or m of pipe)</source>
      <translation>Відключено під час ремонту (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The customers who are without water while this alone is repaired, including those downstream.</source>
      <translation>Споживачі без води, поки ремонтують лише цей елемент, разом із тими, хто далі за течією.</translation>
    </message>
    <message>
      <source>Risk (customer-minutes, or metre-minutes, a year)</source>
      <translation>Ризик (споживаче-хвилин або метро-хвилин на рік)</translation>
    </message>
    <message>
      <source>The customers cut off by its repair, times the minutes of repair a year.</source>
      <translation>Споживачі, відключені під час ремонту, помножені на хвилини ремонту за рік.</translation>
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
      <source>Estimated minutes without water through insufficient pressure, while still connected to a source. They are included in wr_min_yr.</source>
      <translation>Оцінка хвилин без води, коли місце ще має зв'язок із джерелом. Вони входять до wr_min_yr.</translation>
    </message>
    <message>
      <source>Added by pressure (interruptions a year)</source>
      <translation>Додано через тиск (перерв на рік)</translation>
    </message>
    <message>
      <source>Estimated interruptions through insufficient pressure, while still connected to a source. They are included in wr_freq.</source>
      <translation>Оцінка перерв, коли місце ще має зв'язок із джерелом. Вони входять до wr_freq.</translation>
    </message>
    <message>
      <source>Without pressure during its repair (customers, or m of pipe)</source>
      <translation>Без води попри зв'язок під час ремонту (споживачів або м труб)</translation>
    </message>
    <message>
      <source>The estimated customers who stay connected and get no water, as a mean over the repair. Included in wr_lost.</source>
      <translation>Орієнтовна кількість споживачів, що залишаються приєднаними й не отримують води, у середньому за ремонт. Входить до wr_lost.</translation>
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
      <source>Fingerprint of the inputs</source>
      <translation>Відбиток вхідних даних</translation>
    </message>
    <message>
      <source>Made from all that the results depend on. By it, later tools know that the layers have been edited since.</source>
      <translation>Обчислено з усього, від чого залежать результати. За ним наступні інструменти дізнаються, що шари відтоді змінено.</translation>
    </message>
    <message>
      <source>Details of the causes (packed)</source>
      <translation>Подробиці причин (стиснуті)</translation>
    </message>
    <message>
      <source>What each repair or event costs each customer, for later tools. If the field is deleted, the totals still hold.</source>
      <translation>Скільки кожен ремонт чи подія коштує кожному споживачеві; для наступних інструментів. Якщо поле видалити, підсумки залишаються чинними.</translation>
    </message>
    <message>
      <source>What is counted as customers</source>
      <translation>Що рахується як споживачі</translation>
    </message>
    <message>
      <source>The field that gave the number of people, or the demand. Empty where each consumer counts 1.</source>
      <translation>Поле, з якого взято кількість людей або витрату. Порожнє, якщо кожен споживач рахується за 1.</translation>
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
      <translation>Покривні дерева</translation>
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
      <source>What the indices are weighted by: consumers or length.</source>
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
      <source>Questions about the data</source>
      <translation>Запитання щодо даних</translation>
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
      <source>Sources at the same point as another</source>
      <translation>Джерела в тому самому місці, що й інші</translation>
    </message>
    <message>
      <source>Valves whose side was guessed</source>
      <translation>Засувки, бік яких визначено за припущенням</translation>
    </message>
    <message>
      <source>Node ids that may be wrong</source>
      <translation>Ідентифікатори вузлів, що можуть бути хибними</translation>
    </message>
    <message>
      <source>Pipe ids that may be wrong</source>
      <translation>Ідентифікатори труб, що можуть бути хибними</translation>
    </message>
    <message>
      <source>Lengths missing from the field</source>
      <translation>Довжини, яких немає в полі</translation>
    </message>
    <message>
      <source>Numbers of customers missing from the field</source>
      <translation>У полі бракує кількості споживачів</translation>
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
      <source>Pressure could not be counted</source>
      <translation>Тиск не вдалося врахувати</translation>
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
      <source>Pumps that no control starts</source>
      <translation>Насоси, яких не вмикає жодне правило керування</translation>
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
      <source>Sources taken never to run empty</source>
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
      <source>Pumps or reducing valves with an open bypass</source>
      <translation>Насоси чи редукційні клапани з відкритою обвідною лінією</translation>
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
      <source>Nodes that water can't reach in the model</source>
      <translation>Вузли, до яких у моделі не доходить вода</translation>
    </message>
    <message>
      <source>Nodes with too low a pressure</source>
      <translation>Вузли із занизьким тиском</translation>
    </message>
    <message>
      <source>Nodes with too high a pressure</source>
      <translation>Вузли із зависоким тиском</translation>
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
      <source>Tanks that run empty in normal operation</source>
      <translation>Резервуари, що спорожнюються за нормальної роботи</translation>
    </message>
    <message>
      <source>Nodes with insufficient pressure in normal operation</source>
      <translation>Вузли з недостатнім тиском за нормальної роботи</translation>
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
      <source>High points under −10 m in normal operation</source>
      <translation>Високі точки з тиском нижче −10 м за нормальної роботи</translation>
    </message>
    <message>
      <source>Ground taken as flat</source>
      <translation>Рельєф прийнято рівним</translation>
    </message>
    <message>
      <source>Assumptions of the hydraulic model</source>
      <translation>Припущення гідравлічної моделі</translation>
    </message>
    <message>
      <source>Assumptions about other causes</source>
      <translation>Припущення щодо інших причин</translation>
    </message>
    <message>
      <source>How the outage log was read</source>
      <translation>Як прочитано журнал відключень</translation>
    </message>
    <message>
      <source>Rows of the outage log that may be wrong</source>
      <translation>Рядки журналу відключень, які можуть бути хибними</translation>
    </message>
    <message>
      <source>Check valves in the model</source>
      <translation>Зворотні клапани в моделі</translation>
    </message>
    <message>
      <source>Pumps or valves that seem to be drawn backwards</source>
      <translation>Насоси чи клапани, схоже, накреслені у зворотному напрямку</translation>
    </message>
    <message>
      <source>Break records used</source>
      <translation>Використані записи пошкоджень</translation>
    </message>
    <message>
      <source>Uncertain break records</source>
      <translation>Ненадійні записи пошкоджень</translation>
    </message>
    <message>
      <source>Answers that are not confirmed</source>
      <translation>Непідтверджені відповіді</translation>
    </message>
    <message>
      <source>Events with default values</source>
      <translation>Події з типовими значеннями</translation>
    </message>
    <message>
      <source>Events that add nothing</source>
      <translation>Події, що нічого не додають</translation>
    </message>
    <message>
      <source>Events or planned shut-offs that EPANET could not solve</source>
      <translation>Події чи планові відключення, яких EPANET не зміг розрахувати</translation>
    </message>
    <message>
      <source>Counted without a hydraulic model</source>
      <translation>Враховано без гідравлічної моделі</translation>
    </message>
    <message>
      <source>No closed valve to open</source>
      <translation>Немає закритої засувки, яку можна відкрити</translation>
    </message>
    <message>
      <source>Switching that the model rules out</source>
      <translation>Перемикання, яке модель відкидає</translation>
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
      <source>The tests reject every distribution. The values may mix several kinds of event: fit each kind alone.</source>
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
      <source>The sample is small, so the tests can seldom tell one distribution from another.</source>
      <translation>Вибірка мала, тож критерії рідко можуть відрізнити один закон від іншого.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/columns.py</name>
    <message>
      <source>Fields read from the log. {fields}.</source>
      <translation>Поля, прочитані з журналу. {fields}.</translation>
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
      <source>Layer '{layer}': no field was found for the start, or for the end or the duration. Choose them among its fields: {fields}.</source>
      <translation>Шар «{layer}»: не знайдено поля для початку або для кінця чи тривалості. Виберіть їх серед його полів: {fields}.</translation>
    </message>
    <message>
      <source>Planned</source>
      <translation>Планове</translation>
    </message>
    <message>
      <source>Unplanned</source>
      <translation>Позапланове</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Не вказано</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/comparison.py</name>
    <message>
      <source>{group}: the network predicts {predicted} interruptions a year, and the log has {recorded}.</source>
      <translation>{group}: прогноз перерв на рік становить {predicted}, а в журналі їх {recorded}.</translation>
    </message>
    <message>
      <source>{group}: the network predicts {predicted} h without water, and the log has {recorded} h.</source>
      <translation>{group}: мережа прогнозує {predicted} год без води, а в журналі {recorded} год.</translation>
    </message>
    <message>
      <source>{group}: the network predicts {predicted} customers in each, and the log has {recorded}.</source>
      <translation>{group}: прогноз споживачів в одній перерві становить {predicted}, а в журналі їх {recorded}.</translation>
    </message>
    <message>
      <source>Fit the failure rates to your breaks, and check that the log has them all.</source>
      <translation>Підберіть інтенсивності відмов за своїми пошкодженнями й перевірте, чи всі вони є в журналі.</translation>
    </message>
    <message>
      <source>Correct the repair time, or the switching time.</source>
      <translation>Виправте час ремонту або час перемикання.</translation>
    </message>
    <message>
      <source>Use the planned rate that the log implies.</source>
      <translation>Використайте частоту планових робіт за журналом.</translation>
    </message>
    <message>
      <source>Use the planned hours that the log implies.</source>
      <translation>Використайте тривалість планових робіт за журналом.</translation>
    </message>
    <message>
      <source>The network's shut-offs are too large. Valves or connections between pipes are probably missing from the layers.</source>
      <translation>Зони відключення в мережі завеликі. Імовірно, у шарах бракує засувок або з’єднань між трубами.</translation>
    </message>
    <message>
      <source>The network's shut-offs are too small. Valves may be stuck or buried, or customers lose pressure outside the shut-off.</source>
      <translation>Зони відключення в мережі замалі. Можливо, засувки заклинені чи засипані або споживачі втрачають тиск поза зоною відключення.</translation>
    </message>
    <message>
      <source>At the pipes that the log names, the network cuts off {predicted} customers on average, and the log has {recorded}.</source>
      <translation>На трубах, названих у журналі, мережа відключає в середньому споживачів: {predicted}, а за журналом: {recorded}.</translation>
    </message>
    <message>
      <source>Compare your events table with the one that the log implies.</source>
      <translation>Порівняйте свою таблицю подій із таблицею за журналом.</translation>
    </message>
    <message>
      <source>Check too that both count customers in the same unit.</source>
      <translation>Перевірте також, чи споживачів пораховано в однакових одиницях.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/grouping.py</name>
    <message>
      <source>Pipe breaks</source>
      <translation>Пошкодження труб</translation>
    </message>
    <message>
      <source>Planned work on pipes</source>
      <translation>Планові роботи на трубах</translation>
    </message>
    <message>
      <source>Planned work on tanks and stations</source>
      <translation>Планові роботи на резервуарах і станціях</translation>
    </message>
    <message>
      <source>Other or not stated</source>
      <translation>Інше або не вказано</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>Не враховується</translation>
    </message>
    <message>
      <source>Table '{table}' needs the columns cause and group. Start from the output 'Causes and their groups'.</source>
      <translation>Таблиці «{table}» потрібні стовпці cause і group. Почніть із результату «Причини та їхні групи».</translation>
    </message>
    <message>
      <source>Use one of: {known}.</source>
      <translation>Використайте одне з: {known}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/implied.py</name>
    <message>
      <source>What stops is a guess: check it.</source>
      <translation>Що саме зупиняється, лише припущено: перевірте це.</translation>
    </message>
    <message>
      <source>Enter what stops, or delete the row.</source>
      <translation>Вкажіть, що зупиняється, або видаліть рядок.</translation>
    </message>
    <message>
      <source>In the log: {count}, of {hours} h on average.</source>
      <translation>У журналі: {count}, у середньому по {hours} год.</translation>
    </message>
    <message>
      <source>In the network, this row does not give the recorded minutes.</source>
      <translation>У мережі цей рядок не дає зареєстрованих хвилин.</translation>
    </message>
    <message>
      <source>Scaled so that the network, with its tanks, gives the recorded minutes.</source>
      <translation>Перераховано так, щоб мережа з її резервуарами давала зареєстровані хвилини.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/options.py</name>
    <message>
      <source>The customers served and the km of pipe must be above 0, or left empty.</source>
      <translation>Кількість споживачів і довжина труб мають бути більшими за 0 або порожніми.</translation>
    </message>
    <message>
      <source>The shortest interruption must be 0 hours or more.</source>
      <translation>Найкоротша перерва має становити 0 годин або більше.</translation>
    </message>
    <message>
      <source>Enter the years with four digits, and the first no later than the last.</source>
      <translation>Введіть роки чотирма цифрами; перший не може бути пізнішим за останній.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/places.py</name>
    <message>
      <source>Rows whose pipe was found in the network: {count} of {total}.</source>
      <translation>Рядків, трубу яких знайдено в мережі: {count} із {total}.</translation>
    </message>
    <message>
      <source>The ids were looked up in field '{field}'.</source>
      <translation>Ідентифікатори шукали в полі «{field}».</translation>
    </message>
    <message>
      <source>If the log covers a larger area than the network, filter it: the comparison needs the same area.</source>
      <translation>Якщо журнал охоплює більшу територію, ніж мережа, відфільтруйте його: для порівняння потрібна та сама територія.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/record.py</name>
    <message>
      <source>Cancelled</source>
      <translation>Скасовано</translation>
    </message>
    <message>
      <source>Sewer jobs, and other causes in the group 'ignore'</source>
      <translation>Роботи на каналізації та інші причини з групи «ignore»</translation>
    </message>
    <message>
      <source>No usable date</source>
      <translation>Немає придатної дати</translation>
    </message>
    <message>
      <source>No customer lost water, or for no time</source>
      <translation>Ніхто не залишився без води або тривалість нульова</translation>
    </message>
    <message>
      <source>Repeats the customers of another row</source>
      <translation>Повторює споживачів іншого рядка</translation>
    </message>
    <message>
      <source>Too short to count</source>
      <translation>Закоротка, щоб враховувати</translation>
    </message>
    <message>
      <source>Rows of the log. {summary}.</source>
      <translation>Рядки журналу. {summary}.</translation>
    </message>
    <message>
      <source>Causes in the table of groups that the log does not have: {names}.</source>
      <translation>Причини з таблиці груп, яких немає в журналі: {names}.</translation>
    </message>
    <message>
      <source>Layer '{layer}': too few rows have a date in field '{field}'. Check the field and the filter.</source>
      <translation>Шар «{layer}»: замало рядків мають дату в полі «{field}». Перевірте поле та фільтр.</translation>
    </message>
    <message>
      <source>It is not a date in the past, so the row is left out.</source>
      <translation>Це не дата в минулому, тому рядок не враховано.</translation>
    </message>
    <message>
      <source>Layer '{layer}': the start and the end have no time of day. Choose a field of durations.</source>
      <translation>Шар «{layer}»: початок і кінець не мають часу доби. Виберіть поле тривалості.</translation>
    </message>
    <message>
      <source>{where}: the end, {end}, is before the start, {start}. Correct it, or leave it out with the filter. Such rows: {count}.</source>
      <translation>{where}: кінець, {end}, передує початку, {start}. Виправте це або вилучіть рядок фільтром. Таких рядків: {count}.</translation>
    </message>
    <message>
      <source>It can't be read, so it is taken as unknown.</source>
      <translation>Значення не вдалося прочитати, тому воно вважається невідомим.</translation>
    </message>
    <message>
      <source>That gives over 90 days without water, so it is taken as unknown.</source>
      <translation>Це дає понад 90 днів без води, тому значення вважається невідомим.</translation>
    </message>
    <message>
      <source>Layer '{layer}': field '{field}' gives no usable end or duration. Choose another field.</source>
      <translation>Шар «{layer}»: поле «{field}» не дає придатного кінця чи тривалості. Виберіть інше поле.</translation>
    </message>
    <message>
      <source>No field of customers was found, so only the interruptions and their hours are counted.</source>
      <translation>Поля споживачів не знайдено, тому пораховано лише перерви та їхні години.</translation>
    </message>
    <message>
      <source>Layer '{layer}': field '{field}' holds no number of customers. Choose another field.</source>
      <translation>Шар «{layer}»: поле «{field}» не містить кількості споживачів. Виберіть інше поле.</translation>
    </message>
    <message>
      <source>That is far above every other count, so it is taken as unknown. To count it, enter the customers served.</source>
      <translation>Це набагато більше за всі інші кількості, тому значення вважається невідомим. Щоб урахувати його, введіть загальну кількість споживачів.</translation>
    </message>
    <message>
      <source>That is more than the {served} customers served, so it is taken as unknown.</source>
      <translation>Це більше за загальну кількість споживачів ({served}), тому значення вважається невідомим.</translation>
    </message>
    <message>
      <source>Many rows exceed the {served} customers served. Enter that number in the unit of the log.</source>
      <translation>Багато рядків перевищують загальну кількість споживачів ({served}). Введіть її в одиницях журналу.</translation>
    </message>
    <message>
      <source>Rows that give the customers as a band, of which the middle is taken: {count}.</source>
      <translation>Рядків, де споживачів подано діапазоном і взято його середину: {count}.</translation>
    </message>
    <message>
      <source>So many breaks have this time that it must be when they were entered. The row is left out.</source>
      <translation>Цей час мають так багато пошкоджень, що це, напевно, час їх внесення. Рядок не враховано.</translation>
    </message>
    <message>
      <source>{what}: nearly every row has {value} in the years {years}. It is taken as a form's default, and so as unknown.</source>
      <translation>{what}: майже кожен рядок має {value} у роках {years}. Це вважається типовим значенням форми, а отже невідомим.</translation>
    </message>
    <message>
      <source>{what}: nearly every row has {value}. That may be a form's default, and not a measurement.</source>
      <translation>{what}: майже кожен рядок має {value}. Це може бути типове значення форми, а не вимірювання.</translation>
    </message>
    <message>
      <source>No interruption falls in the years chosen. The log runs from {first} to {last}.</source>
      <translation>Жодна перерва не припадає на вибрані роки. Журнал охоплює роки від {first} до {last}.</translation>
    </message>
    <message>
      <source>Years left out, since they have few rows or most lack hours or customers: {years}. To count them, enter the first and the last year.</source>
      <translation>Роки, які не враховано, бо в них мало рядків або більшість не має годин чи споживачів: {years}. Щоб урахувати їх, введіть перший і останній рік.</translation>
    </message>
    <message>
      <source>The log has no interruption for {months} months from {year}. If records are missing or a date is wrong, the results are too low.</source>
      <translation>У журналі немає перерв протягом {months} міс., починаючи з {year} року. Якщо бракує записів або дата хибна, результати занижені.</translation>
    </message>
    <message>
      <source>The log covers only {days} days. The results are scaled to a year, and the season may distort them.</source>
      <translation>Журнал охоплює лише {days} дн. Результати перераховано на рік, і сезон може їх спотворювати.</translation>
    </message>
    <message>
      <source>Rows that repeat the times and the customers of another row of the same interruption, and are counted once: {count}. If they are different customers, tick 'Add up equal counts': that adds {share}.</source>
      <translation>Рядків, які повторюють час і споживачів іншого рядка тієї самої перерви та враховані один раз: {count}. Якщо це різні споживачі, позначте «Додавати однакові кількості»: це додасть {share}.</translation>
    </message>
    <message>
      <source>No interruption in the years chosen has a known duration. Choose other years.</source>
      <translation>Жодна перерва у вибрані роки не має відомої тривалості. Виберіть інші роки.</translation>
    </message>
    <message>
      <source>Rows with unknown hours or customers, which take the mean of their group: {count}. They make {share} of the total.</source>
      <translation>Рядків із невідомими годинами чи споживачами, для яких узято середнє їхньої групи: {count}. Вони дають {share} підсумку.</translation>
    </message>
    <message>
      <source>Enter a number that is {least} or more, or leave it empty.</source>
      <translation>Введіть число, не менше за {least}, або залиште порожнім.</translation>
    </message>
    <message>
      <source>Such rows: {count}.</source>
      <translation>Таких рядків: {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/outage_log/study.py</name>
    <message>
      <source>To compare the log with a network, give both its links and its nodes.</source>
      <translation>Щоб порівняти журнал із мережею, задайте і її ланки, і її вузли.</translation>
    </message>
    <message>
      <source>No consumer or pipe has a path to a source. Look for gaps and closed valves.</source>
      <translation>Жоден споживач чи труба не має шляху до джерела. Шукайте розриви й закриті засувки.</translation>
    </message>
    <message>
      <source>Interruptions counted in {period}: {count}.</source>
      <translation>Враховано перерв за {period}: {count}.</translation>
    </message>
    <message>
      <source>Only those longer than {hours} h count.</source>
      <translation>Враховано лише довші за {hours} год.</translation>
    </message>
    <message>
      <source>The average customer was without water for {minutes} minutes a year (SAIDI, the System Average Interruption Duration Index).</source>
      <translation>Середній споживач був без води {minutes} хв на рік (SAIDI, індекс середньої тривалості перерв у системі).</translation>
    </message>
    <message>
      <source>For the causes that the network counts, the log has {recorded} minutes and the prediction is {predicted}. By chance alone, a record of this length would lie between {low} and {high}.</source>
      <translation>Для причин, які враховує мережа, у журналі {recorded} хв, а прогноз становить {predicted}. Через саму лише випадковість журнал такої тривалості дав би від {low} до {high}.</translation>
    </message>
    <message>
      <source>Enter the customers served to get the recorded SAIDI and SAIFI.</source>
      <translation>Введіть загальну кількість споживачів, щоб отримати фактичні SAIDI та SAIFI.</translation>
    </message>
    <message>
      <source>The customers served are taken from the network: {count}. If the log counts in another unit, such as connections and not people, enter them.</source>
      <translation>Загальну кількість споживачів узято з мережі: {count}. Якщо журнал рахує в інших одиницях, наприклад у підключеннях, а не в людях, введіть її.</translation>
    </message>
    <message>
      <source>The network has no consumers, so the customers are taken as spread evenly along the pipes. The predicted sizes are rough.</source>
      <translation>У мережі немає споживачів, тому вважається, що вони розподілені вздовж труб рівномірно. Прогнозні розміри приблизні.</translation>
    </message>
    <message>
      <source>The network has {count} customers, and is scaled to the {served} that you entered. The comparison holds only if both are of the same area.</source>
      <translation>Споживачів у мережі: {count}; її перераховано на введену вами кількість: {served}. Порівняння чинне, лише якщо обидва числа стосуються тієї самої території.</translation>
    </message>
    <message>
      <source>{where}: this one interruption makes {share} of the total. Check its customers and its hours.</source>
      <translation>{where}: одна ця перерва дає {share} підсумку. Перевірте її споживачів і години.</translation>
    </message>
    <message>
      <source>{share} of the total has another cause, or none. If some of it is breaks or planned work, correct the output 'Causes and their groups' and give it as the table of groups.</source>
      <translation>{share} підсумку має іншу причину або не має жодної. Якщо частина цього є пошкодженнями чи плановими роботами, виправте результат «Причини та їхні групи» й задайте його як таблицю груп.</translation>
    </message>
    <message>
      <source>Rows of the implied events table in which you must still enter what stops: {count}.</source>
      <translation>Рядків таблиці подій за журналом, у яких ще треба вказати, що зупиняється: {count}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/records/assessed.py</name>
    <message>
      <source>Choose the field that holds the date of each break.</source>
      <translation>Виберіть поле з датою кожного пошкодження.</translation>
    </message>
    <message>
      <source>Pipes that take their rate from field '{field}' and not from the break records: {count}.</source>
      <translation>Труб, що беруть інтенсивність із поля «{field}», а не із записів пошкоджень: {count}.</translation>
    </message>
    <message>
      <source>The failure rates are fitted to {count} of the {total} break records in '{layer}', of {period}.</source>
      <translation>Інтенсивності відмов оцінено за записами пошкоджень у шарі «{layer}» за {period}: ураховано {count} із {total}.</translation>
    </message>
    <message>
      <source>With so few breaks, the true rates may be less than half or more than twice those fitted.</source>
      <translation>За такої малої кількості пошкоджень справжні інтенсивності можуть відрізнятися від оцінених більш ніж удвічі.</translation>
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
      <source>The break has neither a pipe id nor a position to match it by. Give it one.</source>
      <translation>Пошкодження не має ні ідентифікатора труби, ні розташування для прив'язки. Задайте одне з них.</translation>
    </message>
    <message>
      <source>The nearest pipe is {gap} m away. Move the break, or allow a longer distance.</source>
      <translation>Найближча труба — за {gap} м. Перемістіть пошкодження або дозвольте більшу відстань.</translation>
    </message>
    <message>
      <source>'{value}' is in the future or before 1850. Correct it.</source>
      <translation>«{value}» — дата в майбутньому або до 1850 року. Виправте її.</translation>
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
    <name>qgis_waterrel/evidence/records/parameters.py</name>
    <message>
      <source>Points, or a table with the pipes' ids. Failure rates are then fitted to them in the same run.</source>
      <translation>Точки або таблиця з ідентифікаторами труб. Інтенсивності відмов буде оцінено за ними під час того самого запуску.</translation>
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
    <name>qgis_waterrel/evidence/records/plausibility.py</name>
    <message>
      <source>It holds serial numbers.</source>
      <translation>Воно містить порядкові номери.</translation>
    </message>
    <message>
      <source>Only {count} of its {total} values are dates.</source>
      <translation>Серед його значень дат лише {count} із {total}.</translation>
    </message>
    <message>
      <source>Its values run from the year {first} to {last}, and {count} are in the future or before 1850.</source>
      <translation>Його значення охоплюють роки від {first} до {last}; у майбутньому або до 1850 року: {count}.</translation>
    </message>
    <message>
      <source>Layer '{layer}': field '{field}' can't be the date of the breaks. {cause} Check that the layer holds your break records, and choose its date field.</source>
      <translation>Шар «{layer}»: поле «{field}» не може бути датою пошкоджень. {cause} Перевірте, чи цей шар містить записи пошкоджень, і виберіть поле дати.</translation>
    </message>
    <message>
      <source>Layer '{layer}': no pipe was found for {count} of the {total} breaks, so the rates would be far too low. Check the id fields, the tolerance for breaks and the layers' CRS. If those breaks belong to another network, leave them out with 'Breaks that count'.</source>
      <translation>Шар «{layer}»: трубу не знайдено для {count} із {total} пошкоджень, тож інтенсивності були б дуже занижені. Перевірте поля ідентифікаторів, допуск для пошкоджень і системи координат шарів. Якщо ці пошкодження належать іншій мережі, виключіть їх параметром «Пошкодження, що враховуються».</translation>
    </message>
    <message>
      <source>All the breaks lie in an area with only {share} of the pipe length. If the records cover only that area, the rates and SAIDI are much too low.</source>
      <translation>Усі пошкодження лежать на території, де є лише {share} довжини труб. Якщо записи охоплюють тільки цю територію, параметри потоку відмов і SAIDI значно занижені.</translation>
    </message>
    <message>
      <source>{count} records follow another on the same pipe within {days} days. If they are repeated calls about the same break, the rates are {share} too high: set 'Days within which a record is a repeat' to {days}.</source>
      <translation>Записів, що йдуть за іншим на тій самій трубі протягом {days} днів: {count}. Якщо це повторні звернення щодо того самого пошкодження, інтенсивності завищені на {share}: задайте для «Кількість днів, протягом яких запис є повтором» значення {days}.</translation>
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
      <source>'{law}' is not a known distribution. Use one of: {known}.</source>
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
      <source>Times to failure must be random. Choose another distribution for them.</source>
      <translation>Напрацювання до відмови має бути випадковим. Виберіть для нього інший закон.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/evidence/simulation/simulate.py</name>
    <message>
      <source>The network has no isolation valves, so the options for valves have no effect.</source>
      <translation>У мережі немає засувок, тож параметри засувок ні на що не впливають.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no supplied node with the id '{node}'. Enter a value of its field wr_id.</source>
      <translation>Шар «{layer}» не має вузла з водою з ідентифікатором «{node}». Введіть значення його поля wr_id.</translation>
    </message>
    <message>
      <source>Valve break</source>
      <translation>Пошкодження засувки</translation>
    </message>
    <message>
      <source>Pipe break</source>
      <translation>Пошкодження труби</translation>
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
    <name>qgis_waterrel/hydraulic_model/check_valves.py</name>
    <message>
      <source>Check valves that are over 2 m from every open pipe, and are not in the model: {ids}.</source>
      <translation>Зворотні клапани, віддалені більш ніж на 2 м від усіх відкритих труб; до моделі вони не ввійшли: {ids}.</translation>
    </message>
    <message>
      <source>Check valves with no direction, which the model takes as two-way, so that supply may look safer than it is. Draw each as a line in the direction of flow, or choose the field of its direction: {ids}.</source>
      <translation>Зворотні клапани без напрямку, які модель вважає двосторонніми, тож водопостачання може здаватися надійнішим, ніж є. Накресліть кожен лінією за напрямком потоку або виберіть поле його напрямку: {ids}.</translation>
    </message>
    <message>
      <source>Check valves that pass water one way in the model: {ids}.</source>
      <translation>Зворотні клапани, що в моделі пропускають воду в один бік: {ids}.</translation>
    </message>
    <message>
      <source>Pipes with a check valve, which pass water only in the direction in which they are drawn: {ids}.</source>
      <translation>Труби зі зворотним клапаном, що пропускають воду лише в напрямку, в якому їх накреслено: {ids}.</translation>
    </message>
    <message>
      <source>{where}: field '{field}' must hold degrees from north, or 1 or -1.</source>
      <translation>{where}: поле «{field}» має містити градуси від півночі або 1 чи -1.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/demands.py</name>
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
      <source>Demands are {litres} litres a day for each person.</source>
      <translation>Витрати становлять {litres} л на добу на особу.</translation>
    </message>
    <message>
      <source>Demands are shared among the consumers, by their people if those are given.</source>
      <translation>Витрати розподілено між споживачами, за кількістю людей, якщо її задано.</translation>
    </message>
    <message>
      <source>The model takes each consumer as one person. If they are households or meters, it draws too little and pressure looks safer than it is. Give the total demand, or a demand field.</source>
      <translation>Модель вважає кожного споживача однією особою. Якщо це домогосподарства чи лічильники, водоспоживання занижене, і тиск здається надійнішим, ніж є. Задайте загальне водоспоживання або поле витрати.</translation>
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
      <source>Consumers with no demand, for which the model takes the demand per person: {ids}.</source>
      <translation>Споживачі без витрати, для яких модель бере норму на особу: {ids}.</translation>
    </message>
    <message>
      <source>By field '{field}', a typical consumer draws {litres} litres a day. Check the unit of the demands.</source>
      <translation>За полем «{field}» типовий споживач бере {litres} л на добу. Перевірте одиницю витрат.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/export.py</name>
    <message>
      <source>The layers lack what a hydraulic model needs.</source>
      <translation>У шарах бракує того, що потрібно для гідравлічної моделі.</translation>
    </message>
    <message>
      <source>The hydraulic model was made from the map's layers, and is not calibrated.</source>
      <translation>Гідравлічну модель створено з шарів карти й не відкалібровано.</translation>
    </message>
    <message>
      <source>The ground is taken as flat, so loss of pressure on higher ground is not counted.</source>
      <translation>Рельєф прийнято за рівний, тож втрату тиску на підвищеннях не враховано.</translation>
    </message>
    <message>
      <source>At {count} of {total} sources, the pressure is taken as {metres} m.</source>
      <translation>На {count} з {total} джерел тиск прийнято рівним {metres} м.</translation>
    </message>
    <message>
      <source>At {count} of {total} sources, the water level is assumed from the height of the ground.</source>
      <translation>На {count} з {total} джерел рівень води прийнято за позначкою землі.</translation>
    </message>
    <message>
      <source>No source or tank is taken to run empty.</source>
      <translation>Прийнято, що жодне джерело чи бак не спорожнюється.</translation>
    </message>
    <message>
      <source>The demand is taken as {total} m³ a day, at {litres} litres for each person.</source>
      <translation>Водоспоживання прийнято рівним {total} м³ на добу, по {litres} л на особу.</translation>
    </message>
    <message>
      <source>The model has {length} km of pipe. Reservoirs: {reservoirs}. Tanks: {tanks}. Pumps: {pumps}. Pressure-reducing valves: {valves}. High points between nodes: {summits}. It is not calibrated: compare its pressures with some that you have measured.</source>
      <translation>У моделі {length} км труб. Резервуарів: {reservoirs}. Баків: {tanks}. Насосів: {pumps}. Редукційних клапанів: {valves}. Підвищених точок між вузлами: {summits}. Її не відкалібровано: порівняйте її тиски з виміряними.</translation>
    </message>
    <message>
      <source>{length} km of pipe have no path to a source, and are not in the model.</source>
      <translation>{length} км труб не мають шляху до джерела й не ввійшли до моделі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/fallback.py</name>
    <message>
      <source>In normal operation, the model made from the layers gives {share} of the demand under {least} m or over {most} m of pressure. {fault} The problems layer has the rest.</source>
      <translation>У нормальному режимі модель, створена з шарів, дає для {share} водоспоживання тиск, нижчий за {least} м або вищий за {most} м. {fault} Решта — у шарі проблем.</translation>
    </message>
    <message>
      <source>Pressure could not be counted, so the results leave out customers who lose pressure. {cause}</source>
      <translation>Тиск не вдалося врахувати, тож результати не охоплюють споживачів, які втрачають тиск. {cause}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/faults.py</name>
    <message>
      <source>The pressures of the model were not checked. {remedy}</source>
      <translation>Тиски в моделі не перевірено. {remedy}</translation>
    </message>
    <message>
      <source>EPANET can't balance the model that was made from the layers, even with nothing shut. Save the model, and run it in EPANET with a full status report to see which pump or valve does not settle.</source>
      <translation>EPANET не може ув’язати модель, створену з шарів, навіть без відключень. Збережіть модель і розрахуйте її в EPANET із повним звітом про стан, щоб побачити, який насос чи клапан не встановлюється.</translation>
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
      <source>The model is at fault for {share} of the demand: with nothing broken, the pressure there is under {least} m or over {most} m. Correct the layers before you rely on figures with pressure.</source>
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
      <source>Sources {high} at {top} m and {low} at {bottom} m are joined by open pipes, so one would drain into the other. A pressure-reducing valve, a pump or a closed valve between two pressure zones is likely missing.</source>
      <translation>Джерела {high} на рівні {top} м і {low} на рівні {bottom} м з’єднано відкритими трубами, тож одне витікало б в інше. Імовірно, між двома зонами тиску бракує редукційного клапана, насоса або закритої засувки.</translation>
    </message>
    <message>
      <source>no water gets here, as a pump or control valve faces the other way. Draw it as a line along the flow.</source>
      <translation>вода сюди не доходить, бо насос чи регулювальний клапан спрямовано в інший бік. Накресліть його лінією за потоком.</translation>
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
      <source>The pump or pressure-reducing valve that feeds it gives too little, or the pipes are too narrow.</source>
      <translation>Насос чи редукційний клапан, що його живить, дає замало, або труби завузькі.</translation>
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
      <source>It lies {metres} m below source {name}. A pressure-reducing valve between two pressure zones is likely missing, or heights and levels differ in unit or datum.</source>
      <translation>Він лежить на {metres} м нижче за джерело {name}. Імовірно, між двома зонами тиску бракує редукційного клапана, або позначки й рівні мають різні одиниці чи систему висот.</translation>
    </message>
    <message>
      <source>The pump or pressure-reducing valve that feeds it gives too much. Check its figures and their units.</source>
      <translation>Насос чи редукційний клапан, що його живить, дає забагато. Перевірте його показники та їхні одиниці.</translation>
    </message>
    <message>
      <source>with nothing broken, the pressure rises to {metres} m. {cause}</source>
      <translation>навіть без аварій тиск зростає до {metres} м. {cause}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/heights.py</name>
    <message>
      <source>The links were not built from layer '{layer}'. Choose the pipes that they were built from.</source>
      <translation>Ланки побудовано не з шару «{layer}». Виберіть труби, з яких їх побудовано.</translation>
    </message>
    <message>
      <source>The ground is taken as flat. The model finds alternative routes that lack capacity, but not customers who lose pressure because they live on higher ground. Give heights to count those.</source>
      <translation>Рельєф прийнято за рівний. Модель знаходить обхідні шляхи з недостатньою пропускною здатністю, але не споживачів, які втрачають тиск, бо живуть на підвищенні. Щоб урахувати їх, задайте позначки.</translation>
    </message>
    <message>
      <source>Ground heights: they are known at {count} of {nodes} nodes, which are within 500 m of {share} of the network. A Z of 0 is no height. Choose the consumers' height field or an elevation raster, or tick 'Take the ground as flat'.</source>
      <translation>Позначки землі: вони відомі в {count} з {nodes} вузлів, у межах 500 м від яких лежить {share} мережі. Z, що дорівнює 0, не є позначкою. Виберіть поле позначки споживачів чи растр висот або позначте «Прийняти рельєф за рівний».</translation>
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
      <source>The pressure at the sources must be above 0 and at most {most} m. 1 bar is 10.2 m.</source>
      <translation>Тиск на джерелах має бути більшим за 0 і не більшим за {most} м. 1 бар — це 10,2 м.</translation>
    </message>
    <message>
      <source>The year for the pipes' roughness must be from 1800 to 2200.</source>
      <translation>Рік для шорсткості труб має бути від 1800 до 2200.</translation>
    </message>
    <message>
      <source>The daily pattern needs 24 numbers that are 0 or more, one for each hour, with spaces between.</source>
      <translation>Добовий графік потребує 24 невід’ємних чисел, по одному на кожну годину, через пробіл.</translation>
    </message>
    <message>
      <source>Choose the field of the tanks' volume: without it, no tank can run empty.</source>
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
      <source>Take the ground as flat</source>
      <translation>Прийняти рельєф за рівний</translation>
    </message>
    <message>
      <source>For layers with no heights. It finds routes that lack capacity, but not the effect of hills.</source>
      <translation>Для шарів без позначок. Знаходить шляхи з недостатньою пропускною здатністю, але не вплив пагорбів.</translation>
    </message>
    <message>
      <source>Pressure at sources with no level (m)</source>
      <translation>Тиск на джерелах без рівня (м)</translation>
    </message>
    <message>
      <source>Metres of water above the ground: 1 bar is 10.2 m. A tank with no level stands on the ground, unless the ground is taken as flat.</source>
      <translation>Метри водяного стовпа над землею: 1 бар — це 10,2 м. Бак без рівня стоїть на землі, якщо рельєф не прийнято за рівний.</translation>
    </message>
    <message>
      <source>Field of a consumer's demand</source>
      <translation>Поле витрати споживача</translation>
    </message>
    <message>
      <source>The mean demand, in litres a second unless you choose another unit. Empty: by the people.</source>
      <translation>Середня витрата, у літрах за секунду, якщо не вибрано іншу одиницю. Порожнє: за кількістю людей.</translation>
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
      <source>For a consumer with no demand of its own: times its people, or once if they are not given.</source>
      <translation>Для споживача без власної витрати: множиться на кількість його людей, а якщо її не задано — на одиницю.</translation>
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
      <source>Year for the pipes' roughness</source>
      <translation>Рік для шорсткості труб</translation>
    </message>
    <message>
      <source>Metal and concrete pipes get rougher with age. Their age is counted in this year.</source>
      <translation>Металеві й бетонні труби з віком стають шорсткішими. Їхній вік обчислюється на цей рік.</translation>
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
      <source>Between empty and full. A source with no volume never runs empty.</source>
      <translation>Між порожнім і повним. Джерело без об’єму ніколи не спорожнюється.</translation>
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
      <source>Points on their pipes, or short lines drawn along them in the direction of flow.</source>
      <translation>Точки на трубах або короткі лінії, накреслені вздовж них за напрямком потоку.</translation>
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
      <source>Pressure-reducing valves</source>
      <translation>Редукційні клапани</translation>
    </message>
    <message>
      <source>Pressure-reducing valves that count</source>
      <translation>Редукційні клапани, які враховувати</translation>
    </message>
    <message>
      <source>Field of a pressure-reducing valve's setting (m)</source>
      <translation>Поле уставки редукційного клапана (м)</translation>
    </message>
    <message>
      <source>The pressure that it holds downstream. Empty: enough to give the highest consumer 30 m.</source>
      <translation>Тиск, який він тримає після себе. Порожньо: такий, щоб найвищий споживач мав 30 м.</translation>
    </message>
    <message>
      <source>Check valves</source>
      <translation>Зворотні клапани</translation>
    </message>
    <message>
      <source>The valves that pass water one way only. Empty: they are recognised by their type.</source>
      <translation>Арматура, що пропускає воду лише в один бік. Порожнє: її розпізнано за типом.</translation>
    </message>
    <message>
      <source>Field of a check valve's direction of flow</source>
      <translation>Поле напрямку потоку зворотного клапана</translation>
    </message>
    <message>
      <source>Degrees clockwise from north; or 1 for the direction in which its pipe is drawn, and -1 for the opposite. A valve that is drawn as a line needs none.</source>
      <translation>Градуси за годинниковою стрілкою від півночі; або 1 для напрямку, в якому накреслено його трубу, і -1 для протилежного. Клапану, накресленому лінією, воно не потрібне.</translation>
    </message>
    <message>
      <source>Tolerance for pumps and control valves (m)</source>
      <translation>Допуск для насосів і регулювальних клапанів (м)</translation>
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
      <source>Roughness (Hazen-Williams C): {own} km from the field, {table} km from the built-in table by material and age in {year}, of which {undated} km have no year and count as old, and {rest} km at {constant}. Diameters are taken as internal, which overstates the capacity of plastic pipes that are named by their outside.</source>
      <translation>Шорсткість (C Хазена — Вільямса): {own} км із поля, {table} км із вбудованої таблиці за матеріалом і віком на {year} рік, з яких {undated} км не мають року і вважаються старими, та {rest} км зі значенням {constant}. Діаметри прийнято за внутрішні, що завищує пропускну здатність пластикових труб, позначених зовнішнім діаметром.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/placing.py</name>
    <message>
      <source>Pumps or control valves that are too far from any pipe, and are not in the model. Move them: {ids}.</source>
      <translation>Насоси або регулювальні клапани, надто далекі від усіх труб; до моделі вони не ввійшли. Пересуньте їх: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or control valves on a tee, which were put on its widest pipe. Move each onto its own: {ids}.</source>
      <translation>Насоси або регулювальні клапани на трійнику, поставлені на його найширшу трубу. Пересуньте кожен на його власну: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or control valves on the point of a tank or another source, which were put on the pipe that seems to be its outlet. To say otherwise, move each a metre along its own pipe: {ids}.</source>
      <translation>Насоси або регулювальні клапани в точці бака чи іншого джерела, поставлені на трубу, що здається його відвідною. Щоб задати інакше, пересуньте кожен на метр уздовж його власної труби: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or control valves on pipes that no source feeds, which are not in the model: {ids}.</source>
      <translation>Насоси або регулювальні клапани на трубах, яких не живить жодне джерело; до моделі вони не ввійшли: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or control valves whose Z is far below the whole network, and was not used: {ids}.</source>
      <translation>Насоси або регулювальні клапани, Z яких набагато нижче за всю мережу, тож його не використано: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/hydraulic_model/sources.py</name>
    <message>
      <source>Tanks with no depth, which the model gives the usual one: {ids}.</source>
      <translation>Баки без глибини, яким модель дає звичайну: {ids}.</translation>
    </message>
    <message>
      <source>Sources whose level was not used, because the levels do not fit flat ground: {ids}.</source>
      <translation>Джерела, рівень яких не використано, бо рівні не узгоджуються з рівним рельєфом: {ids}.</translation>
    </message>
    <message>
      <source>Water levels: these sources have none: {names}. Choose the field of their level above the datum, or give 'Pressure at sources with no level'.</source>
      <translation>Рівні води: ці джерела їх не мають: {names}. Виберіть поле їхнього рівня над нулем висот або задайте «Тиск на джерелах без рівня».</translation>
    </message>
    <message>
      <source>Water levels: on flat ground, these sources need 'Pressure at sources with no level': {names}.</source>
      <translation>Рівні води: за рівного рельєфу цим джерелам потрібен «Тиск на джерелах без рівня»: {names}.</translation>
    </message>
    <message>
      <source>Tanks whose level is not between their bottom and their top, and was moved to the nearer: {ids}.</source>
      <translation>Баки, рівень яких не лежить між дном і верхом, тож його зсунуто до ближчого з них: {ids}.</translation>
    </message>
    <message>
      <source>Sources with no volume, which keep their level and never run empty: {ids}.</source>
      <translation>Джерела без об’єму, які зберігають свій рівень і ніколи не спорожнюються: {ids}.</translation>
    </message>
    <message>
      <source>The sources stand at heights from {low} to {high} m, so the real ground is far from flat. The minutes with insufficient pressure are probably much too low.</source>
      <translation>Джерела розташовані на позначках від {low} до {high} м, тож справжній рельєф далеко не рівний. Хвилини з недостатнім тиском, імовірно, значно занижені.</translation>
    </message>
    <message>
      <source>Sources with no level, for which the model takes their Z. If that is the ground, give the level: {ids}.</source>
      <translation>Джерела без рівня, для яких модель бере їхнє Z. Якщо це позначка землі, задайте рівень: {ids}.</translation>
    </message>
    <message>
      <source>Tanks with no level, which the model stands on the ground. For a water tower, give the level: {ids}.</source>
      <translation>Баки без рівня, які модель ставить на землю. Для водонапірної башти задайте рівень: {ids}.</translation>
    </message>
    <message>
      <source>Sources with no level, at which the model takes a pressure of {metres} m: {ids}.</source>
      <translation>Джерела без рівня, на яких модель приймає тиск {metres} м: {ids}.</translation>
    </message>
    <message>
      <source>Sources with no level and no Z, which the model puts at the height of their pipe. Give it: {ids}.</source>
      <translation>Джерела без рівня і без Z, які модель ставить на позначку їхньої труби. Задайте рівень: {ids}.</translation>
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
      <source>Pumps or control valves that are drawn backwards, so that they could never pass water. The model reverses their direction. Check them: {ids}.</source>
      <translation>Насоси або регулювальні клапани, накреслені навпаки, тож вони ніколи не пропускали б воду. Модель змінює їхній напрямок. Перевірте їх: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or pressure-reducing valves with an open bypass. A closed valve may be missing: {ids}.</source>
      <translation>Насоси або редукційні клапани з відкритою обвідною лінією. Можливо, бракує закритої засувки: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or pressure-reducing valves drawn as points. A pump was taken to face away from its source and towards the higher water level, a valve towards the lower. To say otherwise, draw it as a line: {ids}.</source>
      <translation>Насоси або редукційні клапани, накреслені точками. Насос спрямовано від його джерела до вищого рівня води, клапан — до нижчого. Щоб задати інакше, накресліть його лінією: {ids}.</translation>
    </message>
    <message>
      <source>Pumps that face a lower water level, or pressure-reducing valves that face a higher one. Check that each is drawn in the direction of flow: {ids}.</source>
      <translation>Насоси, спрямовані до нижчого рівня води, або редукційні клапани, спрямовані до вищого. Перевірте, чи кожен накреслено за напрямком потоку: {ids}.</translation>
    </message>
    <message>
      <source>Pumps or pressure-reducing valves that feed nothing. Check which pipe each stands on: {ids}.</source>
      <translation>Насоси або редукційні клапани, які нічого не живлять. Перевірте, на якій трубі стоїть кожен: {ids}.</translation>
    </message>
    <message>
      <source>Pressure-reducing valves with no setting, which were set to give 30 m to the highest consumer behind them: {ids}.</source>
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
      <source>pump {feature}</source>
      <translation>насос {feature}</translation>
    </message>
    <message>
      <source>valve {feature}</source>
      <translation>клапан {feature}</translation>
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
    <name>qgis_waterrel/inputs/definition.py</name>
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
  </context>
  <context>
    <name>qgis_waterrel/inputs/diameters.py</name>
    <message>
      <source>The diameters in field '{field}' look like millimetres. Check the unit.</source>
      <translation>Діаметри в полі «{field}» схожі на міліметри. Перевірте одиницю.</translation>
    </message>
    <message>
      <source>The diameters in field '{field}' look like centimetres. Check the unit.</source>
      <translation>Діаметри в полі «{field}» схожі на сантиметри. Перевірте одиницю.</translation>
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
      <source>Field '{field}' is in {encoding} but was opened in another encoding. Its materials were read rightly; to correct the other fields, set the encoding in the layer's properties, under Source.</source>
      <translation>Поле «{field}» має кодування {encoding}, але його відкрито в іншому. Матеріали прочитано правильно; щоб виправити інші поля, задайте кодування у властивостях шару, на вкладці «Джерело».</translation>
    </message>
    <message>
      <source>Field '{field}' has letters that can't be read, as in a shapefile with no .cpg file. Set the encoding (for Cyrillic, usually Windows-1251) in the layer's properties, under Source.</source>
      <translation>У полі «{field}» є літери, які не вдається прочитати, як у шейп-файлі без файлу .cpg. Задайте кодування (для кирилиці зазвичай Windows-1251) у властивостях шару, у розділі «Джерело».</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/parameters.py</name>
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
      <source>Meters, addresses or buildings. The people of a census area are spread over its pipes.</source>
      <translation>Лічильники, адреси або будівлі. Мешканців переписної ділянки розподіляють по її трубах.</translation>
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
      <source>Field of people or demand</source>
      <translation>Поле кількості людей або водоспоживання</translation>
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
      <source>More pipe layers</source>
      <translation>Додаткові шари труб</translation>
    </message>
    <message>
      <source>Further lines of the same network. Fields of the same name, in any letter case, are one field.</source>
      <translation>Інші лінії тієї самої мережі. Поля з однаковою назвою, незалежно від регістру, є одним полем.</translation>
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
      <source>How close the lower and upper bounds of each result should be. They hold at any setting.</source>
      <translation>Наскільки близькими мають бути нижня й верхня межі кожного результату. Вони правильні за будь-якого значення.</translation>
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
      <source>Enter a number, or leave it empty.</source>
      <translation>Введіть число або залиште порожнім.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/inputs/vocabulary.py</name>
    <message>
      <source>Are these {count} pipes abandoned, or not yet built?</source>
      <translation>Ці труби ({count}) недіючі або ще не збудовані?</translation>
    </message>
    <message>
      <source>Is this pipe abandoned, or not yet built?</source>
      <translation>Ця труба недіюча або ще не збудована?</translation>
    </message>
    <message>
      <source>Are these {count} sources out of use, or not yet built?</source>
      <translation>Ці джерела ({count}) недіючі або ще не збудовані?</translation>
    </message>
    <message>
      <source>Is this source out of use, or not yet built?</source>
      <translation>Це джерело недіюче або ще не збудоване?</translation>
    </message>
    <message>
      <source>Are these {count} valves abandoned, or not yet built?</source>
      <translation>Ці засувки ({count}) недіючі або ще не встановлені?</translation>
    </message>
    <message>
      <source>Is this valve abandoned, or not yet built?</source>
      <translation>Ця засувка недіюча або ще не встановлена?</translation>
    </message>
    <message>
      <source>Do these {count} pipes carry something other than drinking water?</source>
      <translation>Ці труби ({count}) подають іншу воду, ніж питна?</translation>
    </message>
    <message>
      <source>Does this pipe carry something other than drinking water?</source>
      <translation>Ця труба подає іншу воду, ніж питна?</translation>
    </message>
    <message>
      <source>Are these {count} pipes service connections?</source>
      <translation>Чи є ці труби ({count}) вводами до споживачів?</translation>
    </message>
    <message>
      <source>Is this pipe a service connection?</source>
      <translation>Чи є ця труба вводом до споживача?</translation>
    </message>
    <message>
      <source>Are these {count} valves normally closed?</source>
      <translation>Ці засувки ({count}) нормально закриті?</translation>
    </message>
    <message>
      <source>Is this valve normally closed?</source>
      <translation>Ця засувка нормально закрита?</translation>
    </message>
    <message>
      <source>Are these {count} valves impossible to close?</source>
      <translation>Ці засувки ({count}) неможливо закрити?</translation>
    </message>
    <message>
      <source>Is this valve impossible to close?</source>
      <translation>Цю засувку неможливо закрити?</translation>
    </message>
    <message>
      <source>Are these {count} valves air, drain or control valves?</source>
      <translation>Чи є ці засувки ({count}) вантузами, випусками або регуляторами?</translation>
    </message>
    <message>
      <source>Is this valve an air, drain or control valve?</source>
      <translation>Чи є ця засувка вантузом, випуском або регулятором?</translation>
    </message>
    <message>
      <source>Do these {count} valves belong to hydrants or services?</source>
      <translation>Ці засувки ({count}) належать гідрантам або вводам?</translation>
    </message>
    <message>
      <source>Does this valve belong to a hydrant or a service?</source>
      <translation>Ця засувка належить гідранту або вводу?</translation>
    </message>
    <message>
      <source>Are these {count} features the only sources?</source>
      <translation>Чи є ці об’єкти ({count}) єдиними джерелами?</translation>
    </message>
    <message>
      <source>Is this feature the only source?</source>
      <translation>Чи є цей об’єкт єдиним джерелом?</translation>
    </message>
    <message>
      <source>Are these {count} sources only pumps, chambers or fittings?</source>
      <translation>Ці джерела ({count}) є лише насосами, камерами чи фасонними частинами?</translation>
    </message>
    <message>
      <source>Is this source only a pump, a chamber or a fitting?</source>
      <translation>Це джерело є лише насосом, камерою чи фасонною частиною?</translation>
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
      <source>Links: {links}, with {length} km of pipe. Nodes: {nodes}. Reservoirs and tanks, taken as sources that never run empty: {sources}.</source>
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
      <source>The indices are weighted by demand, in {unit}.</source>
      <translation>Показники зважено за водоспоживанням, у {unit}.</translation>
    </message>
    <message>
      <source>No junction has a demand, so the indices will be weighted by length of pipe.</source>
      <translation>Жоден вузол не має витрати, тож показники буде зважено за довжиною труб.</translation>
    </message>
    <message>
      <source>The indices are weighted by base demand, but the file's patterns move {share} of the demand to other junctions. Choose the option that applies demand patterns.</source>
      <translation>Показники зважено за базовими витратами, але графіки у файлі переносять {share} водоспоживання на інші вузли. Увімкніть параметр, що враховує графіки водоспоживання.</translation>
    </message>
    <message>
      <source>Junctions with a negative demand, which count neither as customers nor as sources: {ids}.</source>
      <translation>Вузли з від'ємною витратою, які не вважаються ні споживачами, ні джерелами: {ids}.</translation>
    </message>
    <message>
      <source>Links that start closed, or set to 0, and that no control or rule opens, so they pass no water: {ids}.</source>
      <translation>Ланки, закриті на початку або з уставкою 0, яких не відкриває жодне керування чи правило, тож вони не пропускають воду: {ids}.</translation>
    </message>
    <message>
      <source>Links that a control or rule closes for good on the first day, so they are no alternative route: {ids}.</source>
      <translation>Ланки, які керування чи правило остаточно закриває в першу добу, тож вони не є резервним шляхом: {ids}.</translation>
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
      <source>Pumps that no control ever starts: {ids}. They count as standby pumps, and so as an alternative route, but stay off when pressure is counted. If one is out of use, set its status to 0 and remove its controls.</source>
      <translation>Насоси, яких ніколи не вмикає жодне керування: {ids}. Їх прийнято за резервні, а отже за резервний шлях, але в розрахунку тиску вони лишаються вимкненими. Якщо насос виведено з експлуатації, задайте йому стан 0 і вилучіть його керування.</translation>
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
      <source>Consumers that reach no pipe, and are left out of the indices: {count}, or {share} of all.</source>
      <translation>Споживачі, які не досягають жодної труби й не входять у показники: {count}, або {share} від усіх.</translation>
    </message>
    <message>
      <source>Areas whose people were spread over the pipes inside them: {count}.</source>
      <translation>Території, мешканців яких розподілено по трубах усередині них: {count}.</translation>
    </message>
    <message>
      <source>{where}: its value, {weight}, is {share} of the total. If that is a mistake, correct it first.</source>
      <translation>{where}: його значення, {weight}, становить {share} від суми. Якщо це помилка, спершу виправте її.</translation>
    </message>
    <message>
      <source>No pipe in layer '{layer}' may take consumers. Change the expression.</source>
      <translation>До жодної труби шару «{layer}» не можна приєднувати споживачів. Змініть вираз.</translation>
    </message>
    <message>
      <source>The field of people or demand is empty, so this consumer does not count in the indices. Fill it in.</source>
      <translation>Поле кількості людей або водоспоживання порожнє, тому цей споживач не входить у показники. Заповніть його.</translation>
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
    <message>
      <source>Give the further pipe layers as a list.</source>
      <translation>Задайте додаткові шари труб списком.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/network/topology/services.py</name>
    <message>
      <source>This service meets the mains twice. It was disconnected here, so that it closes no loop. Is it a main?</source>
      <translation>Цей ввід приєднано до магістралей двічі. Тут його від’єднано, щоб він не замикав кільця. Можливо, це магістраль?</translation>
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
    <name>qgis_waterrel/outages/draft.py</name>
    <message>
      <source>Layer '{layer}' has no source, so nothing can stop. Build the network with a layer of sources.</source>
      <translation>У шарі «{layer}» немає джерела, тож зупинятися нічому. Побудуйте мережу з шаром джерел.</translation>
    </message>
    <message>
      <source>Power cut</source>
      <translation>Відключення електроенергії</translation>
    </message>
    <message>
      <source>Long power cut, as after a storm</source>
      <translation>Тривале відключення електроенергії, як після бурі</translation>
    </message>
    <message>
      <source>Default value: the grid of the United States in 2017 (EIA). Ask your power supplier.</source>
      <translation>Типове значення: електромережа США у 2017 році (EIA). Уточніть у свого постачальника електроенергії.</translation>
    </message>
    <message>
      <source>Not counted yet. Remove the sources that need no power, and enter {times} in per_year.</source>
      <translation>Поки не враховується. Вилучіть джерела, яким не потрібна електроенергія, і введіть {times} у per_year.</translation>
    </message>
    <message>
      <source>Power supply</source>
      <translation>Електроживлення</translation>
    </message>
    <message>
      <source>Default value: a pump and its motor (Schultz and Parr 1981).</source>
      <translation>Типове значення: насос із двигуном (Schultz і Parr, 1981).</translation>
    </message>
    <message>
      <source>{name} fails</source>
      <translation>Відмова: {name}</translation>
    </message>
    <message>
      <source>Not counted until you enter how often it is out of service, and for how long.</source>
      <translation>Не враховується, доки ви не введете, як часто й надовго його виводять з експлуатації.</translation>
    </message>
    <message>
      <source>{name} is cleaned</source>
      <translation>Очищення: {name}</translation>
    </message>
    <message>
      <source>{name} stops</source>
      <translation>Зупинка: {name}</translation>
    </message>
    <message>
      <source>Its pumps have their own rows. Enter how often it stops for other reasons, and for how long.</source>
      <translation>Його насоси мають власні рядки. Введіть, як часто й надовго воно зупиняється з інших причин.</translation>
    </message>
    <message>
      <source>Default value: that of one pump (Schultz and Parr 1981). Enter 0 for a source with no pump.</source>
      <translation>Типове значення: як для одного насоса (Schultz і Parr, 1981). Для джерела без насоса введіть 0.</translation>
    </message>
    <message>
      <source>Rows: {rows}, for pumps: {pumps}, and sources: {sources}. The figures are default values from other utilities. Replace them with your own, and add your generators.</source>
      <translation>Рядків: {rows}; насосів: {pumps}; джерел: {sources}. Числа — це типові значення інших підприємств. Замініть їх власними й додайте свої генератори.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/equipment.py</name>
    <message>
      <source>How long a tank lasts depends on the demand behind it, and there are no consumers. Add them, or give the network's total demand.</source>
      <translation>На скільки вистачає бака, залежить від водоспоживання за ним, а споживачів немає. Додайте їх або задайте загальне водоспоживання мережі.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/modelled.py</name>
    <message>
      <source>EPANET could not solve some planned shut-offs. They could add up to {minutes} minutes a year.</source>
      <translation>EPANET не зміг розрахувати деякі планові відключення. Вони можуть додати до {minutes} хв за рік.</translation>
    </message>
    <message>
      <source>Shut-offs for which no closed valve is opened, because the model gives too little pressure, or over 100 m: {count} of {tried}.</source>
      <translation>Відключення, для яких закриті засувки не відкриваються, бо модель дає надто низький тиск або понад 100 м: {count} із {tried}.</translation>
    </message>
    <message>
      <source>Events that EPANET could not solve to their end, so that they may cost more than is shown: {names}.</source>
      <translation>Події, які EPANET не зміг розрахувати до кінця, тож їхні наслідки можуть бути більшими, ніж показано: {names}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/names.py</name>
    <message>
      <source>{where}: column stops names nothing. Name what stops.</source>
      <translation>{where}: у стовпці stops нічого не названо. Назвіть те, що зупиняється.</translation>
    </message>
    <message>
      <source>{where}: the network has no pumps. Give the layer of pumps, or name the sources that stop.</source>
      <translation>{where}: у мережі немає насосів. Задайте шар насосів або назвіть джерела, що зупиняються.</translation>
    </message>
    <message>
      <source>{where}: '{name}' is the name of {count} things. Write the one that you mean: {choices}.</source>
      <translation>{where}: назву «{name}» мають кілька об’єктів ({count}). Запишіть потрібний: {choices}.</translation>
    </message>
    <message>
      <source>{where}: no source, pump, pipe or valve is called '{name}'. Write names or ids as the links and nodes have them, with commas between.</source>
      <translation>{where}: немає джерела, насоса, труби чи засувки з назвою «{name}». Запишіть назви або ідентифікатори так, як у ділянках і вузлах, через кому.</translation>
    </message>
    <message>
      <source>Did you mean {names}?</source>
      <translation>Можливо, ви мали на увазі {names}?</translation>
    </message>
    <message>
      <source>If it is a pump, give the layer of pumps.</source>
      <translation>Якщо це насос, задайте шар насосів.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/options.py</name>
    <message>
      <source>The rate of planned work must be from 0 to {most} shut-offs per km a year.</source>
      <translation>Частота планових робіт має бути від 0 до {most} відключень на км за рік.</translation>
    </message>
    <message>
      <source>A planned shut-off must last more than 0 hours, and at most {most}.</source>
      <translation>Планове відключення має тривати більше ніж 0 і щонайбільше {most} год.</translation>
    </message>
    <message>
      <source>The switching time must be from 0 to {most} hours.</source>
      <translation>Час перемикання має бути від 0 до {most} год.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/parameters.py</name>
    <message>
      <source>Events table (pumps, sources, power)</source>
      <translation>Таблиця подій (насоси, джерела, електроживлення)</translation>
    </message>
    <message>
      <source>A spreadsheet or CSV file with a row for each thing that stops, and the columns name, cause, stops, per_year and hours. 'Draft an events table' writes a first one. Empty: no events are counted.</source>
      <translation>Електронна таблиця або файл CSV із рядком для всього, що зупиняється, і стовпцями name, cause, stops, per_year і hours. Першу створить «Скласти чернетку таблиці подій». Порожньо: події не враховуються.</translation>
    </message>
    <message>
      <source>Planned shut-offs (per km a year)</source>
      <translation>Планові відключення (на км за рік)</translation>
    </message>
    <message>
      <source>Your planned shut-offs in a year, divided by the km of pipe. Empty: they are not counted.</source>
      <translation>Кількість ваших планових відключень за рік, поділена на довжину труб у км. Порожньо: вони не враховуються.</translation>
    </message>
    <message>
      <source>Duration of a planned shut-off (h)</source>
      <translation>Тривалість планового відключення (год)</translation>
    </message>
    <message>
      <source>How long the water is off for one planned job.</source>
      <translation>Скільки часу немає води під час однієї планової роботи.</translation>
    </message>
    <message>
      <source>Time to open closed valves (h)</source>
      <translation>Час на відкриття закритих засувок (год)</translation>
    </message>
    <message>
      <source>After this time, crews have opened the normally closed valves that bring water back. Empty: closed valves stay closed.</source>
      <translation>За цей час бригади відкривають нормально закриті засувки, що повертають воду. Порожньо: закриті засувки залишаються закритими.</translation>
    </message>
    <message>
      <source>Closed valves that must never be opened</source>
      <translation>Закриті засувки, які заборонено відкривати</translation>
    </message>
    <message>
      <source>Such as those between pressure zones. Empty: crews may open any closed valve.</source>
      <translation>Наприклад, між зонами тиску. Порожньо: бригади можуть відкривати будь-яку закриту засувку.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/study.py</name>
    <message>
      <source>What the layers held from an earlier run is replaced: {causes}.</source>
      <translation>Замінено те, що шари містили з попереднього запуску: {causes}.</translation>
    </message>
    <message>
      <source>Nothing was added. Give an events table, a rate of planned shut-offs or a switching time.</source>
      <translation>Нічого не додано. Задайте таблицю подій, частоту планових відключень або час перемикання.</translation>
    </message>
    <message>
      <source>No closed valve is marked as one that must never be opened. Check the condition.</source>
      <translation>Жодну закриту засувку не позначено як таку, яку заборонено відкривати. Перевірте умову.</translation>
    </message>
    <message>
      <source>Planned work is taken to shut off each km of pipe {rate} times a year, for {hours} h.</source>
      <translation>Прийнято, що планові роботи відключають кожен км труб із частотою {rate} на рік, на {hours} год.</translation>
    </message>
    <message>
      <source>Crews are taken to open closed valves after {hours} h.</source>
      <translation>Прийнято, що бригади відкривають закриті засувки через {hours} год.</translation>
    </message>
    <message>
      <source>Stops of pumps, sources and power are those of the events table, taken one at a time.</source>
      <translation>Зупинки насосів, джерел і електроживлення взято з таблиці подій і розглянуто по одній.</translation>
    </message>
    <message>
      <source>In those stops, tanks are taken to start full and to supply the mean demand until empty.</source>
      <translation>Прийнято, що на початку цих зупинок баки повні й покривають середнє водоспоживання, доки не спорожніють.</translation>
    </message>
    <message>
      <source>Planned work: {count} shut-offs a year, of {hours} h each. Compare that with your records.</source>
      <translation>Планові роботи: відключень за рік — {count}, по {hours} год кожне. Порівняйте це зі своїми записами.</translation>
    </message>
    <message>
      <source>Pressure is counted for pipe breaks, but not for planned work. Give the EPANET model to count it.</source>
      <translation>Тиск ураховано для пошкоджень труб, але не для планових робіт. Щоб урахувати його, задайте модель EPANET.</translation>
    </message>
    <message>
      <source>Switching changes nothing: the network has no normally closed valve that may be opened.</source>
      <translation>Перемикання нічого не змінює: у мережі немає нормально закритої засувки, яку можна відкрити.</translation>
    </message>
    <message>
      <source>Closed valves that crews may open: {valves}. Segments whose shut-off they shorten: {segments}.</source>
      <translation>Закритих засувок, які бригади можуть відкрити: {valves}. Ремонтних ділянок, відключення яких вони скорочують: {segments}.</translation>
    </message>
    <message>
      <source>With no hydraulic model, switching is taken to work wherever it gives a path to a source. Mark the valves between pressure zones as never to be opened.</source>
      <translation>Без гідравлічної моделі прийнято, що перемикання допомагає скрізь, де воно дає шлях до джерела. Позначте засувки між зонами тиску як такі, які заборонено відкривати.</translation>
    </message>
    <message>
      <source>The events that add most, in minutes a year: {events}.</source>
      <translation>Події, що додають найбільше, у хвилинах за рік: {events}.</translation>
    </message>
    <message>
      <source>Events that still have default values, which may be far from your own: {names}.</source>
      <translation>Події, що досі мають типові значення, які можуть бути далекими від ваших: {names}.</translation>
    </message>
    <message>
      <source>Events that add nothing, since another pump on the same pipe is taken to do the work: {names}.</source>
      <translation>Події, що нічого не додають, бо прийнято, що роботу виконує інший насос на тій самій трубі: {names}.</translation>
    </message>
    <message>
      <source>Events that add nothing, since everyone keeps a path to a source: {names}. Only a hydraulic model can show whether what is left has the capacity and the pressure.</source>
      <translation>Події, що нічого не додають, бо всі зберігають шлях до джерела: {names}. Лише гідравлічна модель покаже, чи вистачить тому, що залишилося, продуктивності й тиску.</translation>
    </message>
    <message>
      <source>No source has a volume, so none runs empty in an event. If some are tanks, give their volumes.</source>
      <translation>Жодне джерело не має об’єму, тож під час події жодне не вичерпується. Якщо серед них є баки, задайте їхні об’єми.</translation>
    </message>
    <message>
      <source>Tanks that nothing in the network fills, which are taken never to run empty. Add their feed: {ids}.</source>
      <translation>Баки, які ніщо в мережі не наповнює; їх прийнято за невичерпні. Додайте їхнє живлення: {ids}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/outages/table.py</name>
    <message>
      <source>Events with no times a year, which are not counted: {names}.</source>
      <translation>Події без кількості разів на рік, які не враховано: {names}.</translation>
    </message>
    <message>
      <source>Table '{table}' has no event to count.</source>
      <translation>У таблиці «{table}» немає подій для врахування.</translation>
    </message>
    <message>
      <source>Table '{table}': columns '{first}' and '{second}' seem to hold the same thing. Remove one, or name the right one {field}.</source>
      <translation>Таблиця «{table}»: схоже, що стовпці «{first}» і «{second}» містять те саме. Вилучіть один або назвіть потрібний {field}.</translation>
    </message>
    <message>
      <source>Table '{table}' is not an events table: it has no column {columns}. Give it the headings name, cause, stops, per_year and hours, or start from 'Draft an events table'.</source>
      <translation>Таблиця «{table}» не є таблицею подій: у ній немає стовпця {columns}. Дайте їй заголовки name, cause, stops, per_year і hours або почніть зі «Скласти чернетку таблиці подій».</translation>
    </message>
    <message>
      <source>Table '{table}': these columns were not used: {names}.</source>
      <translation>Таблиця «{table}»: ці стовпці не використано: {names}.</translation>
    </message>
    <message>
      <source>Enter how many times a year it happens, such as 2, or 0.1 for once in ten years.</source>
      <translation>Введіть, скільки разів на рік це стається, наприклад 2, або 0,1 для одного разу на десять років.</translation>
    </message>
    <message>
      <source>Enter a time of at most a year: in hours, or with its unit, such as 90 min or 2 days.</source>
      <translation>Введіть час не довший за рік: у годинах або з одиницею, наприклад 90 хв чи 2 доби.</translation>
    </message>
    <message>
      <source>Enter exponential or fixed, or leave it empty.</source>
      <translation>Введіть exponential (експоненційний) чи fixed (фіксований) або залиште порожнім.</translation>
    </message>
    <message>
      <source>Enter a chance from 0 to 1, or a percentage such as 10%.</source>
      <translation>Введіть імовірність від 0 до 1 або відсоток, наприклад 10%.</translation>
    </message>
    <message>
      <source>{where}: column stops is empty. Name the sources, pumps or pipes that stop, or delete the row.</source>
      <translation>{where}: стовпець stops порожній. Назвіть джерела, насоси чи труби, що зупиняються, або видаліть рядок.</translation>
    </message>
    <message>
      <source>{where}: column per_year is empty. Enter how many times a year it happens, or 0 to leave it out.</source>
      <translation>{where}: стовпець per_year порожній. Введіть, скільки разів на рік це стається, або 0, щоб не враховувати.</translation>
    </message>
    <message>
      <source>{where}: the duration is missing or 0. Enter the mean hours of one event.</source>
      <translation>{where}: тривалість відсутня або дорівнює 0. Введіть середню тривалість однієї події в годинах.</translation>
    </message>
    <message>
      <source>{where}: {times} times {hours} h is more than a year. Enter the hours of one event.</source>
      <translation>{where}: {times} × {hours} год — це більше за рік. Введіть тривалість однієї події.</translation>
    </message>
    <message>
      <source>Events whose backup starts at once, never fails and never stops, so that they add nothing: {names}. For no backup, leave its three cells empty.</source>
      <translation>Події, резерв яких вмикається одразу, ніколи не відмовляє й не зупиняється, тож вони нічого не додають: {names}. Якщо резерву немає, залиште три його клітинки порожніми.</translation>
    </message>
    <message>
      <source>Events that repeat an earlier row, and are counted again: {names}.</source>
      <translation>Події, що повторюють попередній рядок і враховані ще раз: {names}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/appraisal.py</name>
    <message>
      <source>The network has no sources, so nobody is supplied. Build it again with a source layer.</source>
      <translation>Мережа не має джерел, тож ніхто не отримує води. Побудуйте її знову з шаром джерел.</translation>
    </message>
    <message>
      <source>No customer or pipe is joined to a source. Correct the gaps in the problems layer first.</source>
      <translation>Жоден споживач чи труба не з’єднані з джерелом. Спершу виправте розриви, показані в шарі проблем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/blame.py</name>
    <message>
      <source>No source reaches this point, even in normal operation. The problems layer says why.</source>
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
      <source>Nothing in the network needs repair time. Check the failure rates and repair times.</source>
      <translation>Ніщо в мережі не потребує часу на ремонт. Перевірте інтенсивності відмов і тривалість ремонту.</translation>
    </message>
    <message>
      <source>An approximation: the unequal segments ({count}) are taken as identical units ({alike}) that fail as often in all, with exponential repairs of {hours} h on average, served in turn. The water stays off during a wait.</source>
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
      <source>The ranking of pipes and segments also counts: {causes}. Pairs and valves count only isolation.</source>
      <translation>У рейтингу труб і ремонтних ділянок також враховано: {causes}. Для пар і засувок — лише відключення від джерел.</translation>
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
      <source>Its failures cost an estimated {loss}, mostly through {cause} ({share:.0%}).</source>
      <translation>Її відмови коштують орієнтовно {loss}; головна причина — {cause} ({share:.0%}).</translation>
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
      <source>{cause}: the layers hold only its total, so its events are not ranked. Add it again to see them.</source>
      <translation>{cause}: шари містять лише підсумок, тож події не ранжовано. Щоб побачити їх, додайте цю причину ще раз.</translation>
    </message>
    <message>
      <source>It costs an estimated {loss}. Pipes that cost more: {count}.</source>
      <translation>Коштує орієнтовно {loss}. Труб, що коштують більше: {count}.</translation>
    </message>
    <message>
      <source>Each is the other's alternative route. Cut off only when both are down: {weight}, which costs {loss}.</source>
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
      <source>{amount} ({field})</source>
      <translation>{amount} ({field})</translation>
    </message>
    <message>
      <source>1 customer</source>
      <translation>1 споживача</translation>
    </message>
    <message>
      <source>{count} customers</source>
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
      <source>The diameters in a list of prices must be above 0.</source>
      <translation>Діаметри в переліку цін мають бути більші за 0.</translation>
    </message>
    <message>
      <source>A plan holds at most {limit} measures.</source>
      <translation>План містить щонайбільше {limit} заходів.</translation>
    </message>
    <message>
      <source>The currency must be a short text, such as UAH or €.</source>
      <translation>Валюта має бути коротким текстом, наприклад грн або €.</translation>
    </message>
    <message>
      <source>The share for renewal can't be more than the whole budget.</source>
      <translation>Частка для заміни труб не може перевищувати весь бюджет.</translation>
    </message>
    <message>
      <source>To reserve a share for renewal, give a budget and allow renewals.</source>
      <translation>Щоб зарезервувати частку для заміни труб, задайте бюджет і дозвольте заміни.</translation>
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
    <name>qgis_waterrel/planning/reinforce/areas.py</name>
    <message>
      <source>Pressure zones are taken from field '{field}'.</source>
      <translation>Зони тиску взято з поля «{field}».</translation>
    </message>
    <message>
      <source>No pipe lies in a polygon of layer '{layer}'. Check that it is the right layer, and its CRS.</source>
      <translation>Жодна труба не лежить у полігонах шару «{layer}». Перевірте, чи це потрібний шар, і його систему координат.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/choosing.py</name>
    <message>
      <source>In the model, the fixed measures spoil the pressures in normal operation. Fix fewer.</source>
      <translation>У моделі ухвалені заходи порушують тиски в нормальному режимі роботи. Позначте менше заходів як ухвалені.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/decisions.py</name>
    <message>
      <source>These measures are both fixed and struck out: {keys}. Choose one.</source>
      <translation>Ці заходи водночас ухвалені й викреслені: {keys}. Оберіть щось одне.</translation>
    </message>
    <message>
      <source>The fixed measure '{key}' is not among the candidates. Its pipe may have changed, or the options rule it out. Remove it from the fixed measures.</source>
      <translation>Ухваленого заходу «{key}» немає серед варіантів. Можливо, його труба змінилася або параметри його виключають. Вилучіть його з ухвалених заходів.</translation>
    </message>
    <message>
      <source>The fixed measure '{key}' repeats an earlier one. Remove it.</source>
      <translation>Ухвалений захід «{key}» повторює один із попередніх. Вилучіть його.</translation>
    </message>
    <message>
      <source>The fixed measures cost {cost}. Raise the budget, or fix fewer.</source>
      <translation>Ухвалені заходи коштують {cost}. Збільште бюджет або позначте менше заходів як ухвалені.</translation>
    </message>
    <message>
      <source>These struck-out measures match nothing in this network: {keys}.</source>
      <translation>Ці викреслені заходи не відповідають нічому в цій мережі: {keys}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/layers.py</name>
    <message>
      <source>Pipes {start} and {end} nearly meet on the map. Check on site whether they are joined. If they are not, joining them would save about {loss}.</source>
      <translation>Труби {start} і {end} на карті майже сходяться. Перевірте на місці, чи вони з’єднані. Якщо ні, їх з’єднання заощадило б близько {loss}.</translation>
    </message>
    <message>
      <source>No valve is drawn where pipe {pipe} leaves a source, a station or its pressure zone. Check on site whether there is one. If there is not, fitting it would save about {loss}.</source>
      <translation>Там, де труба {pipe} виходить із джерела, станції або своєї зони тиску, засувку не нанесено. Перевірте на місці, чи вона є. Якщо немає, її встановлення заощадило б близько {loss}.</translation>
    </message>
    <message>
      <source>Closed valves that part two pressure zones, and stay closed: {count}</source>
      <translation>Закриті засувки, що розділяють дві зони тиску й залишаються закритими: {count}</translation>
    </message>
    <message>
      <source>Add {volume} m³ of storage at tank {tank}.</source>
      <translation>Додати {volume} м³ запасу води біля резервуара {tank}.</translation>
    </message>
    <message>
      <source>Install generators ({count}) for {stops}.</source>
      <translation>Встановити генератори ({count}) для: {stops}.</translation>
    </message>
    <message>
      <source>Install a standby pump for {stops}.</source>
      <translation>Встановити резервний насос для: {stops}.</translation>
    </message>
    <message>
      <source>Lay {length} m of {size} mm pipe from pipe {start} to pipe {end}.</source>
      <translation>Прокласти {length} м труби діаметром {size} мм від труби {start} до труби {end}.</translation>
    </message>
    <message>
      <source>New valves on it: {count}.</source>
      <translation>Нових засувок на ній: {count}.</translation>
    </message>
    <message>
      <source>Widen {length} m of pipe to {size} mm: {pipes}.</source>
      <translation>Збільшити діаметр {length} м труб до {size} мм: {pipes}.</translation>
    </message>
    <message>
      <source>Renew {length} m of pipe: {pipes}.</source>
      <translation>Замінити {length} м труб: {pipes}.</translation>
    </message>
    <message>
      <source>Fit two valves on a ring: {pipes}.</source>
      <translation>Встановити дві засувки на кільці: {pipes}.</translation>
    </message>
    <message>
      <source>Fit a {size} mm valve on pipe {pipes}.</source>
      <translation>Встановити засувку діаметром {size} мм на трубі {pipes}.</translation>
    </message>
    <message>
      <source>Fit a valve on pipe {pipes}.</source>
      <translation>Встановити засувку на трубі {pipes}.</translation>
    </message>
    <message>
      <source>It was checked in the model.</source>
      <translation>Її перевірено в моделі.</translation>
    </message>
    <message>
      <source>It saves {loss}.</source>
      <translation>Виграш: {loss}.</translation>
    </message>
    <message>
      <source>By itself it does not lower SAIDI.</source>
      <translation>Сам по собі цей захід не знижує SAIDI.</translation>
    </message>
    <message>
      <source>It avoids {breaks} breaks a year.</source>
      <translation>Відвернених аварій на рік: {breaks}.</translation>
    </message>
    <message>
      <source>Their repairs have a present value of {value}.</source>
      <translation>Приведена вартість їх ліквідації — {value}.</translation>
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
    <name>qgis_waterrel/planning/reinforce/mains.py</name>
    <message>
      <source>Measures go on mains only. Left out: {length} km of services, hydrant leads, drains, fictitious lines and pipes under {size} mm.</source>
      <translation>Заходи пропонуються лише на вуличній мережі та водоводах. Не враховано {length} км вводів, відгалужень до гідрантів, випусків, фіктивних ліній і труб діаметром менше {size} мм.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/plan.py</name>
    <message>
      <source>No measure within the budget lowers SAIDI. Raise it, or allow more kinds of measure.</source>
      <translation>Жоден захід у межах бюджету не знижує SAIDI. Збільште бюджет або дозвольте більше видів заходів.</translation>
    </message>
    <message>
      <source>No measure was found that lowers SAIDI. The log says which candidates were ruled out.</source>
      <translation>Не знайдено жодного заходу, що знижує SAIDI. У журналі вказано, які варіанти виключено.</translation>
    </message>
    <message>
      <source>Measures: {count}, costing {cost}. SAIDI falls from {before} to {after} minutes a year.</source>
      <translation>Заходів: {count}, вартістю {cost}. SAIDI знижується з {before} до {after} хв на рік.</translation>
    </message>
    <message>
      <source>Allow at least one kind of measure.</source>
      <translation>Дозвольте щонайменше один вид заходів.</translation>
    </message>
    <message>
      <source>The layers hold a pressure study of this model, so it is not repeated.</source>
      <translation>Шари містять розрахунок тиску для цієї моделі, тому його не повторено.</translation>
    </message>
    <message>
      <source>The pressure zones of some new pipes are only inferred. Check them, or give the zones or a model.</source>
      <translation>Зони тиску деяких нових труб визначено лише непрямо. Перевірте їх або задайте зони чи модель.</translation>
    </message>
    <message>
      <source>Besides pipe breaks, the plan counts: {causes}.</source>
      <translation>Крім аварій на трубах, план враховує: {causes}.</translation>
    </message>
    <message>
      <source>This plan does not count: {causes}. For it to count them, give the EPANET model.</source>
      <translation>Цей план не враховує: {causes}. Щоб він їх враховував, задайте модель EPANET.</translation>
    </message>
    <message>
      <source>This plan does not count: {causes}. For it to count them, add them to the network without a model.</source>
      <translation>Цей план не враховує: {causes}. Щоб він їх враховував, додайте їх до мережі без моделі.</translation>
    </message>
    <message>
      <source>To let the budget be the limit, leave the number of measures empty.</source>
      <translation>Щоб межею був бюджет, залиште кількість заходів порожньою.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/prices.py</name>
    <message>
      <source>The prices by diameter can't be read from '{text}' on. Give each diameter once, in millimetres, and no thousands separators: 100: 350; 200: 520</source>
      <translation>Ціни за діаметром не вдається прочитати, починаючи з «{text}». Укажіть кожен діаметр один раз, у міліметрах, без роздільників тисяч: 100: 350; 200: 520</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/routes.py</name>
    <message>
      <source>{where}: left out. It must be one line with both ends within {tolerance} m of a supplied main.</source>
      <translation>{where}: не враховано. Це має бути одна лінія, обидва кінці якої лежать не далі {tolerance} м від магістралі з водою.</translation>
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
    <name>qgis_waterrel/planning/reinforce/summary.py</name>
    <message>
      <source>New valve</source>
      <translation>Нова засувка</translation>
    </message>
    <message>
      <source>New pipe</source>
      <translation>Нова труба</translation>
    </message>
    <message>
      <source>Renewal</source>
      <translation>Заміна труб</translation>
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
      <source>Generator</source>
      <translation>Генератор</translation>
    </message>
    <message>
      <source>Standby pump</source>
      <translation>Резервний насос</translation>
    </message>
    <message>
      <source>The list ends at a set number of measures; further ones would save more.</source>
      <translation>Перелік обмежено заданою кількістю заходів; наступні заходи заощадили б більше.</translation>
    </message>
    <message>
      <source>Further measures would save next to nothing.</source>
      <translation>Наступні заходи майже нічого не заощадили б.</translation>
    </message>
    <message>
      <source>The time allowed for the search ended the list; further measures may save more.</source>
      <translation>Перелік обмежив час, відведений на пошук; наступні заходи можуть заощадити більше.</translation>
    </message>
    <message>
      <source>The plan uses the whole budget of {budget}.</source>
      <translation>План використовує весь бюджет у {budget}.</translation>
    </message>
    <message>
      <source>Of the budget of {budget}, {left} is left: too little for another useful measure.</source>
      <translation>З бюджету в {budget} залишається {left}: замало для ще одного корисного заходу.</translation>
    </message>
    <message>
      <source>Of the budget of {budget}, {left} is left: it is kept for renewal, but buys no further job.</source>
      <translation>З бюджету в {budget} залишається {left}: ці кошти зарезервовано для заміни труб, але на ще одну ділянку їх не вистачає.</translation>
    </message>
    <message>
      <source>Of the budget of {budget}, {left} is left, because the number of measures was limited.</source>
      <translation>З бюджету в {budget} залишається {left}, бо кількість заходів було обмежено.</translation>
    </message>
    <message>
      <source>Of the budget of {budget}, {left} is left, because further measures would save next to nothing.</source>
      <translation>З бюджету в {budget} залишається {left}, бо наступні заходи майже нічого не заощадили б.</translation>
    </message>
    <message>
      <source>Of the budget of {budget}, {left} is left, because the time allowed ended the search.</source>
      <translation>З бюджету в {budget} залишається {left}, бо вичерпано час, відведений на пошук.</translation>
    </message>
    <message>
      <source>{kind}: none was chosen. The best would cost {cost} and save {minutes} more minutes a year.</source>
      <translation>{kind}: не обрано жодного заходу. Найкращий коштував би {cost} і заощадив би ще {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>It would avoid {breaks} breaks a year.</source>
      <translation>Відвернених аварій на рік було б {breaks}.</translation>
    </message>
    <message>
      <source>Places to check on site, where the map may lack a joint or a valve: {count}.</source>
      <translation>Місця, які слід перевірити, бо на карті може бракувати з’єднання або засувки: {count}.</translation>
    </message>
    <message>
      <source>by diameter</source>
      <translation>за діаметром</translation>
    </message>
    <message>
      <source>Unit prices: a valve {valve}, a metre of new pipe {new}, a metre renewed {renewed}, each job {job}.</source>
      <translation>Одиничні розцінки: засувка — {valve}, метр нової труби — {new}, метр заміни — {renewed}, підготовка до кожної роботи — {job}.</translation>
    </message>
    <message>
      <source>They are default values, not the utility's own.</source>
      <translation>Це типові значення, а не власні ціни водоканалу.</translation>
    </message>
    <message>
      <source>The repair of a break costs {repair}.</source>
      <translation>Ліквідація однієї аварії коштує {repair}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/survey.py</name>
    <message>
      <source>No new valves are proposed, as the valves that exist are not known. Add a layer of valves.</source>
      <translation>Нові засувки не пропонуються, бо наявні невідомі. Додайте шар засувок.</translation>
    </message>
    <message>
      <source>Candidates: valve sites {sites}, routes for new pipes {routes}, renewal jobs {jobs}.</source>
      <translation>Варіанти: місць для засувок — {sites}, трас нових труб — {routes}, ділянок для заміни — {jobs}.</translation>
    </message>
    <message>
      <source>Proposal {feature} is left out: it joins two pressure zones. Give the zones, or a model.</source>
      <translation>Пропозицію {feature} не враховано: вона з’єднує дві зони тиску. Задайте зони або модель.</translation>
    </message>
    <message>
      <source>Proposal {feature} joins pipes that may lack the capacity to feed each other. Check it in a model.</source>
      <translation>Пропозиція {feature} з’єднує труби, яким може забракнути пропускної здатності, щоб живити одна одну. Перевірте її в моделі.</translation>
    </message>
    <message>
      <source>Routes ruled out: {zones} join two pressure zones, and {thin} lack capacity.</source>
      <translation>Виключені траси: з’єднують дві зони тиску — {zones}, мають недостатню пропускну здатність — {thin}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/planning/reinforce/tables.py</name>
    <message>
      <source>SAIDI (System Average Interruption Duration Index) is the minutes a year without water, per customer.</source>
      <translation>SAIDI (індекс середньої тривалості перерв у системі) — це хвилини на рік без води на одного споживача.</translation>
    </message>
    <message>
      <source>Each saving counts the earlier measures as built.</source>
      <translation>Кожне заощадження обчислено за умови, що попередні заходи виконано.</translation>
    </message>
    <message>
      <source>The gains are estimates.</source>
      <translation>Виграші є оцінками.</translation>
    </message>
    <message>
      <source>Not chosen</source>
      <translation>Не обрано</translation>
    </message>
    <message>
      <source>Valves to open</source>
      <translation>Засувки для відкриття</translation>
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
      <source>Cost so far</source>
      <translation>Вартість наростаючим підсумком</translation>
    </message>
    <message>
      <source>SAIDI saved (minutes a year)</source>
      <translation>Зниження SAIDI (хвилин на рік)</translation>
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
      <source>Do not open {names}: the model gives over 100 m of pressure, or can't be solved.</source>
      <translation>Не відкривайте {names}: модель дає тиск понад 100 м або не розраховується.</translation>
    </message>
    <message>
      <source>Opening {names} would not help: in the model, the pressure stays too low.</source>
      <translation>Відкриття {names} не допоможе: у моделі тиск залишається надто низьким.</translation>
    </message>
    <message>
      <source>In the model, the shut-off starts at hour {start} and lasts {hours} h.</source>
      <translation>У моделі відключення починається о годині {start} і триває {hours} год.</translation>
    </message>
    <message>
      <source>EPANET could not solve all of this shut-off, so more customers may lose water than are listed.</source>
      <translation>EPANET не зміг повністю розрахувати це відключення, тож без води може залишитися більше споживачів, ніж указано.</translation>
    </message>
    <message>
      <source>The model gives {weight} insufficient pressure in normal operation, so it can't judge their supply.</source>
      <translation>У нормальному режимі модель дає недостатній тиск ({weight}), тож оцінити їхнє водопостачання вона не може.</translation>
    </message>
    <message>
      <source>Estimated to stay connected and have no water: {dry}; to have low pressure: {low}.</source>
      <translation>За оцінкою, залишаються під’єднаними й без води: {dry}; з низьким тиском: {low}.</translation>
    </message>
    <message>
      <source>Close valve {name} first, or the water that comes back will run into the repair.</source>
      <translation>Спершу закрийте засувку {name}, інакше вода, що повернеться, потече до місця ремонту.</translation>
    </message>
    <message>
      <source>Open valve {name}. Water comes back to {weight}.</source>
      <translation>Відкрийте засувку {name}. Вода повертається: {weight}.</translation>
    </message>
    <message>
      <source>Open valve {name}.</source>
      <translation>Відкрийте засувку {name}.</translation>
    </message>
    <message>
      <source>Check first that it does not separate two pressure zones.</source>
      <translation>Спершу перевірте, чи не розділяє вона дві зони тиску.</translation>
    </message>
    <message>
      <source>Closed valves to open: {names}. Water then comes back to {weight}.</source>
      <translation>Закриті засувки, які треба відкрити: {names}. Тоді вода повертається: {weight}.</translation>
    </message>
    <message>
      <source>{valve} on pipe {pipe}</source>
      <translation>{valve} на трубі {pipe}</translation>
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
      <source>Valves left out, as their far side loses water too: {count}. That side drains back through them, unless you choose to close them.</source>
      <translation>Пропущено засувок, за якими вода теж зникає: {count}. Звідти вода стікає назад крізь них, якщо ви їх не закриєте.</translation>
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
      <source>No water: no working valve separates it from the repair.</source>
      <translation>Без води: жодна справна засувка не відокремлює від місця ремонту.</translation>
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
      <source>Tank '{id}' runs empty in normal operation. Check its level, inflow and controls.</source>
      <translation>Резервуар «{id}» спорожнюється за нормальної роботи. Перевірте його рівень, приплив і керування.</translation>
    </message>
    <message>
      <source>Tanks that run empty in normal operation: {ids}.</source>
      <translation>Резервуари, що спорожнюються за нормальної роботи: {ids}.</translation>
    </message>
    <message>
      <source>The model has no demand, so no pipe lacks capacity and no tank runs empty. Add demands.</source>
      <translation>У моделі немає водоспоживання, тож жодній трубі не бракує пропускної здатності й жоден резервуар не спорожнюється. Додайте витрати.</translation>
    </message>
    <message>
      <source>EPANET found no balance for {hours} h of normal operation. Those hours are left out.</source>
      <translation>EPANET не знайшов розв'язку для {hours} год нормальної роботи. Ці години не враховано.</translation>
    </message>
    <message>
      <source>Repairs simulated alone: {alone}. Found harmless in groups: {groups}. On dead ends: {dead}.</source>
      <translation>Ремонтів, змодельованих окремо: {alone}. Визнаних нешкідливими в групах: {groups}. На тупиках: {dead}.</translation>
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
      <source>Nodes with insufficient pressure (under {least} m) in normal operation: {count}, with {share} {whom}. Low pressure and empty tanks add no minutes for them, so their results are a lower bound.</source>
      <translation>Вузлів із недостатнім тиском (нижче {least} м) за нормальної роботи: {count}, це {share} {whom}. Низький тиск і порожні резервуари не додають їм хвилин, тож їхні результати є нижньою межею.</translation>
    </message>
    <message>
      <source>Nodes with consumers and over {most} m of pressure: {count} ({ids}). The model may lack a pressure-reducing valve, and would then show too few of them without water.</source>
      <translation>Вузлів зі споживачами й тиском понад {most} м: {count} ({ids}). Можливо, у моделі бракує редукційного клапана; тоді вона надто рідко показує їх без води.</translation>
    </message>
    <message>
      <source>In the model no water can reach node '{id}'. Check the direction of pumps and valves near it.</source>
      <translation>У моделі вода не може дійти до вузла «{id}». Перевірте напрямок насосів і клапанів поблизу.</translation>
    </message>
    <message>
      <source>Node '{id}' never has more than {highest} m in normal operation. Check its elevation and the water levels that feed it.</source>
      <translation>У вузлі «{id}» тиск за нормальної роботи не перевищує {highest} м. Перевірте його позначку та рівні води, з яких він живиться.</translation>
    </message>
    <message>
      <source>Node '{id}' falls from {highest} m to {lowest} m in normal operation. Check the pipes, pumps and tanks that feed it.</source>
      <translation>У вузлі «{id}» тиск за нормальної роботи падає з {highest} м до {lowest} м. Перевірте труби, насоси й резервуари, що його живлять.</translation>
    </message>
    <message>
      <source>At or near node '{id}' the pressure falls to {pressure} m in normal operation. No real pipe passes water there, but the model is allowed to. Check the elevation.</source>
      <translation>У вузлі «{id}» або поблизу нього тиск за нормальної роботи падає до {pressure} м. Справжня труба там води не пропустить, але моделі це дозволено. Перевірте позначку.</translation>
    </message>
    <message>
      <source>High points under {limit} m in normal operation, which still pass water: {count} ({ids}).</source>
      <translation>Високих точок із тиском нижче {limit} м за нормальної роботи, які все ж пропускають воду: {count} ({ids}).</translation>
    </message>
    <message>
      <source>of the pipe length</source>
      <translation>довжини труб</translation>
    </message>
    <message>
      <source>of the demand</source>
      <translation>водоспоживання</translation>
    </message>
    <message>
      <source>of customers</source>
      <translation>споживачів</translation>
    </message>
    <message>
      <source>In normal operation, these would be without water: {ids}.</source>
      <translation>За нормальної роботи без води лишилися б: {ids}.</translation>
    </message>
    <message>
      <source>In normal operation, the pressure would fall under {pressure} m at: {ids}.</source>
      <translation>За нормальної роботи тиск упав би нижче {pressure} м у: {ids}.</translation>
    </message>
    <message>
      <source>In normal operation, the pressure would rise over {pressure} m at: {ids}.</source>
      <translation>За нормальної роботи тиск перевищив би {pressure} м у: {ids}.</translation>
    </message>
    <message>
      <source>In normal operation, these tanks would run empty: {ids}.</source>
      <translation>За нормальної роботи спорожніли б резервуари: {ids}.</translation>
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
      <source>File '{file}': EPANET crashed or hung in normal operation. Check that the model runs in EPANET itself.</source>
      <translation>Файл «{file}»: EPANET аварійно завершився або завис у розрахунку нормальної роботи. Перевірте, чи модель працює в самому EPANET.</translation>
    </message>
    <message>
      <source>File '{file}': EPANET refuses it. Correct this, in EPANET's words: {cause}</source>
      <translation>Файл «{file}»: EPANET його відхиляє. Виправте те, про що він повідомляє: {cause}</translation>
    </message>
    <message>
      <source>File '{file}': in normal operation the model fails its water balance: water appears or disappears. Look for negative demands and flow control valves that force water into a closed part.</source>
      <translation>Файл «{file}»: за нормальної роботи в моделі не сходиться водний баланс: вода з'являється або зникає. Пошукайте від'ємні витрати та регулятори витрати, що нагнітають воду в закриту частину мережі.</translation>
    </message>
    <message>
      <source>File '{file}': EPANET can't balance the model in normal operation, first at hour {hour}.</source>
      <translation>Файл «{file}»: EPANET не може ув'язати модель за нормальної роботи, уперше на годині {hour}.</translation>
    </message>
    <message>
      <source>These links keep opening and closing: {ids}. Check their controls and settings.</source>
      <translation>Ці ланки безперервно відкриваються й закриваються: {ids}. Перевірте їхнє керування та уставки.</translation>
    </message>
    <message>
      <source>Run it in EPANET with pressure-dependent demand and a full status report to see where.</source>
      <translation>Щоб побачити, де саме, запустіть її в EPANET із водоспоживанням, залежним від тиску, і повним звітом про стан.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/pressure/options.py</name>
    <message>
      <source>The pressure for no water ({dry} m) must be above 0, and below the required pressure ({full} m).</source>
      <translation>Тиск, за якого води немає ({dry} м), має бути більшим за 0 і меншим за потрібний тиск ({full} м).</translation>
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
      <source>No water under this pressure (m)</source>
      <translation>Без води за тиску, нижчого від (м)</translation>
    </message>
    <message>
      <source>In metres of water: 10 m is about 1 bar, or 14 psi.</source>
      <translation>У метрах водяного стовпа: 10 м — це приблизно 1 бар, або 14 psi.</translation>
    </message>
    <message>
      <source>Required pressure (m)</source>
      <translation>Потрібний тиск (м)</translation>
    </message>
    <message>
      <source>For pressure-dependent demand: under it, customers draw less, and the time counts as low pressure.</source>
      <translation>Для водоспоживання, залежного від тиску: за нижчого тиску споживачі беруть менше, і цей час рахується як час низького тиску.</translation>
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
    <name>qgis_waterrel/pressure/stops.py</name>
    <message>
      <source>With a model, a stop must last over 0 and at most {most} h.</source>
      <translation>З моделлю зупинка має тривати понад 0 і не більше ніж {most} год.</translation>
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
      <source>Layer '{layer}' holds results from before its rates changed. Compute them again.</source>
      <translation>Шар «{layer}» містить результати, отримані до зміни інтенсивностей відмов. Обчисліть їх знову.</translation>
    </message>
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
      <source>The rates of {length} of pipe are default values. Utilities differ twenty-fold, so use your own break records before you rely on the figures.</source>
      <translation>Інтенсивності відмов для {length} труб є типовими значеннями. Між підприємствами вони різняться у двадцять разів, тому скористайтеся власними записами про аварії, перш ніж покладатися на результати.</translation>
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
      <source>Table '{table}' has no column of rates. Give it the headings material and rate and, if you need them, diameter_from, diameter_to, year_from, year_to and repair_h.</source>
      <translation>У таблиці «{table}» немає стовпця інтенсивностей. Дайте їй заголовки material і rate, а за потреби diameter_from, diameter_to, year_from, year_to і repair_h.</translation>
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
      <source>This tool counts only isolation by pipe breaks. It leaves out: {causes}.</source>
      <translation>Цей інструмент враховує лише відключення від джерел через пошкодження труб. Не враховано: {causes}.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no source, so nothing can be supplied. Build the network with a layer of sources.</source>
      <translation>У шарі «{layer}» немає джерела, тож подавати воду нізвідки. Побудуйте мережу з шаром джерел.</translation>
    </message>
    <message>
      <source>SAIFI {saifi} interruptions a year; SAIDI {saidi} minutes a year; CAIDI {caidi} minutes; ASAI {asai}.</source>
      <translation>SAIFI {saifi} перерв на рік; SAIDI {saidi} хвилин на рік; CAIDI {caidi} хвилин; ASAI {asai}.</translation>
    </message>
    <message>
      <source>Of that SAIDI, {isolation} minutes are isolation by pipe breaks. The rest is estimated. {causes}.</source>
      <translation>Із цього SAIDI {isolation} хв — відключення від джерел через пошкодження труб. Решта — оцінка. {causes}.</translation>
    </message>
    <message>
      <source>These results count only customers who are isolated from every source by a pipe break.</source>
      <translation>Ці результати враховують лише споживачів, яких пошкодження труби відрізає від усіх джерел.</translation>
    </message>
    <message>
      <source>The figures are lower bounds: the true SAIDI may be up to {gap} minutes higher.</source>
      <translation>Це нижні межі: справжній SAIDI може бути вищим щонайбільше на {gap} хв.</translation>
    </message>
    <message>
      <source>There are no consumers, so the indices are weighted by length of pipe.</source>
      <translation>Споживачів немає, тому місця зважено за довжиною труб у метрах.</translation>
    </message>
    <message>
      <source>Never supplied: {share}% of the pipe length.</source>
      <translation>Без зв'язку з джерелом: {share}% довжини труб.</translation>
    </message>
    <message>
      <source>Never supplied: {share}% of customers.</source>
      <translation>Без зв'язку з джерелом: {share}% споживачів.</translation>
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
      <source>Everywhere, the lower and upper bounds are within {gap} minutes a year of each other.</source>
      <translation>Межі для кожного місця різняться не більше ніж на {gap} хвилини на рік.</translation>
    </message>
    <message>
      <source>Everywhere, the lower and upper bounds are within {share} of the value, and {gap} minutes a year of each other. A finer accuracy narrows them further.</source>
      <translation>Межі для кожного місця різняться не більше ніж на {share} його значення й на {gap} хвилини на рік. Вища точність звузить їх іще більше.</translation>
    </message>
    <message>
      <source>The accuracy wanted was not reached: the bounds are up to {gap} minutes a year apart, and within 1% of the value for {share}% of customers (or of pipe length). They are still true. The figures shown are the lower bounds; the field wr_wide marks where they may be over 1% too low.</source>
      <translation>Потрібної точності не досягнуто: межі різняться щонайбільше на {gap} хвилини на рік і лежать у межах 1% значення для {share}% споживачів (або довжини труб). Вони залишаються правильними. Показано нижні межі; поле wr_wide позначає місця, де вони можуть бути занижені більш ніж на 1%.</translation>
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
    <name>qgis_waterrel/reliability/fingerprint.py</name>
    <message>
      <source>links, nodes or their kinds</source>
      <translation>ланки, вузли або їхні типи</translation>
    </message>
    <message>
      <source>lengths</source>
      <translation>довжини</translation>
    </message>
    <message>
      <source>failure rates or repair times</source>
      <translation>інтенсивності відмов або тривалість ремонту</translation>
    </message>
    <message>
      <source>customers or demands</source>
      <translation>споживачі або витрати</translation>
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
      <source>The range estimates the uncertainty of the failure rates, which the proven bounds take as right. It takes the repair times and the pipe layers as right, and a single year can fall far outside it.</source>
      <translation>Діапазон оцінює невизначеність інтенсивностей, на відміну від доведених меж, які стосуються лише обчислень. Тривалості ремонтів і креслення в ньому вважаються правильними, а окремий рік може вийти далеко за нього.</translation>
    </message>
    <message>
      <source>The range is about pipe breaks only. The {minutes} minutes of other causes are taken as right.</source>
      <translation>Діапазон стосується лише пошкоджень труб. {minutes} хв від інших причин вважаються правильними.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/reliability/opening.py</name>
    <message>
      <source>the network or its rates</source>
      <translation>мережа або її інтенсивності відмов</translation>
    </message>
    <message>
      <source>Layers '{links}' and '{nodes}' are from an earlier version, and were not solved again. If you have edited them, assess the network again.</source>
      <translation>Шари «{links}» і «{nodes}» створено ранішою версією, і їх не розраховано заново. Якщо ви їх редагували, оцініть мережу ще раз.</translation>
    </message>
    <message>
      <source>Layers '{links}' and '{nodes}' have changed since their results were computed ({changes}).</source>
      <translation>Шари «{links}» і «{nodes}» змінилися відтоді, як було обчислено їхні результати ({changes}).</translation>
    </message>
    <message>
      <source>Supply was computed again.</source>
      <translation>Подачу води обчислено заново.</translation>
    </message>
    <message>
      <source>The old figures are left out.</source>
      <translation>Старі значення вилучено.</translation>
    </message>
    <message>
      <source>No longer counted, until you add it again: {causes}.</source>
      <translation>Більше не враховано, доки ви не додасте знову: {causes}.</translation>
    </message>
    <message>
      <source>The simulated figures are left out.</source>
      <translation>Результати моделювання вилучено.</translation>
    </message>
    <message>
      <source>Layers '{links}' and '{nodes}' have changed since their segments were found, so that was done again.</source>
      <translation>Шари «{links}» і «{nodes}» змінилися відтоді, як було знайдено ремонтні ділянки, тож їх знайдено заново.</translation>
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
    <name>qgis_waterrel/reliability/stored.py</name>
    <message>
      <source>the two layers do not hold the same results</source>
      <translation>два шари містять різні результати</translation>
    </message>
    <message>
      <source>fields that an added cause depends on</source>
      <translation>поля, від яких залежить додана причина</translation>
    </message>
    <message>
      <source>fields that hold results</source>
      <translation>поля з результатами</translation>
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
      <source>The consumers in layer '{layer}' are not those that the nodes hold, so each district counts the customers at its nodes. Assess the network again to count them where they stand.</source>
      <translation>Споживачі в шарі «{layer}» не ті, що записані у вузлах, тому кожен район враховує споживачів своїх вузлів. Оцініть мережу ще раз, щоб врахувати їх там, де вони розташовані.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/assessment.py</name>
    <message>
      <source>Give the report's date as a datetime.date.</source>
      <translation>Задайте дату звіту як datetime.date.</translation>
    </message>
    <message>
      <source>The zones, polynomials and ranked valves are from before the edit, so the report computes its own, with the default options. It leaves out the questions about the data.</source>
      <translation>Зони, поліноми й рейтинг засувок отримано до редагування, тому звіт обчислює власні, з типовими параметрами. Запитання щодо даних до нього не ввійшли.</translation>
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
      <source>Technical annex</source>
      <translation>Технічний додаток</translation>
    </message>
    <message>
      <source>Before and after</source>
      <translation>До і після</translation>
    </message>
    <message>
      <source>The plan in layer '{layer}' was made for other results, so the report leaves it out. Plan again.</source>
      <translation>План у шарі «{layer}» складено для інших результатів, тому до звіту він не ввійшов. Складіть план ще раз.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/blackout.py</name>
    <message>
      <source>Water supply in a blackout</source>
      <translation>Водопостачання під час відключень електроенергії</translation>
    </message>
    <message>
      <source>hours without water on the worst day, on average</source>
      <translation>годин без води в найгіршу добу, у середньому</translation>
    </message>
    <message>
      <source>of customers lose water</source>
      <translation>споживачів втрачають воду</translation>
    </message>
    <message>
      <source>hours a day for the worst served</source>
      <translation>годин на добу для найгірше забезпечених</translation>
    </message>
    <message>
      <source>hours on average with the generators</source>
      <translation>годин у середньому з генераторами</translation>
    </message>
    <message>
      <source>With no generators. Each pipe shows the mean of its two ends.</source>
      <translation>Без генераторів. Для кожної труби показано середнє двох її кінців.</translation>
    </message>
    <message>
      <source>Customers without water, hour by hour.</source>
      <translation>Споживачі без води, година за годиною.</translation>
    </message>
    <message>
      <source>Pressure zone</source>
      <translation>Зона тиску</translation>
    </message>
    <message>
      <source>When at least {share} of an area's customers have water on its worst day, with no generators. The times are estimates, rounded to the quarter of an hour on the safe side.</source>
      <translation>Коли воду мають щонайменше {share} споживачів території в її найгіршу добу, без генераторів. Час є оцінкою, округленою до чверті години із запасом.</translation>
    </message>
    <message>
      <source>Customers who lose water</source>
      <translation>Споживачі, що втрачають воду</translation>
    </message>
    <message>
      <source>Average hours without water</source>
      <translation>У середньому годин без води</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Черга</translation>
    </message>
    <message>
      <source>Pumps or source</source>
      <translation>Насоси або джерело</translation>
    </message>
    <message>
      <source>Hours a day left</source>
      <translation>Лишається годин на добу</translation>
    </message>
    <message>
      <source>Each row counts the generators above it. Hours are for the average customer.</source>
      <translation>Кожен рядок ураховує генератори над ним. Години подано для середнього споживача.</translation>
    </message>
    <message>
      <source>A generator that saves nothing alone is needed by a later one.</source>
      <translation>Генератор, який сам нічого не дає, потрібен для одного з наступних.</translation>
    </message>
    <message>
      <source>Every set of this many stations was tried.</source>
      <translation>Перевірено кожен набір із такої кількості станцій.</translation>
    </message>
    <message>
      <source>There are too many sets of stations to try them all, so a slightly better one may exist.</source>
      <translation>Наборів станцій забагато, щоб перевірити всі, тож може існувати трохи кращий.</translation>
    </message>
    <message>
      <source>The power is the most that the pumps draw while the grid is off, at an efficiency of {percent}%. Starting a motor takes more, so ask the supplier for the generator's rating.</source>
      <translation>Потужність — це найбільше, що споживають насоси, поки немає живлення від мережі, за ККД {percent}%. Пуск двигуна потребує більше, тож номінал генератора уточніть у постачальника.</translation>
    </message>
    <message>
      <source>With the generators.</source>
      <translation>З генераторами.</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Резервуар</translation>
    </message>
    <message>
      <source>First empty</source>
      <translation>Уперше порожній</translation>
    </message>
    <message>
      <source>Lowest level</source>
      <translation>Найнижчий рівень</translation>
    </message>
    <message>
      <source>Lowest level with generators</source>
      <translation>Найнижчий рівень з генераторами</translation>
    </message>
    <message>
      <source>Tanks with a chart: {shown} of {total}.</source>
      <translation>Резервуарів із графіком: {shown} із {total}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Припущення</translation>
    </message>
    <message>
      <source>The figures come from a hydraulic model, and are no better than that model.</source>
      <translation>Показники отримано з гідравлічної моделі, і вони не точніші за неї.</translation>
    </message>
    <message>
      <source>A customer is without water under {metres} m of pressure at the main.</source>
      <translation>Споживач залишається без води, коли тиск у магістралі нижчий за {metres} м.</translation>
    </message>
    <message>
      <source>The first day begins with the model's own tank levels. Days of blackout: {days}.</source>
      <translation>Перша доба починається з рівнів у баках, заданих у моделі. Діб із відключеннями: {days}.</translation>
    </message>
    <message>
      <source>When the power returns, each pump does what its controls then ask. Empty pipes refill at once.</source>
      <translation>Коли живлення повертається, кожен насос робить те, чого тоді вимагає його керування. Порожні труби наповнюються миттєво.</translation>
    </message>
    <message>
      <source>Demand keeps its usual pattern. If people store water before each cut, tanks will empty sooner.</source>
      <translation>Водоспоживання зберігає звичайний графік. Якщо люди запасають воду перед кожним відключенням, баки спорожніють раніше.</translation>
    </message>
    <message>
      <source>A generator starts at once, and does not fail.</source>
      <translation>Генератор запускається миттєво й не відмовляє.</translation>
    </message>
    <message>
      <source>Customers without water (%)</source>
      <translation>Споживачі без води (%)</translation>
    </message>
    <message>
      <source>No generators</source>
      <translation>Без генераторів</translation>
    </message>
    <message>
      <source>With generators</source>
      <translation>З генераторами</translation>
    </message>
    <message>
      <source>Depth of usable water (m)</source>
      <translation>Глибина корисного об'єму (м)</translation>
    </message>
    <message>
      <source>Hours since the start of the first day</source>
      <translation>Годин від початку першої доби</translation>
    </message>
    <message>
      <source>day {day}, {time}</source>
      <translation>доба {day}, {time}</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/causes.py</name>
    <message>
      <source>Each figure is rounded on its own.</source>
      <translation>Кожне число округлено окремо.</translation>
    </message>
    <message>
      <source>This counts only isolation from every source while a break is repaired.</source>
      <translation>Враховано лише відключення від усіх джерел на час ремонту пориву.</translation>
    </message>
    <message>
      <source>Minutes a year</source>
      <translation>Хвилин на рік</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Частка</translation>
    </message>
    <message>
      <source>A negative figure is time saved.</source>
      <translation>Від'ємне число — це заощаджений час.</translation>
    </message>
    <message>
      <source>Each cause on the map</source>
      <translation>Кожна причина на карті</translation>
    </message>
    <message>
      <source>Each is an estimate, counted one event at a time, and added to the isolation by pipe breaks.</source>
      <translation>Кожна з них — оцінка, обчислена для кожної події окремо й додана до відключень через пориви труб.</translation>
    </message>
    <message>
      <source>{cause}: {minutes} minutes a year on average.</source>
      <translation>{cause}: у середньому {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>The worst events</source>
      <translation>Найтяжчі події</translation>
    </message>
    <message>
      <source>Times a year</source>
      <translation>Разів на рік</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/caveats.py</name>
    <message>
      <source>The utility's data</source>
      <translation>Дані водоканалу</translation>
    </message>
    <message>
      <source>The utility's table of rates</source>
      <translation>Таблиця водоканалу</translation>
    </message>
    <message>
      <source>Default value for the material</source>
      <translation>Типове значення для матеріалу</translation>
    </message>
    <message>
      <source>One assumed value</source>
      <translation>Одне прийняте значення</translation>
    </message>
    <message>
      <source>Fitted to break records</source>
      <translation>За журналом поривів</translation>
    </message>
    <message>
      <source>These figures are for the network as it would be after the plan, and not as it is today.</source>
      <translation>Ці цифри стосуються мережі, якою вона буде після виконання плану, а не теперішньої.</translation>
    </message>
    <message>
      <source>The figures describe only {share} {whom}. The rest have no path to a source in the data, which usually means that a source or a connection is missing from the map.</source>
      <translation>Показники описують лише {share} {whom}. Решта за даними не має зв'язку з джерелом: зазвичай це означає, що на карті бракує джерела або з'єднання.</translation>
    </message>
    <message>
      <source>The failure rates are mostly default values from other utilities, not local records. The figures are fit to compare places and measures, but are not a forecast.</source>
      <translation>Інтенсивності відмов здебільшого типові, зі статистики інших водоканалів, а не з місцевих записів. За цими показниками можна порівнювати місця й заходи, але вони не є прогнозом.</translation>
    </message>
    <message>
      <source>How often some events happen, and how long they last, are default values.</source>
      <translation>Частота й тривалість деяких подій — типові значення.</translation>
    </message>
    <message>
      <source>Open questions about the data that could change the figures: {count}.</source>
      <translation>Відкритих запитань щодо даних, які можуть змінити показники: {count}.</translation>
    </message>
    <message>
      <source>Readings of the data that nobody has confirmed: {count}.</source>
      <translation>Ніким не підтверджених тлумачень даних: {count}.</translation>
    </message>
    <message>
      <source>The part 'How sure it is' lists what was assumed.</source>
      <translation>Припущення перелічено в розділі «Певність результатів».</translation>
    </message>
    <message>
      <source>How sure it is</source>
      <translation>Певність результатів</translation>
    </message>
    <message>
      <source>Open questions about the data</source>
      <translation>Відкриті запитання щодо даних</translation>
    </message>
    <message>
      <source>Minutes a year: now → if so</source>
      <translation>Хвилин на рік: тепер → якщо так</translation>
    </message>
    <message>
      <source>These minutes count only isolation by pipe breaks.</source>
      <translation>Ці хвилини враховують лише відключення через пориви труб.</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Прийняті припущення</translation>
    </message>
    <message>
      <source>Read from the data, and not confirmed</source>
      <translation>Прийнято за даними, але не підтверджено</translation>
    </message>
    <message>
      <source>One valve in ten stuck is a well-kept network: in Baltimore, 60% of valves worked when first surveyed, and 90% after ten years of upkeep (Espinosa and Wilson, WaterWorld). The average with stuck valves is an estimate, which counts the wider shut-offs one at a time.</source>
      <translation>Одна несправна засувка з десяти — це доглянута мережа: у Балтиморі під час першого обстеження працювало 60% засувок, а після десяти років обслуговування — 90% (Espinosa, Wilson, WaterWorld). Середнє з несправними засувками є оцінкою, що враховує розширені відключення по одному.</translation>
    </message>
    <message>
      <source>Segments fail independently, and a crew is always free. Any number of simultaneous failures is counted: on these assumptions the time with no path to a source is {minutes} minutes a year, and the calculation is proven to miss at most {gap}. That says nothing of how right the rates and the drawing are.</source>
      <translation>Ремонтні ділянки відмовляють незалежно, а бригада завжди вільна. Враховано будь-яку кількість одночасних відмов: за цих припущень час без шляху до джерела становить {minutes} хв на рік, і доведено, що розрахунок недолічує щонайбільше {gap}. Це нічого не каже про правильність інтенсивностей і креслення.</translation>
    </message>
    <message>
      <source>No likely range can be given, because it is not known how sure the failure rates are.</source>
      <translation>Імовірного діапазону подати не можна, бо невідомо, наскільки певні інтенсивності відмов.</translation>
    </message>
    <message>
      <source>Allowing for the uncertain failure rates, the average is {range} minutes.</source>
      <translation>З огляду на непевність інтенсивностей відмов середнє становить {range} хв.</translation>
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
      <source>The figures are calculated from the map of the network. They are averages over many years.</source>
      <translation>Показники обчислено за картою мережі. Це середні значення за багато років.</translation>
    </message>
    <message>
      <source>Pressure could not be counted: no usable hydraulic model could be made from the data.</source>
      <translation>Тиск врахувати не вдалося: з цих даних не вийшло придатної гідравлічної моделі.</translation>
    </message>
    <message>
      <source>If one valve in ten won't close when needed, the average is about {minutes} minutes.</source>
      <translation>Якщо кожна десята засувка не закриється, коли треба, середнє становитиме близько {minutes} хв.</translation>
    </message>
    <message>
      <source>Left out, because the data gives them no path to a source: {share} {whom}.</source>
      <translation>Не враховано, бо за даними немає зв'язку з джерелом: {share} {whom}.</translation>
    </message>
    <message>
      <source>The network was edited after it was assessed, so these figures were calculated again.</source>
      <translation>Після оцінювання мережу редагували, тому ці показники обчислено заново.</translation>
    </message>
    <message>
      <source>The failure rates of {share} of the pipe are default values from other utilities' statistics. Utilities differ twenty-fold.</source>
      <translation>Для {share} труб узято типові інтенсивності відмов зі статистики інших водоканалів. Водоканали різняться до двадцяти разів.</translation>
    </message>
    <message>
      <source>The failure rates are default values from other utilities' statistics. Utilities differ twenty-fold.</source>
      <translation>Узято типові інтенсивності відмов зі статистики інших водоканалів. Водоканали різняться до двадцяти разів.</translation>
    </message>
    <message>
      <source>A repair shuts off all the pipe between the nearest working valves, and a crew is always free.</source>
      <translation>На час ремонту відключають усі труби між найближчими справними засувками; вільна бригада є завжди.</translation>
    </message>
    <message>
      <source>No valves were given, so each link is taken to be shut off alone. This is optimistic.</source>
      <translation>Засувок не задано, тому вважається, що кожна ланка відключається окремо. Це оптимістична оцінка.</translation>
    </message>
    <message>
      <source>No customers were given, so each metre of pipe counts alike in the averages.</source>
      <translation>Споживачів не задано, тому в середніх значеннях кожен метр труби важить однаково.</translation>
    </message>
    <message>
      <source>More are in the annex: {count}.</source>
      <translation>Ще в додатку: {count}.</translation>
    </message>
    <message>
      <source>The water is taken to be off for {hours} h in each repair.</source>
      <translation>Прийнято, що під час кожного ремонту води немає {hours} год.</translation>
    </message>
    <message>
      <source>The water is taken to be off for {least} to {most} h in a repair.</source>
      <translation>Прийнято, що під час ремонту води немає від {least} до {most} год.</translation>
    </message>
    <message>
      <source>Pipe (km)</source>
      <translation>Труби (км)</translation>
    </message>
    <message>
      <source>Breaks a year</source>
      <translation>Поривів на рік</translation>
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
      <source>Both figures include an estimate for: {causes}.</source>
      <translation>Обидва значення містять оцінку для таких причин: {causes}.</translation>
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
      <source>No path to a source</source>
      <translation>Без зв'язку з джерелом</translation>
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
      <source>The change by cause</source>
      <translation>Зміна за причинами</translation>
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
      <source>Counted in only one of the two runs, and so left out of both: {causes}.</source>
      <translation>Враховано лише в одному з двох розрахунків, тому вилучено з обох: {causes}.</translation>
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
      <source>The share that is never supplied was {before} and is now {after}, so the two averages do not cover quite the same customers.</source>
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
    <name>qgis_waterrel/report/data_quality.py</name>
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
      <source>Data quality</source>
      <translation>Якість даних</translation>
    </message>
    <message>
      <source>What should be corrected first?</source>
      <translation>Що виправити насамперед?</translation>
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
      <source>To correct first</source>
      <translation>Виправити насамперед</translation>
    </message>
    <message>
      <source>Further assumptions</source>
      <translation>Інші припущення</translation>
    </message>
    <message>
      <source>The problems layer shows each of them on the map.</source>
      <translation>Шар проблем показує кожну з них на карті.</translation>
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
      <source>Correct the data before relying on the figures: much of it is not joined to a source.</source>
      <translation>Виправте дані, перш ніж покладатися на показники: значна частина мережі не з'єднана з джерелом.</translation>
    </message>
    <message>
      <source>Answer the questions above.</source>
      <translation>Дайте відповідь на запитання вище.</translation>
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
      <source>Nothing serious was found.</source>
      <translation>Нічого серйозного не виявлено.</translation>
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
  </context>
  <context>
    <name>qgis_waterrel/report/distributions.py</name>
    <message>
      <source>Which probability distribution fits the values?</source>
      <translation>Який закон розподілу відповідає значенням?</translation>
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
      <source>Some times are still running, so the mean and σ are those of the best-fitting distribution.</source>
      <translation>Деякі проміжки часу ще тривають, тож середнє й σ узято з найкращого закону розподілу.</translation>
    </message>
    <message>
      <source>ΔAIC is how far a fit lies behind the best by Akaike's criterion; under 2 means little. D is Kolmogorov's largest gap between the sample and the distribution.</source>
      <translation>ΔAIC показує відставання від найкращого закону за критерієм Акаіке; менше за 2 мало що означає. D — найбільше відхилення між вибіркою й законом розподілу за Колмогоровим.</translation>
    </message>
    <message>
      <source>The classical critical value of D is {critical}. It is too lenient, because each was fitted to this same sample. The bootstrap p-value allows for that, and decides the last column.</source>
      <translation>Класичне критичне значення D дорівнює {critical}. Воно надто поблажливе, бо кожен закон підібрано за цією самою вибіркою. Бутстреп-p-значення це враховує й визначає останній стовпець.</translation>
    </message>
    <message>
      <source>The histogram and the fitted density.</source>
      <translation>Гістограма й підібрана щільність.</translation>
    </message>
    <message>
      <source>Probability paper: the points lie on a line if the distribution fits.</source>
      <translation>Імовірнісна сітка: якщо закон розподілу підходить, точки лежать на прямій.</translation>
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
      <source>Share by the distribution</source>
      <translation>Частка за законом розподілу</translation>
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
    <name>qgis_waterrel/report/districts.py</name>
    <message>
      <source>Who is served worst</source>
      <translation>Де водопостачання найгірше</translation>
    </message>
    <message>
      <source>Each district is coloured by its average. The numbers are those of the last table.</source>
      <translation>Колір району відповідає його середньому значенню. Номери — з останньої таблиці.</translation>
    </message>
    <message>
      <source>The numbers are those of the table.</source>
      <translation>Номери — з таблиці.</translation>
    </message>
    <message>
      <source>Worst-served streets</source>
      <translation>Найгірші вулиці</translation>
    </message>
    <message>
      <source>Worst-served areas</source>
      <translation>Найгірші місця</translation>
    </message>
    <message>
      <source>The districts, the greatest loss first</source>
      <translation>Райони, від найбільших втрат</translation>
    </message>
    <message>
      <source>Interruptions</source>
      <translation>Перерви</translation>
    </message>
    <message>
      <source>The worst-served streets</source>
      <translation>Вулиці з найгіршим водопостачанням</translation>
    </message>
    <message>
      <source>The worst-served areas</source>
      <translation>Місця з найгіршим водопостачанням</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/doubts.py</name>
    <message>
      <source>More questions are in the problems layer: {count}.</source>
      <translation>Інші запитання є в шарі проблем: {count}.</translation>
    </message>
    <message>
      <source>The minutes in this box count only customers who are isolated from every source.</source>
      <translation>Хвилини в цій рамці враховують лише споживачів, відрізаних від усіх джерел.</translation>
    </message>
    <message>
      <source>Answer these questions before you quote the figures. Each could change them by over 10%.</source>
      <translation>Дайте відповідь на ці запитання, перш ніж наводити результати. Кожне може змінити їх більш ніж на 10%.</translation>
    </message>
    <message>
      <source>Data check</source>
      <translation>Перевірка даних</translation>
    </message>
    <message>
      <source>minutes a year without water, as the data is read now</source>
      <translation>хвилин на рік без води за теперішнього прочитання даних</translation>
    </message>
    <message>
      <source>minutes with all the likely answers</source>
      <translation>хвилин з усіма ймовірними відповідями</translation>
    </message>
    <message>
      <source>has a path to a source now</source>
      <translation>зараз має шлях до джерела</translation>
    </message>
    <message>
      <source>Open a question to see its details, and what to set if the answer is Yes.</source>
      <translation>Відкрийте запитання, щоб побачити подробиці й те, що слід задати за відповіді «так».</translation>
    </message>
    <message>
      <source>The figures are SAIDI (System Average Interruption Duration Index) in minutes a year, now and with a Yes. Each is computed alone, counting only customers who are isolated, so they do not add up.</source>
      <translation>Числа — це SAIDI (індекс середньої тривалості перерв у водопостачанні) у хвилинах на рік: зараз і за відповіді «так». Кожне обчислено окремо й лише для відрізаних споживачів, тому вони не додаються.</translation>
    </message>
    <message>
      <source>Answer these first</source>
      <translation>Спершу дайте відповідь на ці</translation>
    </message>
    <message>
      <source>Smaller effects</source>
      <translation>Менший вплив</translation>
    </message>
    <message>
      <source>Unlikely, shown for comparison</source>
      <translation>Малоймовірні, для порівняння</translation>
    </message>
    <message>
      <source>If so, SAIDI is {after} minutes a year.</source>
      <translation>Якщо так, SAIDI становить {after} хв на рік.</translation>
    </message>
    <message>
      <source>If so, SAIDI goes from {before} to {after} minutes a year.</source>
      <translation>Якщо так, SAIDI змінюється з {before} на {after} хв на рік.</translation>
    </message>
    <message>
      <source>up to {minutes} min</source>
      <translation>до {minutes} хв</translation>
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
      <source>All rates are per km a year. The observed rate is breaks over exposure, with its Poisson interval. The fitted rate of a cohort with few records is moved toward that of its wider group, so none gets 0.</source>
      <translation>Усі інтенсивності — на км за рік. Спостережена інтенсивність — це пошкодження, поділені на обсяг спостережень, із пуассонівським інтервалом. Оцінену інтенсивність групи з малою кількістю записів наближено до інтенсивності ширшої групи, тож жодна не отримує 0.</translation>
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
      <source>Only pipes laid before the later years take part. Their breaks in those years: {breaks}; predicted: {predicted}, and 9 times in 10 from {low} to {high}.</source>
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
      <source>How reliable is it?</source>
      <translation>Наскільки надійна подача води?</translation>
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
      <source>No measures were costed. The places to look at first are the costliest repairs, marked on the map.</source>
      <translation>Вартість заходів не оцінювали. Насамперед варто розглянути позначені на карті місця, де ремонти коштують найбільше часу без води.</translation>
    </message>
    <message>
      <source>What should be done first?</source>
      <translation>Що зробити насамперед?</translation>
    </message>
    <message>
      <source>How sure is that?</source>
      <translation>Наскільки це певно?</translation>
    </message>
    <message>
      <source>System average interruption duration index (minutes a year)</source>
      <translation>Індекс середньої тривалості перерв у системі (хвилин на рік)</translation>
    </message>
    <message>
      <source>System average interruption frequency index (interruptions a year)</source>
      <translation>Індекс середньої частоти перерв у системі (перерв на рік)</translation>
    </message>
    <message>
      <source>Customer average interruption duration index (hours), which follows the repair times assumed</source>
      <translation>Індекс середньої тривалості однієї перерви (годин); випливає з прийнятої тривалості ремонтів</translation>
    </message>
    <message>
      <source>Average service availability index (share of the time with water)</source>
      <translation>Індекс середньої готовності водопостачання (частка часу з водою)</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>Показник</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Зміст</translation>
    </message>
    <message>
      <source>The reliability indices</source>
      <translation>Показники надійності</translation>
    </message>
    <message>
      <source>pipe breaks to expect in a year</source>
      <translation>поривів труб очікується за рік</translation>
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
      <source>minutes without water a year, on average</source>
      <translation>хвилин без води на рік у середньому</translation>
    </message>
    <message>
      <source>{whom}: left out, with no path to a source in the data</source>
      <translation>{whom} не враховано: за даними немає зв'язку з джерелом</translation>
    </message>
    <message>
      <source>interruptions a year</source>
      <translation>перерв на рік</translation>
    </message>
    <message>
      <source>years between interruptions, on average</source>
      <translation>років між перервами в середньому</translation>
    </message>
    <message>
      <source>minutes a year, with measures that cost {cost}</source>
      <translation>хвилин на рік завдяки заходам вартістю {cost}</translation>
    </message>
    <message>
      <source>at default prices</source>
      <translation>за типовими цінами</translation>
    </message>
    <message>
      <source>On average, a point on the network is without water for {minutes} minutes a year.</source>
      <translation>У середньому точка мережі залишається без води {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>On average, a customer is without water for {minutes} minutes a year.</source>
      <translation>У середньому споживач залишається без води {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Engineers call this the system average interruption duration index, SAIDI.</source>
      <translation>Інженери називають це індексом середньої тривалості перерв у системі, SAIDI.</translation>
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
      <source>Supply is not known, because nothing that counts is joined to a source.</source>
      <translation>Подача води невідома, бо ніщо з того, що враховується, не з'єднано з джерелом.</translation>
    </message>
    <message>
      <source>Supply is not known, because no sources were given.</source>
      <translation>Подача води невідома, бо не задано джерел.</translation>
    </message>
    <message>
      <source>Pipe breaks to expect in a year: {count}.</source>
      <translation>Очікувана кількість поривів труб за рік: {count}.</translation>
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
      <source>For the worst-served tenth {whom} it is {least} minutes a year or more, up to {most}.</source>
      <translation>Для десятої частини {whom} з найгіршим водопостачанням це {least} хв на рік або більше, до {most}.</translation>
    </message>
    <message>
      <source>The worst-served streets: {streets}.</source>
      <translation>Вулиці з найгіршим водопостачанням: {streets}.</translation>
    </message>
    <message>
      <source>Of all the time without water, {share} falls in {area} ({weight}), at {minutes} minutes a year.</source>
      <translation>З усього часу без води {share} — у {area} ({weight}), де середнє становить {minutes} хв на рік.</translation>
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
      <source>east</source>
      <translation>схід</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>північний схід</translation>
    </message>
    <message>
      <source>north</source>
      <translation>північ</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>північний захід</translation>
    </message>
    <message>
      <source>west</source>
      <translation>захід</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>південний захід</translation>
    </message>
    <message>
      <source>south</source>
      <translation>південь</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>південний схід</translation>
    </message>
    <message>
      <source>feature {id}</source>
      <translation>об'єкт {id}</translation>
    </message>
    <message>
      <source>around pipe {name}</source>
      <translation>біля труби {name}</translation>
    </message>
    <message>
      <source>centre</source>
      <translation>центр</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/outage_log.py</name>
    <message>
      <source>Recorded interruptions</source>
      <translation>Зареєстровані перерви</translation>
    </message>
    <message>
      <source>The same, without planned work</source>
      <translation>Те саме без планових робіт</translation>
    </message>
    <message>
      <source>Interruptions a year for each customer (SAIFI)</source>
      <translation>Перерв на рік на одного споживача (SAIFI)</translation>
    </message>
    <message>
      <source>The number, the length and the size of the interruptions show no gap that chance could not explain.</source>
      <translation>У кількості, тривалості й розмірі перерв немає розбіжності, яку не пояснювала б випадковість.</translation>
    </message>
    <message>
      <source>Check before you quote these results</source>
      <translation>Перевірте, перш ніж наводити ці результати</translation>
    </message>
    <message>
      <source>Customers in each</source>
      <translation>Споживачів в одній</translation>
    </message>
    <message>
      <source>Hours for each customer</source>
      <translation>Годин на споживача</translation>
    </message>
    <message>
      <source>Recorded SAIDI</source>
      <translation>Фактичний SAIDI</translation>
    </message>
    <message>
      <source>Predicted SAIDI</source>
      <translation>Прогнозний SAIDI</translation>
    </message>
    <message>
      <source>Range by chance (95%)</source>
      <translation>Випадковий розкид (95%)</translation>
    </message>
    <message>
      <source>Record and prediction</source>
      <translation>Факт і прогноз</translation>
    </message>
    <message>
      <source>Each pair is the record, and then the prediction.</source>
      <translation>У кожній парі спершу факт, потім прогноз.</translation>
    </message>
    <message>
      <source>The range shows only the chance in a record of this length, not any uncertainty of the rates.</source>
      <translation>Розкид показує лише випадковість у журналі такої тривалості, а не невизначеність інтенсивностей.</translation>
    </message>
    <message>
      <source>In the log, but not predicted by the network: {causes}.</source>
      <translation>Є в журналі, але не прогнозується мережею: {causes}.</translation>
    </message>
    <message>
      <source>Customers cut off, pipe by pipe</source>
      <translation>Відключені споживачі за трубами</translation>
    </message>
    <message>
      <source>The network cuts off about the recorded customers in {same} interruptions, more in {more}, and fewer in {fewer}.</source>
      <translation>Перерв, у яких мережа відключає приблизно стільки споживачів, як у журналі: {same}; більше: {more}; менше: {fewer}.</translation>
    </message>
    <message>
      <source>Above the line, valves may be missing from the layers. Below it, they may be stuck.</source>
      <translation>Над лінією у шарах може бракувати засувок. Під нею вони можуть бути заклинені.</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Труба</translation>
    </message>
    <message>
      <source>Recorded</source>
      <translation>Факт</translation>
    </message>
    <message>
      <source>Predicted</source>
      <translation>Прогноз</translation>
    </message>
    <message>
      <source>The largest differences: check the valves here first</source>
      <translation>Найбільші розбіжності: спершу перевірте засувки тут</translation>
    </message>
    <message>
      <source>Year by year</source>
      <translation>За роками</translation>
    </message>
    <message>
      <source>A year that the log covers only in part is scaled to a whole one.</source>
      <translation>Рік, який журнал охоплює лише частково, перераховано на повний.</translation>
    </message>
    <message>
      <source>Each row is what the interruptions in that district add to the indices of the whole network.</source>
      <translation>Кожен рядок показує, що перерви в цьому районі додають до показників усієї мережі.</translation>
    </message>
    <message>
      <source>Only breaks and planned work are compared, by where the pipe lies.</source>
      <translation>Порівнюються лише пошкодження та планові роботи, за розташуванням труби.</translation>
    </message>
    <message>
      <source>Inputs that the log implies</source>
      <translation>Вхідні дані за журналом</translation>
    </message>
    <message>
      <source>Shut-offs a year</source>
      <translation>Відключень на рік</translation>
    </message>
    <message>
      <source>Per km a year</source>
      <translation>На км за рік</translation>
    </message>
    <message>
      <source>Mean hours</source>
      <translation>Середнє, год</translation>
    </message>
    <message>
      <source>Median hours</source>
      <translation>Медіана, год</translation>
    </message>
    <message>
      <source>Enter the planned rate and the mean hours in 'Add planned work, events and switching'.</source>
      <translation>Введіть частоту планових робіт і середні години в інструменті «Додати планові роботи, події та перемикання».</translation>
    </message>
    <message>
      <source>For rates per km, give the network or the km of pipe.</source>
      <translation>Для частот на км задайте мережу або довжину труб.</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Подія</translation>
    </message>
    <message>
      <source>What stops</source>
      <translation>Що зупиняється</translation>
    </message>
    <message>
      <source>How the log was read</source>
      <translation>Як прочитано журнал</translation>
    </message>
    <message>
      <source>Duration (h)</source>
      <translation>Тривалість (год)</translation>
    </message>
    <message>
      <source>The largest interruptions</source>
      <translation>Найбільші перерви</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/overview.py</name>
    <message>
      <source>Where the water goes off</source>
      <translation>Де зникає вода</translation>
    </message>
    <message>
      <source>Where pipes break</source>
      <translation>Де рвуться труби</translation>
    </message>
    <message>
      <source>How long the customers along each pipe are without water in an average year.</source>
      <translation>Скільки часу в середньому за рік залишаються без води споживачі вздовж кожної труби.</translation>
    </message>
    <message>
      <source>With no valves, a pipe's own repairs colour it on the map, but spare the nodes at its ends.</source>
      <translation>Без засувок власні ремонти труби впливають на її колір на карті, але не відключають вузлів на її кінцях.</translation>
    </message>
    <message>
      <source>How prone each pipe is to fail.</source>
      <translation>Наскільки кожна труба схильна до відмов.</translation>
    </message>
    <message>
      <source>A B C D E</source>
      <translation>А Б В Г Д</translation>
    </message>
    <message>
      <source>No single repair cuts anybody off, so no one place stands out.</source>
      <translation>Жоден окремий ремонт нікого не відключає, тому жодне місце не вирізняється.</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>На карті</translation>
    </message>
    <message>
      <source>Years between breaks</source>
      <translation>Років між поривами</translation>
    </message>
    <message>
      <source>Share of all time without water</source>
      <translation>Частка всього часу без води</translation>
    </message>
    <message>
      <source>The repairs that cost the most time without water</source>
      <translation>Ремонти, що спричиняють найбільше часу без води</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/page.py</name>
    <message>
      <source>Further rows: {count}</source>
      <translation>Решта рядків: {count}</translation>
    </message>
    <message>
      <source>Rows shown: {shown} of {total}.</source>
      <translation>Показано рядків: {shown} з {total}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/pairing.py</name>
    <message>
      <source>Most ids are at other locations than before, as if they had been renumbered, so features are paired by location alone.</source>
      <translation>Більшість ідентифікаторів лежить не там, де раніше, ніби їх перенумеровано, тому об'єкти зіставлено лише за місцем.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/parameters.py</name>
    <message>
      <source>Name of the network</source>
      <translation>Назва мережі</translation>
    </message>
    <message>
      <source>It goes in the title, such as the town's name.</source>
      <translation>Стоятиме в заголовку; наприклад, назва міста.</translation>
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
      <source>Suggest five measures in the report</source>
      <translation>Запропонувати у звіті п'ять заходів</translation>
    </message>
    <message>
      <source>At default prices, if no plan is given and the network is no larger than a town's.</source>
      <translation>За типовими цінами, якщо план не задано, а мережа не більша, ніж у невеликого міста.</translation>
    </message>
    <message>
      <source>Any polygons to sum the results by. They also name the zones whose sources have no name.</source>
      <translation>Будь-які полігони, за якими підсумовуються результати. Вони також дають назви зонам, джерела яких назви не мають.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/plan.py</name>
    <message>
      <source>Measures: {count}. Together they cost {cost} and cut the time without water from {before} to {after} minutes a year, or by {share}.</source>
      <translation>Заходів: {count}. Разом вони коштують {cost} і скорочують час без води з {before} до {after} хв на рік, тобто на {share}.</translation>
    </message>
    <message>
      <source>Measures: {count}. Together they cost {cost} and save {saved} minutes a year, of the {before} that the plan counts.</source>
      <translation>Заходів: {count}. Разом вони коштують {cost} і заощаджують {saved} хв на рік із тих {before}, які враховує план.</translation>
    </message>
    <message>
      <source>It does not count: {causes}.</source>
      <translation>Він не враховує: {causes}.</translation>
    </message>
    <message>
      <source>Breaks avoided in a year: {count}.</source>
      <translation>Відвернених поривів за рік: {count}.</translation>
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
      <source>That does not reach the target.</source>
      <translation>Цілі це не досягає.</translation>
    </message>
    <message>
      <source>The target is reached with measure {rank}.</source>
      <translation>Цілі досягнуто із заходом {rank}.</translation>
    </message>
    <message>
      <source>The first five are below.</source>
      <translation>Перші п'ять наведено нижче.</translation>
    </message>
    <message>
      <source>No measure within the budget shortens the time without water.</source>
      <translation>Жоден захід у межах бюджету не скорочує часу без води.</translation>
    </message>
    <message>
      <source>The measures, numbered in their order.</source>
      <translation>Заходи, пронумеровані за черговістю.</translation>
    </message>
    <message>
      <source>The measures. The first and the costliest have their numbers.</source>
      <translation>Заходи. Номери мають перші й найдорожчі.</translation>
    </message>
    <message>
      <source>The first and the costliest measures: {shown} of {total}</source>
      <translation>Перші й найдорожчі заходи: {shown} з {total}</translation>
    </message>
    <message>
      <source>Costs are at the unit prices given.</source>
      <translation>Вартість подано за заданими одиничними цінами.</translation>
    </message>
    <message>
      <source>Each new pipe needs a hydraulic check before it is built.</source>
      <translation>Кожна нова труба перед будівництвом потребує гідравлічної перевірки.</translation>
    </message>
    <message>
      <source>The whole plan</source>
      <translation>Увесь план</translation>
    </message>
    <message>
      <source>Breaks a year avoided</source>
      <translation>Відвернено поривів на рік</translation>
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
      <source>What the money buys, as one measure follows another.</source>
      <translation>Що дають витрачені кошти з кожним наступним заходом.</translation>
    </message>
    <message>
      <source>Where the money goes</source>
      <translation>На що йдуть кошти</translation>
    </message>
    <message>
      <source>Up to measure {rank}, they cost {cost} and give {share} of the whole saving.</source>
      <translation>Заходи до № {rank} включно коштують {cost} і дають {share} усього виграшу.</translation>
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
      <source>No rings</source>
      <translation>Кілець немає</translation>
    </message>
    <message>
      <source>Too few rings</source>
      <translation>Замало кілець</translation>
    </message>
    <message>
      <source>Too large to be exact</source>
      <translation>Завелика для точного обчислення</translation>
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
      <translation>Працездатних станів: {states} з {all}. Покривних дерев: {trees}.</translation>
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
      <source>The alternative route lacks capacity, or comes from too low a level</source>
      <translation>Обхідний шлях має замалу пропускну здатність або йде із занизького рівня</translation>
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
      <source>The alternative route passes over a high point</source>
      <translation>Обхідний шлях проходить через високу точку</translation>
    </message>
    <message>
      <source>A control keeps the alternative route closed</source>
      <translation>Правило керування тримає обхідний шлях закритим</translation>
    </message>
    <message>
      <source>Repairs that the hydraulic model did not solve or try could add at most {minutes} minutes more.</source>
      <translation>Ремонти, яких гідравлічна модель не розв'язала або не перевірила, можуть додати ще щонайбільше {minutes} хв.</translation>
    </message>
    <message>
      <source>The hydraulic model gives {share} {whom} insufficient pressure in normal operation, so it adds no minutes for them.</source>
      <translation>За гідравлічною моделлю {share} {whom} мають недостатній тиск у нормальному режимі, тому для них вона хвилин не додає.</translation>
    </message>
    <message>
      <source>Pressure and tanks</source>
      <translation>Тиск і резервуари</translation>
    </message>
    <message>
      <source>Customers can stay connected during a repair and still get no water. A hydraulic model with pressure-dependent demand tried one repair at a time: it adds an estimated {minutes} minutes a year.</source>
      <translation>Під час ремонту споживачі можуть залишатися приєднаними й усе ж не отримувати води. Гідравлічна модель із залежним від тиску водоспоживанням перевірила кожен ремонт окремо: за оцінкою, це додає {minutes} хв на рік.</translation>
    </message>
    <message>
      <source>Main reason</source>
      <translation>Головна причина</translation>
    </message>
    <message>
      <source>Share of the added minutes</source>
      <translation>Частка доданих хвилин</translation>
    </message>
    <message>
      <source>Why the pressure is insufficient</source>
      <translation>Чому бракує тиску</translation>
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
      <source>Hours since the shut-off</source>
      <translation>Годин від відключення</translation>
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
      <source>{count} a year</source>
      <translation>{count} на рік</translation>
    </message>
    <message>
      <source>every {count} years</source>
      <translation>раз на {count} р.</translation>
    </message>
    <message>
      <source>demand: {amount}</source>
      <translation>водоспоживання: {amount}</translation>
    </message>
    <message>
      <source>people: {count}</source>
      <translation>мешканців: {count}</translation>
    </message>
    <message>
      <source>customers: {count}</source>
      <translation>споживачів: {count}</translation>
    </message>
    <message>
      <source>of the pipe</source>
      <translation>довжини труб</translation>
    </message>
    <message>
      <source>of people</source>
      <translation>мешканців</translation>
    </message>
    <message>
      <source>Pipe (m)</source>
      <translation>Труби (м)</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Водоспоживання</translation>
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
      <source>Demand cut off</source>
      <translation>Відключене водоспоживання</translation>
    </message>
    <message>
      <source>People cut off</source>
      <translation>Відключено мешканців</translation>
    </message>
    <message>
      <source>Customers cut off</source>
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
      <source>The averages count each metre of pipe alike.</source>
      <translation>У середніх значеннях кожен метр труби важить однаково.</translation>
    </message>
    <message>
      <source>The averages are over the customers.</source>
      <translation>Середні значення обчислено за споживачами.</translation>
    </message>
    <message>
      <source>Left out of the indices, with no path to a source: {share}% of them.</source>
      <translation>Без зв'язку з джерелом і не враховано в показниках: {share}% з них.</translation>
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
      <source>The times are tested against the probability distributions that were simulated. Where several segments with different repair times cut a customer off, or crews are short, the times are a mixture, and the test may rightly reject.</source>
      <translation>Час перевіряється на відповідність законам розподілу, за якими його моделювали. Якщо споживача відрізають кілька ділянок із різною тривалістю ремонту або бракує бригад, розподіл є сумішшю, і критерій може слушно його відхилити.</translation>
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
      <source>The intervals show only the chance in the simulation, not any uncertainty of the rates and repair times.</source>
      <translation>Інтервали відбивають лише випадковість моделювання, а не невизначеність інтенсивностей і тривалості ремонту.</translation>
    </message>
    <message>
      <source>Only isolation from every source is counted. Pressure, check valves and empty tanks are not modelled.</source>
      <translation>Враховано лише відключення від усіх джерел. Тиск, зворотні клапани й спорожнення резервуарів не моделюються.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/report/themes.py</name>
    <message>
      <source>Part has no path to a source</source>
      <translation>Частина без зв'язку з джерелом</translation>
    </message>
    <message>
      <source>min a year without water</source>
      <translation>хв без води на рік</translation>
    </message>
    <message>
      <source>{cause}: minutes a year saved</source>
      <translation>{cause}: заощаджено хвилин на рік</translation>
    </message>
    <message>
      <source>{cause}: minutes a year added</source>
      <translation>{cause}: додано хвилин на рік</translation>
    </message>
    <message>
      <source>min a year saved</source>
      <translation>хв на рік заощаджено</translation>
    </message>
    <message>
      <source>min a year added</source>
      <translation>хв на рік додано</translation>
    </message>
    <message>
      <source>h a day without water</source>
      <translation>год на добу без води</translation>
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
      <source>minutes a year × customers</source>
      <translation>хвилин на рік × споживачів</translation>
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
      <source>Costliest repairs</source>
      <translation>Найтяжчі ремонти</translation>
    </message>
    <message>
      <source>Low pressure (estimate)</source>
      <translation>Низький тиск (оцінка)</translation>
    </message>
    <message>
      <source>Insufficient pressure (estimate)</source>
      <translation>Недостатній тиск (оцінка)</translation>
    </message>
    <message>
      <source>Isolated from every source</source>
      <translation>Відрізано від усіх джерел</translation>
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
      <source>Each one's share counts what its own repairs cut off, customers downstream included.</source>
      <translation>Частка кожного враховує все, що відключають його власні ремонти, разом зі споживачами далі за течією.</translation>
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
      <source>Share of all failures</source>
      <translation>Частка всіх відмов</translation>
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
      <source>What is counted</source>
      <translation>Що враховано</translation>
    </message>
    <message>
      <source>Published by</source>
      <translation>Хто опублікував</translation>
    </message>
    <message>
      <source>Published figures. They are recorded, not calculated, and only show the scale</source>
      <translation>Опубліковані показники. Вони зареєстровані, а не обчислені, і лише показують масштаб</translation>
    </message>
    <message>
      <source>The average misses the target of {target} minutes a year.</source>
      <translation>Середнє значення не досягає цілі {target} хв на рік.</translation>
    </message>
    <message>
      <source>The calculation can't tell whether the target of {target} minutes a year is met.</source>
      <translation>Розрахунок не дає змоги сказати, чи досягнуто цілі {target} хв на рік.</translation>
    </message>
    <message>
      <source>The average meets the target of {target} minutes a year.</source>
      <translation>Середнє значення відповідає цілі {target} хв на рік.</translation>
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
      <source>Supply zones and their rings</source>
      <translation>Зони живлення та їхні кільця</translation>
    </message>
    <message>
      <source>Rings of pipe let water take another route during a repair. A zone's polynomial R(r) is the chance that its rings hold together if each stretch of pipe works with chance r.</source>
      <translation>Кільця труб дають воді обхідний шлях на час ремонту. Поліном зони R(r) — це ймовірність того, що її кільця залишаться зв'язними, якщо кожна ділянка труби працює з імовірністю r.</translation>
    </message>
    <message>
      <source>It tells a planner about the layout alone, whatever the pipes' age: among zones of a like size, the lower the limit reliability, the better the rings bear several breaks at once.</source>
      <translation>Планувальникові він говорить лише про структуру мережі, незалежно від віку труб: серед зон подібного розміру що нижча гранична надійність, то краще кільця витримують кілька поривів одночасно.</translation>
    </message>
    <message>
      <source>The zones. Their colours only tell them apart.</source>
      <translation>Зони. Кольори лише допомагають їх розрізнити.</translation>
    </message>
    <message>
      <source>Polynomial of the rings, R(r)</source>
      <translation>Поліном кілець, R(r)</translation>
    </message>
    <message>
      <source>Limit reliability</source>
      <translation>Гранична надійність</translation>
    </message>
    <message>
      <source>The zones and their polynomials</source>
      <translation>Зони та їхні поліноми</translation>
    </message>
    <message>
      <source>Above the limit reliability, the rings together are more reliable than one stretch of pipe.</source>
      <translation>Коли r перевищує граничну надійність, кільця разом надійніші за одну ділянку труби.</translation>
    </message>
    <message>
      <source>Zones with no customers, which are not listed: {count}.</source>
      <translation>Зон без споживачів, яких не наведено: {count}.</translation>
    </message>
    <message>
      <source>Every supply zone</source>
      <translation>Усі зони живлення</translation>
    </message>
    <message>
      <source>Zones only group the results. Supply is computed on the whole network, across their borders.</source>
      <translation>Зони лише групують результати. Подачу води обчислено для всієї мережі, незалежно від їхніх меж.</translation>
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
      <source>Name in the layers</source>
      <translation>Назва в шарах</translation>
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
      <source>One dead end makes a whole zone's limit reliability 1, so look at the looped core.</source>
      <translation>Один тупик робить граничну надійність усієї зони рівною 1, тому дивіться на кільцеве ядро.</translation>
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
      <source>Pipe: {length}. Breaks a year: {failures}.</source>
      <translation>Труби: {length}. Поривів на рік: {failures}.</translation>
    </message>
    <message>
      <source>Without water for {minutes} minutes a year, against {average} in the whole network.</source>
      <translation>Без води {minutes} хв на рік, проти {average} в усій мережі.</translation>
    </message>
    <message>
      <source>In no zone with customers</source>
      <translation>Поза зонами зі споживачами</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/sample.py</name>
    <message>
      <source>Hillside booster</source>
      <translation>Нагірна станція підкачки</translation>
    </message>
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
    <message>
      <source>Main substation</source>
      <translation>Головна підстанція</translation>
    </message>
    <message>
      <source>Hillside feeder</source>
      <translation>Нагірний фідер</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/guess.py</name>
    <message>
      <source>No layer of water pipes was found among: {layers}. Add the pipes as a layer of lines.</source>
      <translation>Шару водопровідних труб не знайдено серед: {layers}. Додайте труби як лінійний шар.</translation>
    </message>
    <message>
      <source>The break records were left out. {cause}</source>
      <translation>Записи пошкоджень не враховано. {cause}</translation>
    </message>
    <message>
      <source>Layer '{layer}' has letters that can't be read, so closed valves, abandoned pipes or materials may be missed. Set its encoding in the layer's properties, and guess again.</source>
      <translation>Шар «{layer}» містить літери, які неможливо прочитати, тому закриті засувки, недіючі труби чи матеріали може бути не розпізнано. Задайте кодування у властивостях шару й підберіть налаштування ще раз.</translation>
    </message>
    <message>
      <source>No role was found for it.</source>
      <translation>Для нього не знайдено призначення.</translation>
    </message>
    <message>
      <source>'{option}' is taken from layer '{layer}' alone, but {others} may hold the same kind of features. Check that the right layer is used. If each holds a part, merge them first.</source>
      <translation>Для «{option}» узято лише шар «{layer}», але такі самі об'єкти можуть бути і в {others}. Перевірте, чи вибрано потрібний шар. Якщо кожен містить частину об'єктів, спочатку об'єднайте їх.</translation>
    </message>
    <message>
      <source>Is '{layer}' the right layer for '{option}'?</source>
      <translation>Чи правильно вибрано шар «{layer}» для «{option}»?</translation>
    </message>
    <message>
      <source>Do only the features marked {values} count as '{option}'?</source>
      <translation>Чи належать до «{option}» лише об'єкти з позначкою {values}?</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no field that holds the date of each break.</source>
      <translation>У шарі «{layer}» немає поля з датою кожного пошкодження.</translation>
    </message>
    <message>
      <source>Layer '{layer}' has no geometry, and none of its fields holds the ids of these pipes.</source>
      <translation>Шар «{layer}» не має геометрії, і жодне його поле не містить ідентифікаторів цих труб.</translation>
    </message>
    <message>
      <source>Should the break records marked {values} be left out?</source>
      <translation>Чи виключити записи пошкоджень із позначкою {values}?</translation>
    </message>
    <message>
      <source>Does the day come before the month in field '{field}'?</source>
      <translation>Чи стоїть день перед місяцем у полі «{field}»?</translation>
    </message>
    <message>
      <source>Layer '{layer}' has too few usable breaks to give failure rates: {count}.</source>
      <translation>У шарі «{layer}» замало придатних записів пошкоджень, щоб визначити параметри потоку відмов: {count}.</translation>
    </message>
    <message>
      <source>Are {count} of the break records repeated calls about the same break?</source>
      <translation>Чи є ці записи ({count}) повторними зверненнями щодо того самого пошкодження?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/model.py</name>
    <message>
      <source>The set-up names no pipes. Choose the layer of pipes.</source>
      <translation>У налаштуванні не вказано труб. Виберіть шар труб.</translation>
    </message>
    <message>
      <source>The set-up has a parameter '{name}' that this version of WaterRel does not know.</source>
      <translation>Налаштування містить параметр «{name}», невідомий цій версії WaterRel.</translation>
    </message>
    <message>
      <source>Did you mean {name}?</source>
      <translation>Можливо, ви мали на увазі {name}?</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/parameters.py</name>
    <message>
      <source>Adds the customers who stay connected to a source and still get no water.</source>
      <translation>Додає споживачів, які залишаються з'єднаними з джерелом, але не отримують води.</translation>
    </message>
    <message>
      <source>Failure rates</source>
      <translation>Інтенсивності відмов</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Тиск</translation>
    </message>
    <message>
      <source>Other causes</source>
      <translation>Інші причини</translation>
    </message>
    <message>
      <source>a number that is 0 or more</source>
      <translation>число, не менше за 0</translation>
    </message>
    <message>
      <source>a number from 0 to {most:g}</source>
      <translation>число від 0 до {most:g}</translation>
    </message>
    <message>
      <source>a list of layers</source>
      <translation>список шарів</translation>
    </message>
    <message>
      <source>text in double quotes</source>
      <translation>текст у подвійних лапках</translation>
    </message>
    <message>
      <source>In the set-up, {name} is {value}. It must be: {wanted}.</source>
      <translation>У налаштуванні {name} має значення {value}. Має бути: {wanted}.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/roles.py</name>
    <message>
      <source>It lies over {metres:g} m from every pipe. If it should not, check its CRS.</source>
      <translation>Він лежить далі ніж за {metres:g} м від усіх труб. Якщо так не має бути, перевірте його систему координат.</translation>
    </message>
    <message>
      <source>Another layer fits its role better.</source>
      <translation>Інший шар краще відповідає цьому призначенню.</translation>
    </message>
    <message>
      <source>It is a copy of the pipes, or does not touch them.</source>
      <translation>Це копія труб, або він їх не торкається.</translation>
    </message>
    <message>
      <source>It has dates and lies on the pipes, but nothing says that it holds breaks. If it does, choose it.</source>
      <translation>Він містить дати й лежить на трубах, але ніщо не вказує, що це пошкодження. Якщо це так, виберіть його.</translation>
    </message>
    <message>
      <source>It seems to be an old copy.</source>
      <translation>Схоже, це стара копія.</translation>
    </message>
    <message>
      <source>It has too many features along the pipes to be sources. If they do give water, choose it.</source>
      <translation>У ньому забагато об'єктів уздовж труб, щоб це були джерела. Якщо вони справді подають воду, виберіть його.</translation>
    </message>
    <message>
      <source>It is a result of WaterRel.</source>
      <translation>Це результат WaterRel.</translation>
    </message>
    <message>
      <source>It has no features.</source>
      <translation>У ньому немає об'єктів.</translation>
    </message>
    <message>
      <source>It seems to belong to another network, such as sewers or gas.</source>
      <translation>Схоже, він належить іншій мережі, як-от каналізаційній чи газовій.</translation>
    </message>
    <message>
      <source>It seems to be a background layer, such as roads or rivers.</source>
      <translation>Схоже, це фоновий шар, як-от дороги чи річки.</translation>
    </message>
    <message>
      <source>It seems to hold hydrants or other fittings, which isolate no main.</source>
      <translation>Схоже, він містить гідранти чи іншу арматуру, що не відключає ділянок мережі.</translation>
    </message>
    <message>
      <source>By its name, it holds neither the network's sources nor its pipe breaks.</source>
      <translation>Судячи з назви, він не містить ні джерел мережі, ні пошкоджень її труб.</translation>
    </message>
    <message>
      <source>It seems to hold what is out of use, or not yet built.</source>
      <translation>Схоже, він містить недіючі або ще не збудовані об'єкти.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/storage.py</name>
    <message>
      <source>Set-up '{file}' has format {format}, from a later version. Update WaterRel.</source>
      <translation>Налаштування «{file}» має формат {format} із новішої версії. Оновіть WaterRel.</translation>
    </message>
    <message>
      <source>Set-up '{file}' is not valid JSON: see line {line}. In a path, write / for each backslash.</source>
      <translation>Налаштування «{file}» не є коректним JSON: див. рядок {line}. У шляху пишіть / замість кожної зворотної скісної риски.</translation>
    </message>
    <message>
      <source>'{file}' is not a set-up file. Make one with 'Guess set-up'.</source>
      <translation>«{file}» не є файлом налаштування. Створіть його інструментом «Підібрати налаштування».</translation>
    </message>
    <message>
      <source>Set-up '{file}' has letters that can't be read. Correct them, and save it as UTF-8.</source>
      <translation>У налаштуванні «{file}» є літери, які не вдається прочитати. Виправте їх і збережіть файл у UTF-8.</translation>
    </message>
  </context>
  <context>
    <name>qgis_waterrel/setup/summary.py</name>
    <message>
      <source>Layers that were left out</source>
      <translation>Пропущені шари</translation>
    </message>
    <message>
      <source>Guessed set-up</source>
      <translation>Підібране налаштування</translation>
    </message>
    <message>
      <source>Check these guesses before you quote a figure. Confirm or change them in the WaterRel panel.</source>
      <translation>Перевірте ці припущення, перш ніж наводити результат. Підтвердьте або змініть їх на панелі WaterRel.</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Призначення</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Запитання</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Відповідь</translation>
    </message>
    <message>
      <source>Fields and options</source>
      <translation>Поля та параметри</translation>
    </message>
    <message>
      <source>No sources were found. Add a point where water enters the network, or supply can't be computed.</source>
      <translation>Джерел не знайдено. Додайте точку, де вода надходить у мережу, інакше водопостачання не можна обчислити.</translation>
    </message>
    <message>
      <source>No valves were found. Add them if you can: they decide how much each repair shuts off.</source>
      <translation>Засувок не знайдено. Додайте їх, якщо можете: від них залежить, яку частину мережі відключає кожен ремонт.</translation>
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
      <source>The time allowed ran out, so some polynomials are estimates that more time might make exact.</source>
      <translation>Відведений час вичерпано, тому деякі поліноми є оцінками; за більшого часу вони могли б стати точними.</translation>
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
