<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not checked by a native speaker. -->
<TS version="2.1" language="pl" sourcelanguage="en">
<context><name>GeoDef</name>
<message><source>“{value}” is no network. Read it with read_network first.</source>
  <translation>„{value}” nie jest siecią. Wczytaj ją najpierw funkcją read_network.</translation></message>
<message><source>{file}: each group's sigmas were scaled to fit its residuals.</source>
  <translation>{file}: sigmy każdej grupy przeskalowano do jej poprawek.</translation></message>
<message><source>{file} is a plan without measured values, so it cannot be adjusted.</source>
  <translation>{file} to projekt bez wartości pomiarów, więc nie można go wyrównać.</translation></message>
<message><source>{file} keeps its flat model, as Gama's files and observations that are read as reduced do.</source>
  <translation>{file} zachowuje model płaski, tak jak pliki Gamy i obserwacje wczytane jako zredukowane.</translation></message>
<message><source>{file} has no zenith angles from {ids}, so these cannot be stations that are not levelled. Correct the ids.</source>
  <translation>{file} nie ma kątów zenitalnych z {ids}, więc nie mogą to być stanowiska niespoziomowane. Popraw identyfikatory.</translation></message>
<message><source>{file} has no points {ids} to take as datum points. Correct the ids.</source>
  <translation>{file} nie zawiera punktów {ids}, które miały definiować układ. Popraw numery.</translation></message>
<message><source>{file}: distances alone fit the network's mirror image as well, so east and north may be wrong. Give approximate coordinates for three points.</source>
  <translation>{file}: same odległości pasują też do lustrzanego odbicia sieci, więc wschód i północ mogą być błędne. Podaj współrzędne przybliżone trzech punktów.</translation></message>
<message><source>{file}: no height is given, so the heights start from zero.</source>
  <translation>{file}: nie podano żadnej wysokości, więc wysokości liczone są od zera.</translation></message>
<message><source>{file}: the datum points {ids} are too few to hold the network, which has {count} open datum parameters. Choose more, or none for all.</source>
  <translation>{file}: punktów {ids} jest za mało, aby ustalić układ sieci (nieokreślone parametry: {count}). Wybierz więcej albo żadnego, aby użyć wszystkich.</translation></message>
<message><source>{file} holds a gross error of about {size:.1f} {unit}, most likely in: {labels}. Correct or delete that row, for it can feign or hide a displacement.</source>
  <translation>{file} zawiera błąd gruby około {size:.1f} {unit}, najpewniej w: {labels}. Popraw lub usuń ten wiersz, bo może pozorować lub ukrywać przemieszczenie.</translation></message>
<message><source>{place}: the adjustment does not converge. The {label} fits the approximate coordinates worst, by {gap:.3f} m. Check its ids, value and unit, and the coordinates of its points.</source>
  <translation>{place}: wyrównanie nie jest zbieżne. Najgorzej do współrzędnych przybliżonych pasuje {label}, o {gap:.3f} m. Sprawdź numery, wartość, jednostkę i współrzędne punktów.</translation></message>
<message><source>{file}: the given coordinates of {ids} lie up to {gap:.1f} m from where the observations put them, and were set aside. Check their ids and coordinates.</source>
  <translation>{file}: podane współrzędne {ids} leżą do {gap:.1f} m od położenia z obserwacji i zostały pominięte. Sprawdź identyfikatory i współrzędne.</translation></message>
<message><source>{file}: the lengths lie in one line or plane, and were reduced to it.</source>
  <translation>{file}: długości leżą na jednej prostej lub płaszczyźnie i zostały na nią zredukowane.</translation></message>
<message><source>{file}: the points {ids} are fixed but lack coordinates. Give them, or free the points.</source>
  <translation>{file}: punkty {ids} są stałe, ale nie mają współrzędnych. Podaj je albo uwolnij punkty.</translation></message>
<message><source>{file}: no observation names the points {ids}.</source>
  <translation>{file}: żadna obserwacja nie dotyczy punktów {ids}.</translation></message>
<message><source>{file}: the ends of {labels} coincide in the given coordinates, which were set aside. Check their ids and coordinates.</source>
  <translation>{file}: końce obserwacji {labels} pokrywają się w podanych współrzędnych, które pominięto. Sprawdź numery i współrzędne.</translation></message>
<message><source>{file}: directions half a circle apart were taken for the two faces.</source>
  <translation>{file}: kierunki różniące się o pół obrotu uznano za dwa położenia lunety.</translation></message>
<message><source>{place}: the instrument model gives no positive sigma for the {label}. Correct the model, or give a sigma.</source>
  <translation>{place}: model instrumentu nie daje dodatniej sigmy dla obserwacji {label}. Popraw model albo podaj sigmę.</translation></message>
<message><source>{file}: nothing can be adjusted. {reason}</source>
  <translation>{file}: niczego nie można wyrównać. {reason}</translation></message>
<message><source>{file}: {reason} Observations left out: {count}.</source>
  <translation>{file}: {reason} Pominięte obserwacje: {count}.</translation></message>
<message><source>The points {ids} are not connected to the rest of the network. Add observations that tie them to it.</source>
  <translation>Punkty {ids} nie są połączone z resztą sieci. Dodaj obserwacje, które je z nią wiążą.</translation></message>
<message><source>The points {ids} are not determined: the observations give them no single place. Add observations to them, or approximate coordinates.</source>
  <translation>Punkty {ids} nie są wyznaczone: obserwacje nie dają im jednoznacznego położenia. Dodaj obserwacje lub współrzędne przybliżone.</translation></message>
<message><source>The ends of {labels} coincide. Check their ids and coordinates.</source>
  <translation>Końce obserwacji {labels} pokrywają się. Sprawdź ich numery i współrzędne.</translation></message>
<message><source>The points {ids} are not determined: they can move without changing any observation. Add observations to them.</source>
  <translation>Punkty {ids} nie są wyznaczone: mogą się przesuwać bez zmiany jakiejkolwiek obserwacji. Dodaj do nich obserwacje.</translation></message>
<message><source>distance scale</source>
  <translation>skala odległości</translation></message>
<message><source>additive constant</source>
  <translation>stała dodawania</translation></message>
<message><source>coefficient of refraction</source>
  <translation>współczynnik refrakcji</translation></message>
<message><source>collimation error</source>
  <translation>błąd kolimacji</translation></message>
<message><source>tilt of the trunnion axis</source>
  <translation>błąd inklinacji</translation></message>
<message><source>index error</source>
  <translation>błąd indeksu</translation></message>
<message><source>error of a booked height</source>
  <translation>błąd zapisanej wysokości</translation></message>
<message><source>tilt to the east</source>
  <translation>pochylenie na wschód</translation></message>
<message><source>tilt to the north</source>
  <translation>pochylenie na północ</translation></message>
<message><source>centring east</source>
  <translation>centrowanie wschód</translation></message>
<message><source>centring north</source>
  <translation>centrowanie północ</translation></message>
<message><source>instrument height</source>
  <translation>wysokość instrumentu</translation></message>
<message><source>{file}: estimated: {sizes}.</source>
  <translation>{file}: wyznaczono: {sizes}.</translation></message>
<message><source>{file}: the network cannot determine these, so they were taken as right: {names}. A scale needs fixed points or other lengths, and the others need sights that check each other.</source>
  <translation>{file}: sieć nie pozwala ich wyznaczyć, więc przyjęto je za poprawne: {names}. Skala wymaga punktów stałych lub innych długości, a pozostałe celowych, które się nawzajem kontrolują.</translation></message>
<message><source>{file}: the rows of each set-up and each target share errors of {centring:.2g} mm in centring and {height:.2g} mm in height.</source>
  <translation>{file}: wiersze każdego ustawienia i każdego celu mają wspólne błędy: {centring:.2g} mm centrowania i {height:.2g} mm wysokości.</translation></message>
<message><source>{file} has neither distances nor coordinates, so its scale is arbitrary, and no length in it is real. Give approximate coordinates for two points.</source>
  <translation>{file} nie ma odległości ani współrzędnych, więc skala jest dowolna i żadna długość nie jest rzeczywista. Podaj współrzędne przybliżone dwóch punktów.</translation></message>
<message><source>{file}: the fixed points leave {count} of the datum parameters open. These were settled as in a free network.</source>
  <translation>{file}: punkty stałe pozostawiają nieokreślone parametry układu: {count}. Ustalono je jak w sieci swobodnej.</translation></message>
<message><source>{file}: reduced for the Earth's curvature and for refraction (k = {refraction:g}), without a CRS.</source>
  <translation>{file}: zredukowano ze względu na krzywiznę Ziemi i refrakcję (k = {refraction:g}), bez układu współrzędnych.</translation></message>
<message><source>{file}: no reductions were applied; the observations were taken as plane Cartesian.</source>
  <translation>{file}: nie zastosowano redukcji; obserwacje przyjęto w płaskim układzie kartezjańskim.</translation></message>
<message><source>{file}: reduced in {crs} for grid scale, height, arc-to-chord, meridian convergence, curvature and refraction (k = {refraction:g}), with a geoid height of {geoid:g} m.</source>
  <translation>{file}: w układzie {crs} uwzględniono skalę odwzorowania, wysokość, redukcję kierunków, zbieżność południków, krzywiznę Ziemi i refrakcję (k = {refraction:g}), przy odstępie geoidy {geoid:g} m.</translation></message>
<message><source>{file}: distances to points without a height were reduced from {height:.0f} m. Each 100 m of error in that changes the scale by 16 ppm.</source>
  <translation>{file}: odległości do punktów bez wysokości zredukowano z poziomu {height:.0f} m. Każde 100 m błędu zmienia skalę o 16 ppm.</translation></message>
<message><source>{file}: the geoid and the deflections of the vertical are those of {grid}.</source>
  <translation>{file}: geoida i odchylenia pionu pochodzą z {grid}.</translation></message>
<message><source>{file} joins GNSS with levelling or zenith angles, and has no geoid. Their heights can disagree by centimetres in a kilometre. Give a geoid grid.</source>
  <translation>{file} łączy GNSS z niwelacją lub kątami zenitalnymi i nie ma geoidy. Ich wysokości mogą się różnić o centymetry na kilometr. Podaj siatkę geoidy.</translation></message>
<message><source>the angles were read as gon, but fit only as degrees. Set the angle unit to degrees.</source>
  <translation>kąty odczytano w gradach, ale pasują tylko jako stopnie. Ustaw jednostkę kątów na stopnie.</translation></message>
<message><source>the angles were read as degrees, but fit only as gon. Set the angle unit to gon.</source>
  <translation>kąty odczytano w stopniach, ale pasują tylko jako grady. Ustaw jednostkę kątów na gon.</translation></message>
<message><source>the vertical angles were read as zenith angles, but fit only as elevations above the horizon. Give each as a right angle less its elevation.</source>
  <translation>kąty pionowe odczytano jako zenitalne, lecz pasują tylko jako kąty nad horyzontem. Podaj każdy jako kąt prosty minus kąt wzniesienia.</translation></message>
<message><source>the distances were read as horizontal, but fit the point table only as slope distances. Map their column as in “slope=Distance”, or give them the type slope.</source>
  <translation>odległości odczytano jako poziome, lecz do tabeli punktów pasują tylko jako skośne. Przypisz ich kolumnę, np. „slope=Distance”, albo nadaj im typ slope.</translation></message>
<message><source>the distances were read as slope distances, but fit the point table only as horizontal ones. Map their column as in “distance=SD”, or give them the type distance.</source>
  <translation>odległości odczytano jako skośne, lecz do tabeli punktów pasują tylko jako poziome. Przypisz ich kolumnę, np. „distance=SD”, albo nadaj im typ distance.</translation></message>
<message><source>the height differences fit the point table only with their signs reversed. Each must be the height of “to” less that of “from”: turn the signs, or exchange these two columns.</source>
  <translation>przewyższenia pasują do tabeli punktów tylko z odwróconym znakiem. Każde musi być wysokością „to” minus wysokość „from”: odwróć znaki albo zamień te dwie kolumny.</translation></message>
<message><source>the distances fit the point table only if one of the two is in feet and the other in metres. Check the length unit and the CRS.</source>
  <translation>odległości pasują do tabeli punktów tylko wtedy, gdy jedno jest w stopach, a drugie w metrach. Sprawdź jednostkę długości i układ współrzędnych.</translation></message>
<message><source>{file}: many observations miss the given coordinates by far, the {label} by {gap:.1f} m. Check the columns, the units and the point table.</source>
  <translation>{file}: wiele obserwacji znacznie odbiega od podanych współrzędnych, {label} o {gap:.1f} m. Sprawdź kolumny, jednostki i tabelę punktów.</translation></message>
<message><source>{file}: the distances are {ratio:.4g} times those between the given coordinates. Check the length unit and the CRS.</source>
  <translation>{file}: stosunek odległości do obliczonych ze współrzędnych wynosi {ratio:.4g}. Sprawdź jednostkę długości i układ współrzędnych.</translation></message>
<message><source>That is the ratio of feet and metres.</source>
  <translation>To stosunek stopy do metra.</translation></message>
<message><source>the directions fit only the mirror image of the given coordinates. East and north are probably swapped (in surveying, x is often north): swap or map the two columns.</source>
  <translation>kierunki pasują tylko do lustrzanego odbicia współrzędnych. Zapewne zamieniono wschód z północą (w geodezji x to często północ): zamień lub przypisz te dwie kolumny.</translation></message>
<message><source>not testable</source>
  <translation>nie do sprawdzenia</translation></message>
<message><source>failed: residuals too large</source>
  <translation>niespełniony: poprawki za duże</translation></message>
<message><source>passed</source>
  <translation>spełniony</translation></message>
<message><source>failed: residuals too small</source>
  <translation>niespełniony: poprawki za małe</translation></message>
<message><source>directions at {id}</source>
  <translation>kierunki na {id}</translation></message>
<message><source>{file} has no redundancy, so it is not testable: an error in it would go unseen.</source>
  <translation>{file} nie ma obserwacji nadliczbowych i nie da się go sprawdzić: błąd pozostałby niezauważony.</translation></message>
<message><source>{file} fails the global model test: its residuals are {ratio:.3g} times what the sigmas promise. Look for outliers or sigmas that are too small, which both feign displacements.</source>
  <translation>{file} nie spełnia testu globalnego: poprawki są {ratio:.3g} raza większe, niż wynika z sigm. Poszukaj błędów grubych lub zbyt małych sigm; jedne i drugie pozorują przemieszczenia.</translation></message>
<message><source>{file}: the residuals are only {ratio:.2g} times what the sigmas promise. Sigmas that are too large hide small displacements.</source>
  <translation>{file}: poprawki stanowią tylko {ratio:.2g} tego, co wynika z sigm. Zbyt duże sigmy ukrywają małe przemieszczenia.</translation></message>
<message><source>{file}: the residuals of the group “{group}” are about {ratio:.2g} times their sigmas. The sigmas may be in the wrong unit: the default is mm and mgon. Or the values are, as with levelling in mm.</source>
  <translation>{file}: poprawki grupy „{group}” są około {ratio:.2g} razy większe od ich sigm. Sigmy mogą mieć złą jednostkę: domyślne to mm i mgon. Albo mają ją wartości, jak przy niwelacji w mm.</translation></message>
<message><source>{file}: suspect observations: {count}, where chance alone gives about {expected:.1f}. They were kept. Check first: {labels}.</source>
  <translation>{file}: podejrzane obserwacje: {count}, gdy sam przypadek daje około {expected:.1f}. Zostały zachowane. Sprawdź najpierw: {labels}.</translation></message>
<message><source>{place}: the {label} contradicts the other observations of its points, and too few are left to tell which is right. Check them all.</source>
  <translation>{place}: {label} przeczy innym obserwacjom swoich punktów, a zostało ich zbyt mało, by rozstrzygnąć. Sprawdź wszystkie.</translation></message>
<message><source>{file}: data snooping removed the {label}, which is off by {error:+.1f} {unit}.</source>
  <translation>{file}: data snooping usunął {label}, z błędem {error:+.1f} {unit}.</translation></message>
<message><source>{file}: the error taken for one in the {label} could as well lie in: {others}.</source>
  <translation>{file}: błąd przypisany obserwacji {label} może równie dobrze tkwić w: {others}.</translation></message>
<message><source>{file}: the network is too weak to be solved, or its sigmas differ by too many orders of magnitude. Check the sigmas, and sights that cross at very flat angles.</source>
  <translation>{file}: sieć jest zbyt słaba albo jej sigmy różnią się o zbyt wiele rzędów wielkości. Sprawdź sigmy i celowe przecinające się pod bardzo małym kątem.</translation></message>
<message><source>{file}: these sights are plumb, and were taken to put both ends at one place in plan: {labels}.</source>
  <translation>{file}: te celowe są pionowe i przyjęto, że oba końce mają to samo położenie poziome: {labels}.</translation></message>
<message><source>{file}: no direction fixes the points {ids} in plan, so only their trigonometric heights were adjusted.</source>
  <translation>{file}: żaden kierunek nie wyznacza położenia punktów {ids}, więc wyrównano tylko ich wysokości trygonometryczne.</translation></message>
<message><source>No epoch has zenith angles from {ids}, which are named as not levelled. Correct the ids.</source>
  <translation>Żadna epoka nie ma kątów zenitalnych z {ids}, wskazanych jako niespoziomowane. Popraw numery.</translation></message>
<message><source>So much is seldom chance: look for a wrong unit or more blunders.</source>
  <translation>Tak duża wartość rzadko jest przypadkiem: poszukaj złej jednostki lub dalszych błędów grubych.</translation></message>
<message><source>The tests allow for that.</source>
  <translation>Testy to uwzględniają.</translation></message>
<message><source>{file} was adjusted again without its fixed or weighted points.</source>
  <translation>{file} wyrównano ponownie bez punktów stałych i ważonych.</translation></message>
<message><source>No reference points are named, so what was taken for an error of scale may be an expansion of the structure. Name them.</source>
  <translation>Nie wskazano punktów odniesienia, więc domniemany błąd skali może być rozszerzeniem budowli. Wskaż je.</translation></message>
<message><source>epoch {number}</source>
  <translation>epoka {number}</translation></message>
<message><source>both epochs</source>
  <translation>obie epoki</translation></message>
<message><source>The coefficient of refraction of {epoch} differs by {amount}.</source>
  <translation>Współczynnik refrakcji ({epoch}) różni się o {amount}.</translation></message>
<message><source>The zenith angles of {epoch} have an index error of {amount}.</source>
  <translation>Kąty zenitalne ({epoch}) mają błąd indeksu {amount}.</translation></message>
<message><source>All coordinates of {epoch} are shifted by {amount}.</source>
  <translation>Wszystkie współrzędne ({epoch}) są przesunięte o {amount}.</translation></message>
<message><source>The distances of {epoch} are {amount} longer.</source>
  <translation>Odległości ({epoch}) są dłuższe o {amount}.</translation></message>
<message><source>The distances of {epoch} are {amount} shorter.</source>
  <translation>Odległości ({epoch}) są krótsze o {amount}.</translation></message>
<message><source>It was taken out. If the reference points moved together, choose the transformation “none”.</source>
  <translation>Zostało to usunięte. Jeśli punkty odniesienia przemieściły się razem, wybierz transformację „brak”.</translation></message>
<message><source>{cause} The stable points may as well have moved apart or together by that much: the data cannot tell. Check the distance meter and the air's correction, or name three points on firm ground.</source>
  <translation>{cause} Równie dobrze punkty stałe mogły się o tyle oddalić lub zbliżyć: dane tego nie rozstrzygają. Sprawdź dalmierz i poprawkę atmosferyczną albo wskaż trzy punkty na stabilnym gruncie.</translation></message>
<message><source>To tell, enter the temperature and the pressure, or sight a reference point as far away as these.</source>
  <translation>Aby to rozstrzygnąć, wprowadź temperaturę i ciśnienie albo zmierz równie odległy punkt odniesienia.</translation></message>
<message><source>To tell, check the prism constant, or sight a reference point with the same kind of prism.</source>
  <translation>Aby to rozstrzygnąć, sprawdź stałą pryzmatu albo zmierz punkt odniesienia pryzmatem tego samego typu.</translation></message>
<message><source>To tell, level to one of them, or sight a reference point as far away as these.</source>
  <translation>Aby to rozstrzygnąć, zaniweluj jeden z nich albo zmierz równie odległy punkt odniesienia.</translation></message>
<message><source>To tell, read the zenith angles in both faces.</source>
  <translation>Aby to rozstrzygnąć, zmierz kąty zenitalne w obu położeniach lunety.</translation></message>
<message><source>To tell, measure more reference points in the same session.</source>
  <translation>Aby to rozstrzygnąć, zmierz więcej punktów odniesienia w tej samej sesji.</translation></message>
<message><source>The points {ids} moved together against the reference points, by {size:.1f} mm. That is too little to show at each alone.</source>
  <translation>Punkty {ids} przemieściły się razem o {size:.1f} mm względem punktów odniesienia. To za mało, by wykazać to w każdym z osobna.</translation></message>
<message><source>Or else this holds, which fits as well: {cause}</source>
  <translation>Albo zachodzi to, co pasuje równie dobrze: {cause}</translation></message>
<message><source>The points {ids} would count as displaced, but an error of the survey fits as well, and the reference points cannot rule it out.</source>
  <translation>Punkty {ids} uznano by za przemieszczone, lecz błąd pomiaru pasuje równie dobrze, a punkty odniesienia nie mogą go wykluczyć.</translation></message>
<message><source>The points {ids} moved, or else this holds, which fits as well: {cause}</source>
  <translation>Punkty {ids} przemieściły się albo zachodzi to, co pasuje równie dobrze: {cause}</translation></message>
<message><source>The zenith angles hold the Earth's curvature.</source>
  <translation>Kąty zenitalne zawierają wpływ krzywizny Ziemi.</translation></message>
<message><source>This was not allowed for, and can feign displacements. Turn its remedy on, or use “analyse”.</source>
  <translation>Nie uwzględniono tego, a może to pozorować przemieszczenia. Włącz odpowiednią opcję lub użyj „analyse”.</translation></message>
<message><source>the epochs</source>
  <translation>wszystkie epoki</translation></message>
<message><source>The scatter in {epochs} is {ratio:.2f} ± {sigma:.2f} times what the sigmas promise ({groups}).</source>
  <translation>Rozrzut ({epochs}) jest {ratio:.2f} ± {sigma:.2f} razy większy, niż wynika z sigm ({groups}).</translation></message>
<message><source>Set-ups and targets are off centre by {size:.2f} ± {sigma:.2f} mm more than declared.</source>
  <translation>Instrumenty i cele są scentrowane o {size:.2f} ± {sigma:.2f} mm gorzej, niż podano.</translation></message>
<message><source>Instrument and target heights scatter by {size:.2f} ± {sigma:.2f} mm more than declared.</source>
  <translation>Wysokości instrumentu i celu mają rozrzut o {size:.2f} ± {sigma:.2f} mm większy, niż podano.</translation></message>
<message><source>{id} is stable, if {reference} moved</source>
  <translation>{id} jest stabilny, jeśli przemieścił się {reference}</translation></message>
<message><source>Either the points {ids} moved, or the reference point {reference} did: without it they show no clear movement. Check {reference} from another station, or add a reference point near it.</source>
  <translation>Przemieściły się albo punkty {ids}, albo punkt odniesienia {reference}: bez niego nie wykazują wyraźnego ruchu. Sprawdź {reference} z innego stanowiska albo dodaj punkt odniesienia w jego pobliżu.</translation></message>
<message><source>{cause} Or else the points {ids} moved, which fits nearly as well. Measure those points again, or add reference points.</source>
  <translation>{cause} Albo przemieściły się punkty {ids}, co pasuje niemal równie dobrze. Zmierz te punkty ponownie albo dodaj punkty odniesienia.</translation></message>
<message><source>The displacements fit as well if all marks wander, or the sigmas are too small. Name the reference points, so that this can be told from movement.</source>
  <translation>Przemieszczenia pasują równie dobrze, jeśli wszystkie znaki błądzą albo sigmy są za małe. Wskaż punkty odniesienia, aby odróżnić to od ruchu.</translation></message>
<message><source>The reference points show that marks wander by {size:.2f} ± {sigma:.2f} mm between the epochs.</source>
  <translation>Punkty odniesienia wskazują, że znaki błądzą między epokami o {size:.2f} ± {sigma:.2f} mm.</translation></message>
<message><source>The reference points scatter {size:.1f} ± {sigma:.1f} times as much as their sigmas promise.</source>
  <translation>Rozrzut punktów odniesienia jest {size:.1f} ± {sigma:.1f} razy większy, niż wynika z ich sigm.</translation></message>
<message><source>The {label} is off by {size:+.1f} ± {sigma:.1f} {unit}, and was left out.</source>
  <translation>{label} ma błąd {size:+.1f} ± {sigma:.1f} {unit} i została pominięta.</translation></message>
<message><source>In {file}, all distances to {id} are off by {size:+.1f} ± {sigma:.1f} mm, as with another prism.</source>
  <translation>W {file} wszystkie odległości do {id} mają błąd {size:+.1f} ± {sigma:.1f} mm, jak przy innym pryzmacie.</translation></message>
<message><source>In {file}, the set-up on {id} is off its mark by {size:+.1f} ± {sigma:.1f} mm ({axis}).</source>
  <translation>W {file} instrument na {id} stoi {size:+.1f} ± {sigma:.1f} mm od znaku ({axis}).</translation></message>
<message><source>target height</source>
  <translation>wysokość celu</translation></message>
<message><source>antenna height</source>
  <translation>wysokość anteny</translation></message>
<message><source>In {file}, the {what} of {height:.3f} m on {id} is off by {size:+.1f} ± {sigma:.1f} mm.</source>
  <translation>W {file} {what} {height:.3f} m na {id} jest błędna o {size:+.1f} ± {sigma:.1f} mm.</translation></message>
<message><source>In {file}, the stations lean against each other, so all were taken for not levelled.</source>
  <translation>W {file} stanowiska są pochylone względem siebie, więc wszystkie uznano za niespoziomowane.</translation></message>
<message><source>The coefficient of refraction differs by {size:.2f} ± {sigma:.2f} from sight to sight.</source>
  <translation>Współczynnik refrakcji różni się między celowymi o {size:.2f} ± {sigma:.2f}.</translation></message>
<message><source>{cause} The displacement of {id} rests on that. Check its field notes.</source>
  <translation>{cause} Na tym opiera się przemieszczenie {id}. Sprawdź dziennik pomiarowy.</translation></message>
<message><source>{cause} That is the likeliest reason for this: {refusal}</source>
  <translation>{cause} To najbardziej prawdopodobna przyczyna tego: {refusal}</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} i inne ({count})</translation></message>
<message><source>This Python has version {version}.</source>
  <translation>Ten Python ma wersję {version}.</translation></message>
<message><source>It is not installed.</source>
  <translation>Nie jest zainstalowany.</translation></message>
<message><source>It fails to load: {error}.</source>
  <translation>Nie daje się wczytać: {error}.</translation></message>
<message><source>GeoDef needs the Python package {name}, version {oldest} or later.</source>
  <translation>GeoDef wymaga pakietu Pythona {name} w wersji {oldest} lub nowszej.</translation></message>
<message><source>Run “conda install -c conda-forge {name}” in this environment, then start again.</source>
  <translation>Uruchom „conda install -c conda-forge {name}” w tym środowisku i zacznij od nowa.</translation></message>
<message><source>Choose python3-{name} in the OSGeo4W Setup, or run “python -m pip install {name} --upgrade” in the OSGeo4W Shell. Then start QGIS again.</source>
  <translation>Wybierz python3-{name} w instalatorze OSGeo4W albo uruchom „python -m pip install {name} --upgrade” w powłoce OSGeo4W. Potem uruchom QGIS ponownie.</translation></message>
<message><source>Run “{python} -m pip install {name} --upgrade” in the Terminal, or install a newer QGIS. Then start QGIS again.</source>
  <translation>Uruchom „{python} -m pip install {name} --upgrade” w Terminalu albo zainstaluj nowszy QGIS. Potem uruchom QGIS ponownie.</translation></message>
<message><source>Install python3-{name} with the system's package manager, or run “python3 -m pip install {name} --upgrade”. Then start QGIS again.</source>
  <translation>Zainstaluj python3-{name} menedżerem pakietów systemu albo uruchom „python3 -m pip install {name} --upgrade”. Potem uruchom QGIS ponownie.</translation></message>
<message><source>This result is in doubt: read the warnings.</source>
  <translation>Ten wynik jest wątpliwy: przeczytaj ostrzeżenia.</translation></message>
<message><source>In {count} of {total} epochs, such as this: {text}</source>
  <translation>W {count} z {total} epok, na przykład: {text}</translation></message>
<message><source>In {count} of {total} epochs: {text}</source>
  <translation>W {count} z {total} epok: {text}</translation></message>
<message><source>The table of findings has {count} more of this kind.</source>
  <translation>Tabela ustaleń zawiera jeszcze {count} tego rodzaju.</translation></message>
<message><source>the full covariance of {order} coordinates</source>
  <translation>pełna kowariancja {order} współrzędnych</translation></message>
<message><source>{place}: {job} needs about {needed:.1f} GB of memory, and this computer has {present:.1f} GB. Split the network, or use a computer with more memory.</source>
  <translation>{place}: {job} wymaga około {needed:.1f} GB pamięci, a ten komputer ma {present:.1f} GB. Podziel sieć lub użyj komputera z większą pamięcią.</translation></message>
<message><source>{name} is “{value}”. Choose one of: {choices}.</source>
  <translation>{name} to „{value}”. Wybierz jedno z: {choices}.</translation></message>
<message><source>{name} is {value}. Give a probability between 0 and 1.</source>
  <translation>{name} wynosi {value}. Podaj prawdopodobieństwo między 0 a 1.</translation></message>
<message><source>{name} is {value}. Give a whole number from {least}.</source>
  <translation>{name} wynosi {value}. Podaj liczbę całkowitą od {least}.</translation></message>
<message><source>{name} is {value}. Give zero or more.</source>
  <translation>{name} wynosi {value}. Podaj zero lub więcej.</translation></message>
<message><source>This method</source>
  <translation>Ta metoda</translation></message>
<message><source>no axis in both epochs</source>
  <translation>brak osi wspólnej dla obu epok</translation></message>
<message><source>only in {file}</source>
  <translation>tylko w {file}</translation></message>
<message><source>free station</source>
  <translation>stanowisko swobodne</translation></message>
<message><source>left out</source>
  <translation>pominięty</translation></message>
<message><source>Not compared ({reason}): {ids}.</source>
  <translation>Nie porównano ({reason}): {ids}.</translation></message>
<message><source>The points {ids} were compared only on the axes that both epochs have.</source>
  <translation>Punkty {ids} porównano tylko na osiach obecnych w obu epokach.</translation></message>
<message><source>Only one coordinate changed ({axis}): {changes}. That may be a typing error. Check it in both lists.</source>
  <translation>Zmieniła się tylko jedna współrzędna ({axis}): {changes}. To może być błąd w zapisie. Sprawdź ją w obu wykazach.</translation></message>
<message><source>East</source>
  <translation>Wschód</translation></message>
<message><source>North</source>
  <translation>Północ</translation></message>
<message><source>Up</source>
  <translation>Wysokość</translation></message>
<message><source>Residuals are up to {ratio:.2g} times what the sigmas promise. With sigmas of that size, the points {ids} would not count as displaced. Correct the sigmas, or choose an estimated variance.</source>
  <translation>Poprawki są do {ratio:.2g} razy większe, niż wynika z sigm. Przy takich sigmach punkty {ids} nie byłyby uznane za przemieszczone. Popraw sigmy lub wybierz wariancję estymowaną.</translation></message>
<message><source>Residuals are only {ratio:.2g} times what the sigmas promise. With sigmas of that size, the points {ids} would count as displaced. Correct the sigmas, or choose an estimated variance.</source>
  <translation>Poprawki to tylko {ratio:.2g} tego, co wynika z sigm. Przy takich sigmach punkty {ids} byłyby uznane za przemieszczone. Popraw sigmy lub wybierz wariancję estymowaną.</translation></message>
<message><source>Suspect observations touch the displaced points {ids}, and could feign their displacement: {labels}.</source>
  <translation>Podejrzane obserwacje dotyczą przemieszczonych punktów {ids} i mogą pozorować ich przemieszczenie: {labels}.</translation></message>
<message><source>In the second epoch, these points stand where the other one stood: {pairs}. Their ids were probably swapped. Correct them.</source>
  <translation>W drugiej epoce te punkty stoją tam, gdzie stał ten drugi: {pairs}. Zapewne zamieniono ich identyfikatory. Popraw je.</translation></message>
<message><source>The points {ids} moved by up to {size:.2f} m, while most stayed within millimetres. If such a name was used again for a temporary or a new point, give it the role “station” or “ignored”.</source>
  <translation>Punkty {ids} przemieściły się nawet o {size:.2f} m, a większość tylko o milimetry. Jeśli taką nazwę użyto ponownie dla punktu tymczasowego lub nowego, nadaj mu rolę „station” lub „ignored”.</translation></message>
<message><source>{first} seems to be later than {second}, so every displacement points backwards in time. Give the earlier epoch first.</source>
  <translation>{first} wydaje się późniejsza niż {second}, więc każde przemieszczenie wskazuje wstecz w czasie. Podaj najpierw wcześniejszą epokę.</translation></message>
<message><source>The test “{hypothesis}” is rejected (p = {chance:.1g}), although no single point is to blame.</source>
  <translation>Test „{hypothesis}” odrzucono (p = {chance:.1g}), choć nie odpowiada za to żaden pojedynczy punkt.</translation></message>
<message><source>Several points may have moved a little, or the sigmas are too small. Or it is chance: measure again.</source>
  <translation>Kilka punktów mogło się nieco przemieścić albo sigmy są za małe. Albo to przypadek: zmierz ponownie.</translation></message>
<message><source>The stable points {ids} only just hold the datum, so their stability is not testable.</source>
  <translation>Punkty stabilne {ids} ledwie ustalają układ, więc ich stabilności nie da się sprawdzić.</translation></message>
<message><source>The points taken as stable fail the congruence test (p = {chance:.1g}). More of them may have moved, or the sigmas are too small. Try the penalised search, or an estimated variance.</source>
  <translation>Punkty uznane za stabilne nie spełniają testu przystawania (p = {chance:.1g}). Być może przemieściło się ich więcej albo sigmy są za małe. Spróbuj wyszukiwania z karą lub wariancji estymowanej.</translation></message>
<message><source>Only the points {ids} are left as stable, and so few can agree by chance. Add reference points.</source>
  <translation>Jako stabilne zostały tylko punkty {ids}, a tak nieliczne mogą zgadzać się przypadkiem. Dodaj punkty odniesienia.</translation></message>
<message><source>Ambiguous result: the points {ids} are congruent among themselves too. The data cannot say which group moved: these may be the stable ones, and the others displaced. Name the points on firm ground as reference.</source>
  <translation>Wynik niejednoznaczny: punkty {ids} również są między sobą przystające. Dane nie rozstrzygają, która grupa się przemieściła: te mogą być stabilne, a pozostałe przemieszczone. Wskaż punkty na pewnym gruncie jako punkty odniesienia.</translation></message>
<message><source>The reference points {ids} were accepted with their group, but each fails its own test. Treat them with care.</source>
  <translation>Punkty odniesienia {ids} przyjęto wraz z grupą, ale nie spełniają własnych testów. Traktuj je ostrożnie.</translation></message>
<message><source>A model with {other} displaced in place of {best} fits nearly as well (Ω higher by {gap:.2f}).</source>
  <translation>Model z przemieszczeniem {other} zamiast {best} pasuje niemal równie dobrze (Ω większe o {gap:.2f}).</translation></message>
<message><source>all points together are stable</source>
  <translation>wszystkie punkty łącznie są stałe</translation></message>
<message><source>The points that pass their own tests fail the test of all together (p = {chance:.1g}). They may have moved a little each, as when a structure bends. Look for a pattern in the arrows.</source>
  <translation>Punkty, które przechodzą własne testy, nie przechodzą testu łącznego (p = {chance:.1g}). Każdy mógł się nieco przemieścić, jak przy ugięciu budowli. Poszukaj wzoru w strzałkach.</translation></message>
<message><source>Most of the searched points moved, and the coordinates were compared as they stand. A difference of datum would look the same: choose a transformation if there may be one, and “none” if there is not.</source>
  <translation>Większość badanych punktów się przemieściła, a współrzędne porównano bez zmian. Różnica układu odniesienia wyglądałaby tak samo: wybierz transformację, jeśli może wystąpić, a w przeciwnym razie „brak”.</translation></message>
<message><source>The data fit as well if the points {ids} stayed, and the others moved as one body that bends smoothly. Name the points on firm ground as reference.</source>
  <translation>Dane pasują równie dobrze, jeśli punkty {ids} pozostały na miejscu, a pozostałe przemieściły się jako jedna łagodnie uginająca się bryła. Wskaż punkty na stabilnym gruncie jako odniesienie.</translation></message>
<message><source>not tied to a stable point</source>
  <translation>niepowiązany z punktem stabilnym</translation></message>
<message><source>not observed in every direction</source>
  <translation>nieobserwowany w każdym kierunku</translation></message>
<message><source>The observations of {ids} leave a direction open, such as along a single ray or across a line. A movement in it goes unseen, and is not part of their displacements.</source>
  <translation>Obserwacje {ids} pozostawiają jeden kierunek nieokreślony, np. wzdłuż pojedynczej celowej lub w poprzek linii. Ruch w nim pozostaje niezauważony i nie wchodzi do ich przemieszczeń.</translation></message>
<message><source>No observations tie the points {ids} to a stable point, so they could not be compared. Name a reference point among them, or connect them.</source>
  <translation>Żadne obserwacje nie wiążą punktów {ids} z punktem stabilnym, więc nie można ich było porównać. Wskaż wśród nich punkt odniesienia albo je dowiąż.</translation></message>
<message><source>The displacement of {ids} could be one wrong reading that nothing checks: {labels}. Measure it again, from a second station if you can.</source>
  <translation>Przemieszczenie {ids} może wynikać z jednego błędnego, niekontrolowanego odczytu: {labels}. Zmierz ponownie, najlepiej z drugiego stanowiska.</translation></message>
<message><source>The points {ids} rest on observations that nothing checks, so an error could feign or hide their movement.</source>
  <translation>Punkty {ids} opierają się na niekontrolowanych obserwacjach, więc błąd mógłby pozorować lub ukryć ich ruch.</translation></message>
<message><source>shift</source>
  <translation>przesunięcie</translation></message>
<message><source>rotation</source>
  <translation>obrót</translation></message>
<message><source>tilt</source>
  <translation>pochylenie</translation></message>
<message><source>scale</source>
  <translation>skala</translation></message>
<message><source>Nothing checks the datum's {parameter}: if one of the reference points {ids} moved in a certain direction, it would pass as stable, and the other points would seem to move. Add a reference point.</source>
  <translation>Nic nie kontroluje tego parametru układu: {parameter}. Gdyby jeden z punktów odniesienia {ids} przemieścił się w pewnym kierunku, uszedłby za stały, a pozostałe zdawałyby się poruszać. Dodaj punkt odniesienia.</translation></message>
<message><source>In {file}, the points {ids} are up to {ratio:.0f} times less precise than in the other epoch ({axes}), so a movement there is found less easily. Look for lost observations.</source>
  <translation>W {file} punkty {ids} są do {ratio:.0f} razy mniej dokładne niż w drugiej epoce ({axes}), więc ruch trudniej tam wykryć. Poszukaj utraconych obserwacji.</translation></message>
<message><source>At least half of the methods judge these points otherwise: {ids}.</source>
  <translation>Co najmniej połowa metod ocenia te punkty inaczej: {ids}.</translation></message>
<message><source>With {count} searched points, the other methods would need the full covariance, and were skipped.</source>
  <translation>Przy {count} badanych punktach pozostałe metody wymagałyby pełnej macierzy kowariancji i zostały pominięte.</translation></message>
<message><source>The cross-check by {method} gave no result. {cause}</source>
  <translation>Kontrola metodą {method} nie dała wyniku. {cause}</translation></message>
<message><source>Cross-checked with: {methods}.</source>
  <translation>Sprawdzono metodami: {methods}.</translation></message>
<message><source>None of the {total} compared points moved significantly.</source>
  <translation>Żaden z {total} porównanych punktów nie przemieścił się istotnie.</translation></message>
<message><source>{count} of the {total} compared points moved: {ids}. The largest displacement is {size:.1f} mm, at {id}.</source>
  <translation>Punkty przemieszczone ({count} z {total} porównanych): {ids}. Największe przemieszczenie wynosi {size:.1f} mm, w punkcie {id}.</translation></message>
<message><source>Borderline: {ids}.</source>
  <translation>Przypadki graniczne: {ids}.</translation></message>
<message><source>{count} observations were left out as blunders.</source>
  <translation>Obserwacje pominięte jako błędy grube: {count}.</translation></message>
<message><source>The test of all points together shows further movement.</source>
  <translation>Łączny test wszystkich punktów wskazuje dalszy ruch.</translation></message>
<message><source>Block {block} holds no compared point. Correct its ids or its outline.</source>
  <translation>Blok {block} nie zawiera żadnego porównywanego punktu. Popraw jego numery lub obrys.</translation></message>
<message><source>Block {block}: the points {ids} are not compared.</source>
  <translation>Blok {block}: punkty {ids} nie są porównywane.</translation></message>
<message><source>The points {ids} lie in more than one block. Put each in one.</source>
  <translation>Punkty {ids} leżą w więcej niż jednym bloku. Przypisz każdy do jednego.</translation></message>
<message><source>Block {block}: a {motion} motion needs plan coordinates. Give them.</source>
  <translation>Blok {block}: ruch „{motion}” wymaga współrzędnych płaskich. Podaj je.</translation></message>
<message><source>Block {block}: its points do not determine a {motion} motion. Add points off their line, or choose a simpler motion.</source>
  <translation>Blok {block}: jego punkty nie wyznaczają ruchu „{motion}”. Dodaj punkty spoza ich linii albo wybierz prostszy ruch.</translation></message>
<message><source>block {block} did not move</source>
  <translation>blok {block} nie przemieścił się</translation></message>
<message><source>block {block} moved by a {motion} motion only</source>
  <translation>blok {block} wykonał tylko ruch „{motion}”</translation></message>
<message><source>none of the blocks moved</source>
  <translation>żaden z bloków nie przemieścił się</translation></message>
<message><source>No congruent group was found among the points {ids}.</source>
  <translation>Wśród punktów {ids} nie znaleziono grupy przystającej.</translation></message>
<message><source>No congruent group exists among the points {ids}.</source>
  <translation>Wśród punktów {ids} nie istnieje grupa przystająca.</translation></message>
<message><source>Without stable points, no displacement can be stated. Add reference points on firm ground, or check the sigmas and the suspect observations.</source>
  <translation>Bez punktów stabilnych nie można podać przemieszczeń. Dodaj punkty odniesienia na pewnym gruncie albo sprawdź sigmy i podejrzane obserwacje.</translation></message>
<message><source>found</source>
  <translation>znaleziony</translation></message>
<message><source>Block {block} does not move by a {motion} motion alone, so its points are shown one by one.</source>
  <translation>Blok {block} nie wykonuje samego ruchu „{motion}”, więc jego punkty pokazano osobno.</translation></message>
<message><source>{id} is stable</source>
  <translation>{id} jest stabilny</translation></message>
<message><source>The line between {ids} changed by {size:.1f} mm. Two points cannot tell which of them moved, so each shows half. Another prism constant would change a measured length too. Add a third point.</source>
  <translation>Linia między {ids} zmieniła się o {size:.1f} mm. Dwa punkty nie wskażą, który się przemieścił, więc każdy ma połowę. Inna stała pryzmatu też zmieniłaby zmierzoną długość. Dodaj trzeci punkt.</translation></message>
<message><source>Block search</source>
  <translation>Wyszukiwanie bloków</translation></message>
<message><source>Penalised search</source>
  <translation>Wyszukiwanie z karą</translation></message>
<message><source>Analyse two epochs</source>
  <translation>Analizuj dwie epoki</translation></message>
<message><source>AICc needs more redundancy than these epochs have. Choose AIC or BIC, or another method.</source>
  <translation>AICc wymaga większej nadliczbowości, niż mają te epoki. Wybierz AIC, BIC lub inną metodę.</translation></message>
<message><source>The model weights are shares among the models that the search met, not among all.</source>
  <translation>Wagi modeli to udziały wśród modeli napotkanych podczas wyszukiwania, nie wśród wszystkich.</translation></message>
<message><source>The search covered {count} hypotheses of up to {most} points.</source>
  <translation>Liczba hipotez objętych wyszukiwaniem: {count}; najwięcej punktów w jednej: {most}.</translation></message>
<message><source>the points {ids} did not move individually</source>
  <translation>punkty {ids} nie przemieściły się osobno</translation></message>
<message><source>the points {ids} did not move together</source>
  <translation>punkty {ids} nie przemieściły się wspólnie</translation></message>
<message><source>The global test fails, but no hypothesis explains why. Try the penalised search.</source>
  <translation>Test globalny nie jest spełniony, ale żadna hipoteza tego nie wyjaśnia. Spróbuj wyszukiwania z karą.</translation></message>
<message><source>test ratio</source>
  <translation>iloraz testowy</translation></message>
<message><source>The tests of the rejected levels show the best model found, which may not be the best.</source>
  <translation>Testy odrzuconych poziomów pokazują najlepszy znaleziony model, który nie musi być najlepszy.</translation></message>
<message><source>dimension + Ω / critical value</source>
  <translation>wymiar + Ω / wartość krytyczna</translation></message>
<message><source>GCT removes one point at a time, so it does not prove that no better stable group exists.</source>
  <translation>GCT usuwa po jednym punkcie, więc nie dowodzi, że nie istnieje lepsza grupa stabilna.</translation></message>
<message><source>the robust datum</source>
  <translation>układ odporny</translation></message>
<message><source>IWST's local tests are approximate, and it is right only if most points are stable.</source>
  <translation>Testy lokalne IWST są przybliżone, a metoda jest poprawna tylko wtedy, gdy większość punktów jest stabilna.</translation></message>
<message><source>{count} models are more than there are coordinates to fit. Choose fewer.</source>
  <translation>Liczba modeli ({count}) przekracza liczbę współrzędnych. Wybierz mniej.</translation></message>
<message><source>model {number}</source>
  <translation>model {number}</translation></message>
<message><source>The best Msplit(q) model failed its validation, so this result falls back to IWST.</source>
  <translation>Najlepszy model Msplit(q) nie przeszedł weryfikacji, więc wynik pochodzi zastępczo z IWST.</translation></message>
<message><source>Msplit(q) takes the largest congruent group that it finds, and does not prove it largest.</source>
  <translation>Msplit(q) przyjmuje największą znalezioną grupę przystającą i nie dowodzi, że jest ona największa.</translation></message>
<message><source>With {count} models, some points still fit none of them.</source>
  <translation>Przy liczbie modeli {count} niektóre punkty nadal nie pasują do żadnego.</translation></message>
<message><source>Ω + penalty</source>
  <translation>Ω + kara</translation></message>
<message><source>The covariance of the common points is singular beyond the datum. Give every coordinate a positive sigma, or choose a transformation with more parameters.</source>
  <translation>Kowariancja punktów wspólnych jest osobliwa ponad defekt układu. Nadaj każdej współrzędnej dodatnią sigmę albo wybierz transformację o większej liczbie parametrów.</translation></message>
<message><source>all reference points are stable</source>
  <translation>wszystkie punkty odniesienia są stabilne</translation></message>
<message><source>the reference points are stable, except {ids}</source>
  <translation>punkty odniesienia są stabilne, z wyjątkiem {ids}</translation></message>
<message><source>{file} (epoch {number})</source>
  <translation>{file} (epoka {number})</translation></message>
<message><source>Its error shows as displacement: choose a transformation.</source>
  <translation>Jej błąd wygląda jak przemieszczenie: wybierz transformację.</translation></message>
<message><source>{source} and {target} drift apart by {drift:.1f} mm a year.</source>
  <translation>{source} i {target} oddalają się o {drift:.1f} mm na rok.</translation></message>
<message><source>There is no date for {names}, so that can show as displacement. Give the date.</source>
  <translation>Brak daty dla {names}, więc może to wyglądać na przemieszczenie. Podaj datę.</translation></message>
<message><source>The epochs are compared in {target}, where a mark that stands still on its plate keeps moving. Give both in the frame of the plate, or choose a transformation.</source>
  <translation>Epoki są porównywane w {target}, gdzie znak nieruchomy na swojej płycie stale się porusza. Podaj obie w układzie płyty albo wybierz transformację.</translation></message>
<message><source>Each epoch was taken over at its own date.</source>
  <translation>Każdą epokę przeliczono na jej własną datę.</translation></message>
<message><source>The heights in {file} are 3.28 times those of the other epoch, so one list was read in feet and the other in metres. A GIS leaves heights as they are when it reprojects a layer. Set the unit of the heights.</source>
  <translation>Wysokości w {file} są 3,28 raza większe niż w drugiej epoce, więc jedną listę odczytano w stopach, a drugą w metrach. GIS nie zmienia wysokości przy zmianie układu warstwy. Ustaw jednostkę wysokości.</translation></message>
<message><source>The epochs do not determine {parameters}, so the transformation keeps these too.</source>
  <translation>Epoki nie wyznaczają parametrów {parameters}, więc transformacja obejmuje także je.</translation></message>
<message><source>The coordinates were compared as they stand, so a difference of datum between the epochs shows as displacement. If the datum may differ, choose a shift, rigid or similarity transformation.</source>
  <translation>Współrzędne porównano bez zmian, więc różnica układów między epokami wygląda jak przemieszczenie. Jeśli układy mogą się różnić, wybierz przesunięcie, transformację sztywną lub przez podobieństwo.</translation></message>
<message><source>Observed positions were kept, and take part in the datum.</source>
  <translation>Obserwowane pozycje zachowano; współtworzą one układ odniesienia.</translation></message>
<message><source>{second} is the mirror image of {first}. Check whether east and north are swapped in one of them, and give approximate coordinates to a network of distances.</source>
  <translation>{second} jest lustrzanym odbiciem {first}. Sprawdź, czy w jednej z epok nie zamieniono wschodu z północą, a dla sieci liniowej podaj współrzędne przybliżone.</translation></message>
<message><source>{placed} has a CRS and {local} has none.</source>
  <translation>{placed} ma układ współrzędnych, a {local} go nie ma.</translation></message>
<message><source>Give both a CRS, or choose a transformation.</source>
  <translation>Nadaj układ obu albo wybierz transformację.</translation></message>
<message><source>Distances without a CRS were taken as ground distances.</source>
  <translation>Odległości bez układu przyjęto jako terenowe.</translation></message>
<message><source>{first} and {second} have too few common points or reference points to be compared: {ids}. Check that the ids agree, and name enough reference points to hold the datum.</source>
  <translation>{first} i {second} mają za mało punktów wspólnych lub punktów odniesienia do porównania: {ids}. Sprawdź zgodność numerów i wskaż dość punktów odniesienia, aby ustalić układ.</translation></message>
<message><source>none</source>
  <translation>brak</translation></message>
<message><source>No reference points are named, so the stable points were searched among all common points.</source>
  <translation>Nie wskazano punktów odniesienia, więc punktów stabilnych szukano wśród wszystkich wspólnych.</translation></message>
<message><source>The reference points {ids} are in no epoch. Correct the ids.</source>
  <translation>Punktów odniesienia {ids} nie ma w żadnej epoce. Popraw numery.</translation></message>
<message><source>The epochs disagree on the roles of {ids}, which were taken as object points.</source>
  <translation>Epoki różnią się rolami punktów {ids}; przyjęto je jako punkty kontrolowane.</translation></message>
<message><source>The point table lists only {ids}, so these were taken as the reference points. Give roles to settle that.</source>
  <translation>Tabela punktów zawiera tylko {ids}, więc uznano je za punkty odniesienia. Podaj role, aby to przesądzić.</translation></message>
<message><source>The stations {ids} are never sighted and stand up to {gap:.2f} m from their earlier place, so they were taken for free stations. Give them a role to settle that.</source>
  <translation>Stanowiska {ids} nigdy nie są celem i leżą do {gap:.2f} m od wcześniejszego miejsca, więc uznano je za stanowiska swobodne. Nadaj im rolę, aby to rozstrzygnąć.</translation></message>
<message><source>{names} hold the same values in every digit, so one survey was probably given twice. Check the files.</source>
  <translation>{names} zawierają identyczne wartości, więc zapewne podano ten sam pomiar dwa razy. Sprawdź pliki.</translation></message>
<message><source>In {file}, the prism constant of {ids} is {after} mm, and was {before} mm. That is right only if the prism was changed too.</source>
  <translation>W {file} stała pryzmatu punktów {ids} wynosi {after} mm, a wcześniej {before} mm. To poprawne tylko wtedy, gdy zmieniono też pryzmat.</translation></message>
<message><source>The numbered points {ids} return up to {gap:.2f} m higher or lower, so they were taken for turning points and not compared. Give a role to any that is a benchmark.</source>
  <translation>Numerowane punkty {ids} wracają do {gap:.2f} m wyżej lub niżej, więc uznano je za punkty wiążące i nie porównano. Nadaj rolę tym, które są reperami.</translation></message>
<message><source>The numbered points {ids} changed their height. They were compared, but may be turning points. Give them the role “object” or “station” to settle that.</source>
  <translation>Numerowane punkty {ids} zmieniły wysokość. Porównano je, ale mogą to być punkty wiążące. Nadaj im rolę „object” lub „station”.</translation></message>
<message><source>The best model is proven. The runners-up are the best that the search met.</source>
  <translation>Najlepszy model jest udowodniony. Kolejne to najlepsze spośród napotkanych.</translation></message>
<message><source>This is the best model found, and it is not proven to be the best.</source>
  <translation>To najlepszy znaleziony model, ale nie dowiedziono, że jest najlepszy.</translation></message>
<message><source>No model scores more than {gap:.1f} better.</source>
  <translation>Żaden model nie jest lepszy o więcej niż {gap:.1f}.</translation></message>
<message><source>In any better one, these are displaced too: {ids}.</source>
  <translation>W każdym lepszym te również są przemieszczone: {ids}.</translation></message>
<message><source>In any better one, these are stable too: {ids}.</source>
  <translation>W każdym lepszym te również są stałe: {ids}.</translation></message>
<message><source>Raise the search effort, or name fewer reference points.</source>
  <translation>Zwiększ nakład przeszukiwania lub podaj mniej punktów odniesienia.</translation></message>
<message><source>Block {block}: the point {id} has no proportion. Give it one.</source>
  <translation>Blok {block}: punkt {id} nie ma podanej proporcji. Podaj ją.</translation></message>
<message><source>power is {power}. Give a power above alpha, which is {alpha}.</source>
  <translation>Moc wynosi {power}. Podaj moc większą od alfa, które wynosi {alpha}.</translation></message>
<message><source>With more than {count} points, common shifts are searched among connected sets only, so the result is not proven to be the best.</source>
  <translation>Przy ponad {count} punktach wspólnych przesunięć szuka się tylko wśród zbiorów spójnych, więc nie udowodniono, że wynik jest najlepszy.</translation></message>
<message><source>the reference points are stable, except a common shift of {ids}</source>
  <translation>punkty odniesienia są stabilne, z wyjątkiem wspólnego przesunięcia {ids}</translation></message>
<message><source>{id} is stable in {datum}</source>
  <translation>{id} jest stabilny ({datum})</translation></message>
<message><source>checked on the reference points: {factor:.3g}, as sure as with {dof} degrees of freedom</source>
  <translation>sprawdzony na punktach odniesienia: {factor:.3g}, pewny jak przy {dof} stopniach swobody</translation></message>
<message><source>by group: sigmas that were too small were raised, with {dof} degrees of freedom</source>
  <translation>według grup: zbyt małe sigmy zwiększono, stopnie swobody: {dof}</translation></message>
<message><source>known: the sigmas count as they are given</source>
  <translation>znany: sigmy przyjęto tak, jak je podano</translation></message>
<message><source>estimated: {factor:.3g}, from {dof} degrees of freedom</source>
  <translation>estymowany: {factor:.3g}, stopnie swobody: {dof}</translation></message>
<message><source>The variance factor cannot be estimated, because the epochs have no residuals. Choose a known variance.</source>
  <translation>Nie można estymować współczynnika wariancji, bo epoki nie mają poprawek. Wybierz wariancję znaną.</translation></message>
<message><source>Variance “auto” chose the known factor, because the epochs have no residuals.</source>
  <translation>Wariancja „auto” wybrała współczynnik znany, bo epoki nie mają poprawek.</translation></message>
<message><source>Variance “auto” chose the estimated factor, because {factor:.3g} differs significantly from 1.</source>
  <translation>Wariancja „auto” wybrała współczynnik estymowany, bo {factor:.3g} istotnie różni się od 1.</translation></message>
<message><source>Variance “auto” chose the known factor, because the estimate {factor:.3g} agrees with 1.</source>
  <translation>Wariancja „auto” wybrała współczynnik znany, bo estymata {factor:.3g} jest zgodna z 1.</translation></message>
<message><source>the epochs have the same variance factor</source>
  <translation>epoki mają ten sam współczynnik wariancji</translation></message>
<message><source>The variance factors differ significantly: {high:.3g} in {first} and {low:.3g} in {second}. The tests assume one factor, so check the sigmas.</source>
  <translation>Współczynniki wariancji różnią się istotnie: {high:.3g} w {first} i {low:.3g} w {second}. Testy zakładają jeden współczynnik, więc sprawdź sigmy.</translation></message>
<message><source>{file}: the points lie far outside the area in which {crs} is used, so the reductions and the map are wrong. Set the right CRS, or none for local coordinates.</source>
  <translation>{file}: punkty leżą daleko poza obszarem układu {crs}, więc redukcje i mapa są błędne. Ustaw właściwy układ albo żaden dla współrzędnych lokalnych.</translation></message>
<message><source>swapped</source>
  <translation>zamienione</translation></message>
<message><source>negated</source>
  <translation>z odwróconym znakiem</translation></message>
<message><source>swapped and negated</source>
  <translation>zamienione i z odwróconym znakiem</translation></message>
<message><source>the first negated</source>
  <translation>pierwsza z odwróconym znakiem</translation></message>
<message><source>the second negated</source>
  <translation>druga z odwróconym znakiem</translation></message>
<message><source>{file}: the points lie in the area of {crs} only with their plan coordinates {change}.</source>
  <translation>{file}: punkty leżą w obszarze układu {crs} tylko po zmianie współrzędnych poziomych: {change}.</translation></message>
<message><source>X and Y were read so.</source>
  <translation>Tak odczytano X i Y.</translation></message>
<message><source>Correct or map the columns, or set the right CRS.</source>
  <translation>Popraw lub przypisz kolumny albo ustaw właściwy układ.</translation></message>
<message><source>{file}: there are no observations. Check that it is the right file.</source>
  <translation>{file}: brak obserwacji. Sprawdź, czy to właściwy plik.</translation></message>
<message><source>the {kind} names {count} of its {wanted} points. Add the missing one.</source>
  <translation>obserwacja {kind} wskazuje {count} z {wanted} punktów. Dodaj brakujący.</translation></message>
<message><source>the {label} runs from a point to itself. Correct one of the ids.</source>
  <translation>obserwacja {label} biegnie z punktu do niego samego. Popraw jeden z numerów.</translation></message>
<message><source>the {label} has no value. Fill it in, or delete it.</source>
  <translation>obserwacja {label} nie ma wartości. Uzupełnij ją albo usuń.</translation></message>
<message><source>sigma is {sigma} for the {label}. Give a positive sigma, or leave it empty to use the default.</source>
  <translation>sigma obserwacji {label}: {sigma}. Podaj dodatnią sigmę albo zostaw puste pole, aby użyć domyślnej.</translation></message>
<message><source>negative</source>
  <translation>ujemna</translation></message>
<message><source>out of range</source>
  <translation>poza zakresem</translation></message>
<message><source>the {label} is not positive. Correct it, or delete it.</source>
  <translation>obserwacja {label} nie jest dodatnia. Popraw ją albo usuń.</translation></message>
<message><source>the {label} lies outside the circle. If the vertical angles were booked as elevations above the horizon, give each as a right angle less its elevation.</source>
  <translation>{label} leży poza zakresem koła. Jeśli kąty pionowe zapisano jako kąty nad horyzontem, podaj każdy jako kąt prosty minus kąt wzniesienia.</translation></message>
<message><source>the {label} lies outside the circle. Check the value and the angle unit.</source>
  <translation>obserwacja {label} wykracza poza koło. Sprawdź wartość i jednostkę kątów.</translation></message>
<message><source>{place}: a variance is zero, negative or missing. Give a positive one.</source>
  <translation>{place}: wariancja jest zerowa, ujemna lub jej brak. Podaj dodatnią.</translation></message>
<message><source>{place}: the covariance holds a correlation of {correlation:.3g}, but correlations lie below 1. Check the order and the unit of its values.</source>
  <translation>{place}: kowariancja zawiera korelację {correlation:.3g}, a korelacje są mniejsze od 1. Sprawdź kolejność i jednostkę wartości.</translation></message>
<message><source>{place}: the covariance is not positive definite. Check the order of its values.</source>
  <translation>{place}: kowariancja nie jest dodatnio określona. Sprawdź kolejność wartości.</translation></message>
<message><source>The times have a zone, so all are given in UTC. Those of events count as UTC too.</source>
  <translation>Czasy mają strefę, więc wszystkie podano w UTC. Czasy zdarzeń też liczą się jako UTC.</translation></message>
<message><source>this time has no zone while others have, and was taken as UTC. Give each its zone.</source>
  <translation>ten czas, inaczej niż pozostałe, nie ma strefy i przyjęto go jako UTC. Podaj strefę każdego.</translation></message>
<message><source>in “{text}” the year could stand first or last. Set the date order to year first, day first or month first, or write dates like 2024-03-31.</source>
  <translation>w „{text}” rok może stać na początku lub na końcu. Ustaw kolejność daty na najpierw rok, dzień lub miesiąc albo zapisz daty jak 2024-03-31.</translation></message>
<message><source>in “{text}” either number could be the year. Set the date order to month first or year first, or write dates like 2024-03.</source>
  <translation>w „{text}” każda z liczb może być rokiem. Ustaw kolejność daty na najpierw miesiąc lub rok albo zapisz daty jak 2024-03.</translation></message>
<message><source>“{text}” could be a year and its month, or a decimal year. Set the date order to year first for months, or write decimal years with three decimals.</source>
  <translation>„{text}” może być rokiem i miesiącem albo rokiem dziesiętnym. Dla miesięcy ustaw kolejność daty na najpierw rok, a lata dziesiętne zapisz z trzema cyframi.</translation></message>
<message><source>“{text}” could be a month or a quarter. Write it like 2024-03 or 2024-Q3.</source>
  <translation>„{text}” może być miesiącem lub kwartałem. Zapisz jak 2024-03 lub 2024-Q3.</translation></message>
<message><source>{place}: “{text}” is not a date. Write it like 2024-03-31.</source>
  <translation>{place}: „{text}” nie jest datą. Zapisz ją jak 2024-03-31.</translation></message>
<message><source>Dates with dots were read as day.month.year.</source>
  <translation>Daty z kropkami odczytano jako dzień.miesiąc.rok.</translation></message>
<message><source>{place}: in “{text}” the day and the month could be either way round. Set the date order to day first or month first, or write dates like 2024-03-31.</source>
  <translation>{place}: w „{text}” dzień i miesiąc mogą stać w dowolnej kolejności. Ustaw kolejność na najpierw dzień lub najpierw miesiąc albo zapisuj daty jak 2024-03-31.</translation></message>
<message><source>Years of two digits were taken to lie between 1970 and 2069.</source>
  <translation>Lata dwucyfrowe przyjęto z zakresu od 1970 do 2069.</translation></message>
<message><source>Numbers such as 45000 were taken for a spreadsheet's dates, which count days from 1900.</source>
  <translation>Liczby takie jak 45000 uznano za daty arkusza kalkulacyjnego, liczone w dniach od 1900 roku.</translation></message>
<message><source>There are {count} dates for {total} epochs. Give one for each.</source>
  <translation>Liczba dat to {count}, a epok {total}. Podaj po jednej dla każdej.</translation></message>
<message><source>Dates were taken from the names of the files.</source>
  <translation>Daty odczytano z nazw plików.</translation></message>
<message><source>These epochs have no date, while others have: {names}. Give each its date.</source>
  <translation>Te epoki nie mają daty, choć inne ją mają: {names}. Podaj datę każdej.</translation></message>
<message><source>The epochs have no dates. They were taken in their order and one year apart from 2001, so a velocity per year is one per epoch.</source>
  <translation>Epoki nie mają dat. Przyjęto je w podanej kolejności, co rok od 2001, więc prędkość na rok oznacza prędkość na epokę.</translation></message>
<message><source>this is not gama-local input with one &lt;network&gt;. Choose such a file.</source>
  <translation>to nie jest plik wejściowy gama-local z jednym &lt;network&gt;. Wybierz taki plik.</translation></message>
<message><source>angles is “{sense}”. Use left-handed or right-handed.</source>
  <translation>angles to „{sense}”. Użyj left-handed lub right-handed.</translation></message>
<message><source>the points {ids} are neither fixed nor adjusted. Give them fix or adj.</source>
  <translation>punkty {ids} nie są ani stałe, ani wyrównywane. Nadaj im fix lub adj.</translation></message>
<message><source>{file}: the points {ids} are observed but never declared, so {count} observations were left out. Correct the id, or add a &lt;point&gt; with adj.</source>
  <translation>{file}: punkty {ids} są obserwowane, ale niezadeklarowane, więc pominięto obserwacje: {count}. Popraw numer lub dodaj &lt;point&gt; z adj.</translation></message>
<message><source>{file}: observations left out, because they need coordinates of {ids} that have neither fix nor adj: {count}.</source>
  <translation>{file}: obserwacje pominięte, bo wymagają współrzędnych punktów {ids} bez fix ani adj: {count}.</translation></message>
<message><source>&lt;{tag}&gt; does not belong here. Use one of: {tags}.</source>
  <translation>&lt;{tag}&gt; jest tu niedozwolony. Użyj jednego z: {tags}.</translation></message>
<message><source>&lt;{tag}&gt; has no attribute “{name}”. Correct or remove it.</source>
  <translation>&lt;{tag}&gt; nie ma atrybutu „{name}”. Popraw go albo usuń.</translation></message>
<message><source>the point has no id. Give it one.</source>
  <translation>punkt nie ma numeru. Nadaj go.</translation></message>
<message><source>fix and adj take xy, z or xyz. Correct the point {id}.</source>
  <translation>fix i adj przyjmują xy, z lub xyz. Popraw punkt {id}.</translation></message>
<message><source>the point {id} has only one of its plan coordinates. Give both, or none.</source>
  <translation>punkt {id} ma tylko jedną współrzędną płaską. Podaj obie albo żadnej.</translation></message>
<message><source>the point {id} is given two positions. Keep one, or rename one.</source>
  <translation>punkt {id} ma dwa położenia. Zostaw jedno albo zmień numer jednego.</translation></message>
<message><source>the {kind} has no standard deviation. Give it stdev, a cov-mat, or a default in &lt;points-observations&gt;.</source>
  <translation>obserwacja {kind} nie ma odchylenia standardowego. Podaj stdev, cov-mat albo wartość domyślną w &lt;points-observations&gt;.</translation></message>
<message><source>cov-mat must have dim {count}, one for each observation.</source>
  <translation>cov-mat musi mieć dim {count}, po jednym na obserwację.</translation></message>
<message><source>axes-xy is “{order}”. Use ne, sw, es, wn, en, nw, se or ws.</source>
  <translation>axes-xy to „{order}”. Użyj ne, sw, es, wn, en, nw, se lub ws.</translation></message>
<message><source>cov-mat holds {count} values, which does not fit dim {order:g} and band {band:g}. Correct it.</source>
  <translation>liczba wartości w cov-mat ({count}) nie pasuje do dim {order:g} i band {band:g}. Popraw to.</translation></message>
<message><source>Gama's coordinates are metres on a grid. Choose a projected CRS, or none.</source>
  <translation>Współrzędne Gamy to metry na płaszczyźnie. Wybierz układ odwzorowany albo żaden.</translation></message>
<message><source>{name} makes Gama reduce to the ellipsoid. GeoDef keeps the flat model, so long sights can give other heights.</source>
  <translation>Przy {name} Gama redukuje na elipsoidę. GeoDef zachowuje model płaski, więc długie celowe mogą dać inne wysokości.</translation></message>
<message><source>&lt;{tag}&gt; has no attribute “{name}”, so it was ignored.</source>
  <translation>&lt;{tag}&gt; nie ma atrybutu „{name}”, więc go pominięto.</translation></message>
<message><source>Write {name} if that is meant.</source>
  <translation>Wpisz {name}, jeśli o to chodzi.</translation></message>
<message><source>The geoid was not used, for it needs points with a CRS, and observations that are to be reduced.</source>
  <translation>Geoidy nie użyto, bo wymaga punktów z układem współrzędnych i obserwacji przeznaczonych do redukcji.</translation></message>
<message><source>Both a geoid grid and one geoid height are given. Leave one of them empty.</source>
  <translation>Podano zarówno siatkę geoidy, jak i jedną wysokość geoidy. Pozostaw jedno z nich puste.</translation></message>
<message><source>{file} does not cover the network. Choose another geoid, or check the CRS.</source>
  <translation>{file} nie obejmuje sieci. Wybierz inną geoidę lub sprawdź układ współrzędnych.</translation></message>
<message><source>{file} is no geoid grid, or is damaged. Choose a GeoTIFF, GTX or DynAdjust NTv2 geoid.</source>
  <translation>{file} nie jest siatką geoidy lub jest uszkodzony. Wybierz geoidę GeoTIFF, GTX lub NTv2 programu DynAdjust.</translation></message>
<message><source>{file}: the readings of the {label} in the lines {lines} differ by {gap:.1f} {unit}. They were kept apart, for the adjustment to test.</source>
  <translation>{file}: odczyty ({label}) w wierszach {lines} różnią się o {gap:.1f} {unit}. Pozostawiono je osobno, aby sprawdziło je wyrównanie.</translation></message>
<message><source>the reading of the {label} lies {gap:.1f} {unit} from its fellows, and was left out.</source>
  <translation>odczyt ({label}) odbiega od pozostałych o {gap:.1f} {unit} i został pominięty.</translation></message>
<message><source>the direction to {id} jumps, so a new set begins here.</source>
  <translation>kierunek do {id} zmienia się skokowo, więc zaczyna się tu nowa seria.</translation></message>
<message><source>{file}: {count} sights of the kind {kind} were averaged. Their readings spread by {typical:.2f} {unit} typically, and by {largest:.2f} {unit} at {origin}-{target}.</source>
  <translation>{file}: uśrednione celowe rodzaju {kind}: {count}. Rozrzut odczytów wynosi typowo {typical:.2f} {unit}, a {largest:.2f} {unit} dla {origin}-{target}.</translation></message>
<message><source>a length without any angle</source>
  <translation>długość bez żadnego kąta</translation></message>
<message><source>{file}: the word {index} is not known, and was not used.</source>
  <translation>{file}: słowo {index} jest nieznane i nie zostało użyte.</translation></message>
<message><source>no station is named, so the measurements from here on were taken from one called {id}. If the instrument moved, put a station record (words 11 and 88) before each set-up.</source>
  <translation>nie podano stanowiska, więc dalsze pomiary przypisano stanowisku {id}. Jeśli instrument przestawiano, wstaw rekord stanowiska (słowa 11 i 88) przed każdym ustawieniem.</translation></message>
<message><source>{file}: word {index} of the code blocks {code} was taken for the target height.</source>
  <translation>{file}: słowo {index} bloków kodowych {code} uznano za wysokość celu.</translation></message>
<message><source>{file}: the code blocks in the lines {lines} were not used.</source>
  <translation>{file}: nie użyto bloków kodu z linii {lines}.</translation></message>
<message><source>If they hold target heights, give these the code 3, or export word 87.</source>
  <translation>Jeśli zawierają wysokości celu, nadaj im kod 3 lub wyeksportuj słowo 87.</translation></message>
<message><source>{file}: staff readings outside a levelling line (word 330) were not used.</source>
  <translation>{file}: nie użyto odczytów łaty spoza ciągu (słowo 330).</translation></message>
<message><source>an intermediate sight has no backsight before it. Add one, or delete the line.</source>
  <translation>przed odczytem pośrednim brak odczytu wstecz. Dodaj go albo usuń linię.</translation></message>
<message><source>word {index} holds “{text}”, which is no number. Correct it.</source>
  <translation>słowo {index} zawiera „{text}”, co nie jest liczbą. Popraw to.</translation></message>
<message><source>word {index} has a unit that does not suit it. Export the file again.</source>
  <translation>słowo {index} ma niewłaściwą jednostkę. Wyeksportuj plik ponownie.</translation></message>
<message><source>“{text}” is not a GSI word, or is repeated. Correct the line.</source>
  <translation>„{text}” nie jest słowem GSI albo się powtarza. Popraw linię.</translation></message>
<message><source>this record doubles that of line {line}, and was left out.</source>
  <translation>ten rekord powtarza rekord z wiersza {line} i został pominięty.</translation></message>
<message><source>a sight with an offset</source>
  <translation>celowa z domiarem</translation></message>
<message><source>no record before this one gives the units. Add one, such as UNITS M,D.</source>
  <translation>żaden wcześniejszy rekord nie podaje jednostek. Dodaj go, np. UNITS M,D.</translation></message>
<message><source>{file} repeats its sights on {dates}, and all were taken as one epoch. Split the file.</source>
  <translation>{file} powtarza celowe w dniach {dates}, a wszystkie przyjęto za jedną epokę. Podziel plik.</translation></message>
<message><source>no remark “{title}” before this line names a known unit. Export the file with its head.</source>
  <translation>żadna uwaga „{title}” przed tym wierszem nie podaje znanej jednostki. Wyeksportuj plik z nagłówkiem.</translation></message>
<message><source>this record is cut short or garbled, and those after it depend on it. Correct it.</source>
  <translation>ten rekord jest ucięty lub zniekształcony, a kolejne od niego zależą. Popraw go.</translation></message>
<message><source>cut short or garbled</source>
  <translation>ucięte lub zniekształcone</translation></message>
<message><source>marked as repeated or deleted</source>
  <translation>oznaczone jako powtórzone lub usunięte</translation></message>
<message><source>a height of the instrument or the target is empty, so such sights give no heights.</source>
  <translation>wysokość instrumentu lub celu jest pusta, więc takie celowe nie dają wysokości.</translation></message>
<message><source>{file}: vectors without a covariance got their vertical precision on all axes.</source>
  <translation>{file}: wektory bez kowariancji otrzymały na wszystkich osiach swoją dokładność pionową.</translation></message>
<message><source>the target has the name of its station; rename one</source>
  <translation>cel ma nazwę swojego stanowiska; zmień jedną z nazw</translation></message>
<message><source>The prism constant was not in the distances, and was added.</source>
  <translation>Stała pryzmatu nie była zawarta w odległościach i została dodana.</translation></message>
<message><source>The atmospheric correction of the controller was not in the distances, and was applied.</source>
  <translation>Poprawka atmosferyczna kontrolera nie była zawarta w odległościach i została wprowadzona.</translation></message>
<message><source>the units are missing or unknown. Export the file in metres or feet.</source>
  <translation>brak jednostek lub są nieznane. Wyeksportuj plik w metrach lub stopach.</translation></message>
<message><source>flagged by the instrument as an error</source>
  <translation>oznaczone przez instrument jako błąd</translation></message>
<message><source>values to be set out, which are no measurements</source>
  <translation>wartości do tyczenia, które nie są pomiarami</translation></message>
<message><source>no station is named, so the measurements from here on were taken from one called {id}.</source>
  <translation>nie podano stanowiska, więc pomiary od tego miejsca przypisano stanowisku {id}.</translation></message>
<message><source>a staff reading outside a levelling line</source>
  <translation>odczyt łaty poza ciągiem niwelacyjnym</translation></message>
<message><source>{file}: in the lines {lines}, the instrument's own result differs from what the readings give, by up to {gap:.0f} mm. Check the heights, the prism constant and any offset there.</source>
  <translation>{file}: w wierszach {lines} własny wynik instrumentu różni się od tego, co dają odczyty, nawet o {gap:.0f} mm. Sprawdź tam wysokości, stałą pryzmatu i ewentualne domiary.</translation></message>
<message><source>an eccentric target without its slope distance</source>
  <translation>cel mimośrodowy bez odległości skośnej</translation></message>
<message><source>the height of the instrument or the target is missing or impossible</source>
  <translation>brak wysokości instrumentu lub celu albo jest ona niemożliwa</translation></message>
<message><source>The constants are {sizes} mm.</source>
  <translation>Stałe wynoszą {sizes} mm.</translation></message>
<message><source>{file}: the circle's setting in the lines {lines} was taken as the direction to the backsight.</source>
  <translation>{file}: nastawę koła w wierszach {lines} przyjęto za kierunek na punkt nawiązania.</translation></message>
<message><source>{file}: its coordinates fit its sights only with east and north swapped, and were read so.</source>
  <translation>{file}: współrzędne pasują do celowych tylko po zamianie wschodu z północą i tak je odczytano.</translation></message>
<message><source>another position of a point, whose first was taken</source>
  <translation>kolejne położenie punktu, dla którego przyjęto pierwsze</translation></message>
<message><source>{file}: its feet were taken for international feet. US survey feet are 2 ppm longer.</source>
  <translation>{file}: stopy uznano za międzynarodowe. Amerykańskie stopy geodezyjne są o 2 ppm dłuższe.</translation></message>
<message><source>{file}: the targets in the lines {lines} are eccentric. Their offsets were applied, and are less precise than the sights.</source>
  <translation>{file}: cele w wierszach {lines} są mimośrodowe. Uwzględniono ich domiary, które są mniej dokładne niż celowe.</translation></message>
<message><source>{file} was read as {format}, and holds no measurements or points. Check the export.</source>
  <translation>{file} wczytano jako {format}, ale nie zawiera pomiarów ani punktów. Sprawdź eksport.</translation></message>
<message><source>The instrument has put the prism constant into the distances.</source>
  <translation>Instrument uwzględnił stałą pryzmatu w odległościach.</translation></message>
<message><source>The instrument has put its atmospheric correction into the distances.</source>
  <translation>Instrument uwzględnił w odległościach swoją poprawkę atmosferyczną.</translation></message>
<message><source>{file} holds {count} surveys, of {dates}, and all were taken as one epoch. Read it as a series.</source>
  <translation>{file} zawiera pomiary w liczbie {count}, z {dates}, i wszystkie przyjęto za jedną epokę. Wczytaj plik jako serię.</translation></message>
<message><source>GNSS positions, of which only the grid coordinates are read</source>
  <translation>pozycje GNSS, z których czytane są tylko współrzędne płaskie</translation></message>
<message><source>the file has an offset of the distance meter, which was not applied. Check that the distances hold it.</source>
  <translation>plik podaje mimośród dalmierza, którego nie wprowadzono. Sprawdź, czy odległości go zawierają.</translation></message>
<message><source>no record before this one gives the units. Add one, such as MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0 for metres and degrees.</source>
  <translation>żaden wcześniejszy rekord nie podaje jednostek. Dodaj go, np. MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0 dla metrów i stopni.</translation></message>
<message><source>derived values, or readings kept as a note</source>
  <translation>wartości pochodne lub odczyty zapisane jako notatka</translation></message>
<message><source>taken from a station that has no record of its own</source>
  <translation>pomierzone ze stanowiska bez własnego rekordu</translation></message>
<message><source>{file}: its records 09MC were taken as reduced from mark to mark.</source>
  <translation>{file}: rekordy 09MC przyjęto za zredukowane od znaku do znaku.</translation></message>
<message><source>The distances were corrected for the recorded air, as the job asks. Delete the records 05 if they hold that already.</source>
  <translation>Odległości poprawiono ze względu na zapisane warunki atmosferyczne, zgodnie z ustawieniem zadania. Usuń rekordy 05, jeśli już to zawierają.</translation></message>
<message><source>The instrument was taken to need no correction at {temperature:g} °C and {pressure:g} hPa.</source>
  <translation>Przyjęto, że instrument nie wymaga poprawki przy {temperature:g} °C i {pressure:g} hPa.</translation></message>
<message><source>The prism constant of the instrument record was added to the distances. Set it to 0 there if they hold it already.</source>
  <translation>Stałą pryzmatu z rekordu instrumentu dodano do odległości. Ustaw ją tam na 0, jeśli już ją zawierają.</translation></message>
<message><source>this set-up was taken for the one before, measured again.</source>
  <translation>to stanowisko uznano za powtórny pomiar poprzedniego.</translation></message>
<message><source>this set-up has the readings of the one before, under other ids. If it was measured again, delete one, or its height difference counts twice.</source>
  <translation>to stanowisko ma odczyty poprzedniego pod innymi numerami. Jeśli pomiar powtórzono, usuń jedno, inaczej przewyższenie liczy się dwa razy.</translation></message>
<message><source>the two readings of one staff name different points. Correct the ids.</source>
  <translation>dwa odczyty jednej łaty wskazują różne punkty. Popraw numery.</translation></message>
<message><source>staff on {id}</source>
  <translation>łata na {id}</translation></message>
<message><source>this set-up lacks its backsight or foresight, and was left out.</source>
  <translation>na tym stanowisku brak odczytu wstecz lub w przód; pominięto je.</translation></message>
<message><source>records of a kind that is not read: {kind}</source>
  <translation>rekordy rodzaju, który nie jest wczytywany: {kind}</translation></message>
<message><source>{file}: the lines {lines} were left out: {reason}.</source>
  <translation>{file}: pominięto wiersze {lines}: {reason}.</translation></message>
<message><source>{file}: the numbers {ids} return at other heights, so they were taken for turning points and kept apart as line/number.</source>
  <translation>{file}: numery {ids} wracają na innych wysokościach, więc uznano je za punkty wiążące i rozdzielono jako ciąg/numer.</translation></message>
<message><source>{file}: {ids} may be turning points. Their heights in the other epochs will tell.</source>
  <translation>{file}: {ids} mogą być punktami wiążącymi. Rozstrzygną to ich wysokości w innych epokach.</translation></message>
<message><source>this set-up runs from {id} to itself, and was left out.</source>
  <translation>to stanowisko prowadzi z {id} do tego samego punktu i zostało pominięte.</translation></message>
<message><source>the levelling starts from a point without a name. Give it one.</source>
  <translation>niwelacja zaczyna się od punktu bez nazwy. Nadaj ją.</translation></message>
<message><source>{file} cannot be written ({cause}). Choose another place for it.</source>
  <translation>Nie można zapisać {file} ({cause}). Wybierz inne miejsce.</translation></message>
<message><source>{file} is open in QGIS or another program, so no output was changed. Remove its layer from the project, close the other program, or choose another name.</source>
  <translation>{file} jest otwarty w QGIS lub innym programie, więc żadnego wyniku nie zmieniono. Usuń jego warstwę z projektu, zamknij inny program albo wybierz inną nazwę.</translation></message>
<message><source>{file} was written by another run in the meantime, and was kept. Choose another file, or run again.</source>
  <translation>{file} został w międzyczasie zapisany przez inne uruchomienie i go zachowano. Wybierz inny plik lub uruchom ponownie.</translation></message>
<message><source>the disk is full</source>
  <translation>dysk jest pełny</translation></message>
<message><source>it came out incomplete; the disk may be full</source>
  <translation>zapis jest niepełny; dysk może być pełny</translation></message>
<message><source>{file} exists and is no {kind} file, so it was kept. Choose another name.</source>
  <translation>{file} istnieje i nie jest plikiem {kind}, więc go zachowano. Wybierz inną nazwę.</translation></message>
<message><source>{file} holds measurements and no stations. Give the station file as the points.</source>
  <translation>{file} zawiera pomiary, a nie ma stacji. Podaj plik stacji jako punkty.</translation></message>
<message><source>{file} holds stations and no measurements. Give it as the points.</source>
  <translation>{file} zawiera stacje, a nie ma pomiarów. Podaj go jako punkty.</translation></message>
<message><source>{file} needs its stations, with a CRS. Give the station file as the points.</source>
  <translation>{file} wymaga stacji z układem współrzędnych. Podaj plik stacji jako punkty.</translation></message>
<message><source>the station {id} is not among the points. Add it, with rough coordinates.</source>
  <translation>stacji {id} nie ma wśród punktów. Dodaj ją z przybliżonymi współrzędnymi.</translation></message>
<message><source>marked as free, or to be ignored</source>
  <translation>oznaczone jako swobodne lub do pominięcia</translation></message>
<message><source>{file}: distances on the ellipsoid or at sea level were raised to the stations' given heights. Each 6 m of error in those is 1 ppm.</source>
  <translation>{file}: odległości na elipsoidzie lub na poziomie morza przeniesiono na podane wysokości stacji. Każde 6 m ich błędu to 1 ppm.</translation></message>
<message><source>{file}: its GNSS in {frame} cannot be brought to the frame of the points, and was taken as it stands. Transform it in DynAdjust first.</source>
  <translation>{file}: GNSS w układzie {frame} nie da się przenieść do układu punktów, więc przyjęto je bez zmian. Najpierw przelicz je w DynAdjust.</translation></message>
<message><source>{file}: the frame {frame} is not known, and was taken for WGS 84.</source>
  <translation>{file}: układ {frame} jest nieznany i przyjęto go za WGS 84.</translation></message>
<message><source>a station that is fixed on only some geocentric axes, and is free here</source>
  <translation>stacja stała tylko na niektórych osiach geocentrycznych, tutaj swobodna</translation></message>
<message><source>this line is cut short or garbled. Correct it, or fetch the file again.</source>
  <translation>ten wiersz jest ucięty lub zniekształcony. Popraw go lub pobierz plik ponownie.</translation></message>
<message><source>{file}: observations without a sigma: {count}. They got it from the instrument model: {model}.</source>
  <translation>{file}: obserwacje bez sigmy: {count}. Otrzymały ją z modelu instrumentu: {model}.</translation></message>
<message><source>GNSS needs points with a CRS. Choose the CRS of the coordinates.</source>
  <translation>GNSS wymaga punktów z układem współrzędnych. Wybierz układ współrzędnych.</translation></message>
<message><source>other files are not taken in. Put their lines in the place of this one.</source>
  <translation>inne pliki nie są dołączane. Wstaw ich wiersze w miejsce tego wiersza.</translation></message>
<message><source>the option .{name} was not applied. Check that it changes no reading.</source>
  <translation>opcji .{name} nie zastosowano. Sprawdź, czy nie zmienia żadnego odczytu.</translation></message>
<message><source>the angle {text} has no dashes. Put .UNITS GONS or .PACKED ON before it, or choose degrees as the unit.</source>
  <translation>kąt {text} nie ma łączników. Wstaw przed nim .UNITS GONS lub .PACKED ON albo wybierz stopnie jako jednostkę.</translation></message>
<message><source>lengths are in {unit}</source>
  <translation>długości są w {unit}</translation></message>
<message><source>north comes before east</source>
  <translation>północ poprzedza wschód</translation></message>
<message><source>the survey is in three dimensions</source>
  <translation>pomiar jest trójwymiarowy</translation></message>
<message><source>distances are horizontal</source>
  <translation>odległości są poziome</translation></message>
<message><source>{file} does not say so, but it was taken that: {facts}. Put .UNITS, .ORDER and .2D or .3D at its head.</source>
  <translation>{file} tego nie podaje, ale przyjęto, że: {facts}. Wstaw na początku .UNITS, .ORDER oraz .2D lub .3D.</translation></message>
<message><source>{file} holds only coordinates, as from GNSS, and no sights. Read it as points, with a sigma.</source>
  <translation>{file} zawiera tylko współrzędne, np. z GNSS, bez celowych. Wczytaj go jako punkty z sigmą.</translation></message>
<message><source>data frame</source>
  <translation>ramka danych</translation></message>
<message><source>{file} holds adjusted coordinates and no observations. Use it as an epoch.</source>
  <translation>{file} zawiera współrzędne wyrównane, a nie obserwacje. Użyj go jako epoki.</translation></message>
<message><source>{file} has its own model of the Earth, so the geoid was not used.</source>
  <translation>{file} ma własny model Ziemi, więc geoidy nie użyto.</translation></message>
<message><source>{file} holds its own points, so the point layer gave only roles, blocks and limits.</source>
  <translation>{file} zawiera własne punkty, więc z warstwy punktów wzięto tylko role, bloki i progi.</translation></message>
<message><source>{file} holds observations and no adjusted coordinates. Adjust it.</source>
  <translation>{file} zawiera obserwacje, a nie współrzędne wyrównane. Wyrównaj go.</translation></message>
<message><source>The default sigma is {value}. Give a positive one.</source>
  <translation>Domyślna sigma wynosi {value}. Podaj dodatnią.</translation></message>
<message><source>The correlations between the points are missing, and were taken as zero. The tests are only as right as that is.</source>
  <translation>Brakuje korelacji między punktami; przyjęto je jako zerowe. Testy są poprawne tylko na tyle, na ile to założenie.</translation></message>
<message><source>{file} has north before east, but each point's rows of the matrix were read as east, north, up. Put both in that order.</source>
  <translation>{file} ma północ przed wschodem, a wiersze każdego punktu w macierzy odczytano jako wschód, północ, wysokość. Ustaw oba w tej kolejności.</translation></message>
<message><source>{file}: the sigmas are about {size:.2g} mm, so they are probably metres. Set the unit of the sigmas to metres, or add [m] or [mm] to their titles.</source>
  <translation>{file}: sigmy wynoszą około {size:.2g} mm, więc zapewne są w metrach. Ustaw jednostkę sigm na metry lub dodaj [m] albo [mm] do ich nagłówków.</translation></message>
<message><source>{file}: the sigmas look wrong for their unit, which is {unit}.</source>
  <translation>{file}: sigmy nie wyglądają na podane w jednostce {unit}.</translation></message>
<message><source>{file}: the points {ids} have no height, while the others have, so they could sink unseen. Fill it in.</source>
  <translation>{file}: punkty {ids} w odróżnieniu od innych nie mają wysokości, więc mogłyby osiadać niezauważone. Uzupełnij ją.</translation></message>
<message><source>the point {id} lacks coordinates or their sigmas. Fill them in, or give a default sigma.</source>
  <translation>punktowi {id} brakuje współrzędnych lub ich sigm. Uzupełnij je albo podaj sigmę domyślną.</translation></message>
<message><source>{file}: coordinates without a sigma are not compared: {axes} of {ids}.</source>
  <translation>{file}: współrzędne bez sigmy nie są porównywane: {axes} punktów {ids}.</translation></message>
<message><source>{place}: “{text}” is not a number. Correct it.</source>
  <translation>{place}: „{text}” nie jest liczbą. Popraw to.</translation></message>
<message><source>{file}: the rows form neither a square matrix nor a triangle. Write one row a line.</source>
  <translation>{file}: wiersze nie tworzą ani macierzy kwadratowej, ani trójkąta. Zapisz jeden wiersz w linii.</translation></message>
<message><source>{place}: the matrix is not symmetric. Correct it.</source>
  <translation>{place}: macierz nie jest symetryczna. Popraw ją.</translation></message>
<message><source>{file}: the matrix has {order} rows, and the points have {count} coordinates. It needs a row for each, point by point in the order of the table.</source>
  <translation>{file}: liczba wierszy macierzy to {order}, a współrzędnych {count}. Każda potrzebuje wiersza, punkt po punkcie w kolejności tabeli.</translation></message>
<message><source>{file}: the matrix is that of a free network with {count} open datum parameters.</source>
  <translation>{file}: to macierz sieci swobodnej o defekcie {count}.</translation></message>
<message><source>{file} is a table of EGMS, with many dates. Read it as a series.</source>
  <translation>{file} jest tabelą EGMS z wieloma datami. Wczytaj ją jako serię.</translation></message>
<message><source>{file} holds movement to the east, without north. Choose the vertical table, _U.</source>
  <translation>{file} zawiera ruch na wschód bez składowej północnej. Wybierz tabelę pionową _U.</translation></message>
<message><source>{file}: the column {title} stands among the dates, but is no date. Give it a title such as 20210315.</source>
  <translation>{file}: kolumna {title} stoi między datami, ale nie jest datą. Nadaj jej tytuł taki jak 20210315.</translation></message>
<message><source>{file} holds movement along the satellite's line of sight, which is shown as a change of height. For true heights, choose the vertical table, _U.</source>
  <translation>{file} zawiera ruch wzdłuż linii obserwacji satelity, pokazany jako zmiana wysokości. Dla prawdziwych wysokości wybierz tabelę pionową _U.</translation></message>
<message><source>{file} was read as vertical movement from EGMS, in mm. It has none in plan.</source>
  <translation>{file} odczytano jako ruch pionowy z EGMS w mm. Nie zawiera ruchu poziomego.</translation></message>
<message><source>{file} is not an epoch file of GeoDef. Make one by adjusting a network.</source>
  <translation>{file} nie jest plikiem epoki GeoDef. Utwórz go, wyrównując sieć.</translation></message>
<message><source>{file} has format version {version}, and this GeoDef reads up to version {known}. Update GeoDef.</source>
  <translation>{file} ma wersję formatu {version}, a ten GeoDef czyta do wersji {known}. Zaktualizuj GeoDef.</translation></message>
<message><source>{file}: the epoch file is damaged. Restore it, or adjust the network again.</source>
  <translation>{file}: plik epoki jest uszkodzony. Przywróć go albo wyrównaj sieć ponownie.</translation></message>
<message><source>{file}: Gama held {ids} fixed, so their stability is assumed and cannot be tested. Use Gama's input file to test it.</source>
  <translation>{file}: Gama przyjęła punkty {ids} jako stałe, więc ich stabilność jest założona i nie da się jej sprawdzić. Do sprawdzenia użyj pliku wejściowego Gamy.</translation></message>
<message><source>{file}: the datum defect of {count} is unusual. Choose the transformation yourself.</source>
  <translation>{file}: defekt {count} jest nietypowy. Wybierz transformację samodzielnie.</translation></message>
<message><source>&lt;{tag}&gt; is missing. Write the result again with gama-local --xml.</source>
  <translation>brak &lt;{tag}&gt;. Zapisz wynik ponownie poleceniem gama-local --xml.</translation></message>
<message><source>{file} holds no result, for gama-local failed: {reason}. Correct its input, and run it again.</source>
  <translation>{file} nie zawiera wyniku, bo gama-local zakończył się błędem: {reason}. Popraw dane i uruchom go ponownie.</translation></message>
<message><source>line {number}</source>
  <translation>wiersz {number}</translation></message>
<message><source>the adjusted points are missing, or an id is repeated. Write the result again.</source>
  <translation>brak punktów wyrównanych albo numer się powtarza. Zapisz wynik ponownie.</translation></message>
<message><source>a variance is zero or negative. Adjust with sigma-act="apriori", and write the result again.</source>
  <translation>wariancja jest zerowa lub ujemna. Wyrównaj z sigma-act="apriori" i zapisz wynik ponownie.</translation></message>
<message><source>{file}: the covariance holds only a band, so correlations are missing and the tests are approximate. Run gama-local with --cov-band -1.</source>
  <translation>{file}: kowariancja zawiera tylko pasmo, więc brakuje korelacji, a testy są przybliżone. Uruchom gama-local z --cov-band -1.</translation></message>
<message><source>cov-mat has fewer rows than there are coordinates. Write the result again.</source>
  <translation>cov-mat ma mniej wierszy, niż jest współrzędnych. Zapisz wynik ponownie.</translation></message>
<message><source>A GeoTIFF needs GDAL's Python package. Install it, or run this in QGIS.</source>
  <translation>GeoTIFF wymaga pakietu Pythona GDAL. Zainstaluj go albo uruchom to w QGIS.</translation></message>
<message><source>{file}, rows {lines}: the point {id} has positions {gap:.0f} mm apart, far more than their sigmas allow. Check the antenna heights. Keep one, or rename one.</source>
  <translation>{file}, wiersze {lines}: punkt {id} ma położenia odległe o {gap:.0f} mm, znacznie więcej, niż dopuszczają ich sigmy. Sprawdź wysokości anteny. Zostaw jedno albo zmień nazwę jednego.</translation></message>
<message><source>{file}: the points {ids} have several rows, which were averaged.</source>
  <translation>{file}: punkty {ids} mają po kilka wierszy, które uśredniono.</translation></message>
<message><source>{file} is no file of RTKLIB's positions, as the others are. Leave it out.</source>
  <translation>{file} w odróżnieniu od pozostałych nie jest plikiem pozycji RTKLIB. Pomiń go.</translation></message>
<message><source>{file} names no point, so it was called {id}.</source>
  <translation>{file} nie podaje nazwy punktu, więc nazwano go {id}.</translation></message>
<message><source>{file}: the positions are of different kinds. Write them all alike.</source>
  <translation>{file}: pozycje są różnego rodzaju. Zapisz wszystkie jednakowo.</translation></message>
<message><source>{file}: the base has different coordinates, and each position shifts with its own: {places}.</source>
  <translation>{file}: baza ma różne współrzędne, a każda pozycja przesuwa się razem ze swoimi: {places}.</translation></message>
<message><source>{file} holds no fixed, float or PPP solution. Process it again.</source>
  <translation>{file} nie zawiera rozwiązania fixed, float ani PPP. Opracuj dane ponownie.</translation></message>
<message><source>solutions of a lower quality</source>
  <translation>rozwiązania niższej jakości</translation></message>
<message><source>{file} holds only float solutions, which can be off by decimetres.</source>
  <translation>{file} zawiera tylko rozwiązania float, które mogą być błędne o decymetry.</translation></message>
<message><source>the block {title} has no end, so the file is cut short. Fetch it again.</source>
  <translation>blok {title} nie ma końca, więc plik jest ucięty. Pobierz go ponownie.</translation></message>
<message><source>{file}: the stations {ids} have several solutions, and the last was taken.</source>
  <translation>{file}: stacje {ids} mają kilka rozwiązań; przyjęto ostatnie.</translation></message>
<message><source>{file} lacks the stations {ids}.</source>
  <translation>W {file} brak stacji {ids}.</translation></message>
<message><source>It has: {ids}.</source>
  <translation>Zawiera: {ids}.</translation></message>
<message><source>{file} (SINEX): its stations lie more than 1,000 km from their centre. Choose the stations of one region, such as these: {ids}.</source>
  <translation>{file} (SINEX): stacje leżą ponad 1000 km od swojego środka. Wybierz stacje jednego regionu, na przykład te: {ids}.</translation></message>
<message><source>{file}: {count} of its {total} stations were taken.</source>
  <translation>{file}: przyjęto {count} z {total} stacji.</translation></message>
<message><source>{file}: the stations {ids} were brought to {date} by their velocities.</source>
  <translation>{file}: stacje {ids} przeniesiono na {date} za pomocą ich prędkości.</translation></message>
<message><source>{file}: most stations refer to {date}, but not these: {others}. Their drift between the two shows as movement. Give a solution of one epoch, or with velocities.</source>
  <translation>{file}: większość stacji odnosi się do {date}, ale nie te: {others}. Ich dryf w tym czasie wygląda jak ruch. Podaj rozwiązanie z jednej epoki lub z prędkościami.</translation></message>
<message><source>{file}: the stations {ids} were held fixed, so their stability is assumed.</source>
  <translation>{file}: stacje {ids} przyjęto jako stałe, więc ich stałość jest założeniem.</translation></message>
<message><source>{file} (SINEX) holds no estimated positions. Choose a file with a solution.</source>
  <translation>{file} (SINEX) nie zawiera wyznaczonych pozycji. Wybierz plik z rozwiązaniem.</translation></message>
<message><source>The list of files is empty. Give a tenv3 file for each station.</source>
  <translation>Lista plików jest pusta. Podaj plik tenv3 dla każdej stacji.</translation></message>
<message><source>this is no line of a tenv3 file. Correct or delete it.</source>
  <translation>to nie jest wiersz pliku tenv3. Popraw go lub usuń.</translation></message>
<message><source>the reference meridian changes here, so the eastings do not compare. Split the file.</source>
  <translation>tu zmienia się południk odniesienia, więc współrzędne wschodnie są nieporównywalne. Podziel plik.</translation></message>
<message><source>{file}: the lines {lines} are cut short, and were left out.</source>
  <translation>{file}: wiersze {lines} są ucięte i zostały pominięte.</translation></message>
<message><source>{file} holds one survey. Give one file for each epoch.</source>
  <translation>{file} zawiera jeden pomiar. Podaj po jednym pliku na epokę.</translation></message>
<message><source>{file}: this folder holds no surveys. Choose another.</source>
  <translation>{file}: ten folder nie zawiera pomiarów. Wybierz inny.</translation></message>
<message><source>{file} holds one survey, or its sights have no times. Give one file for each epoch, or export the times.</source>
  <translation>{file} zawiera jeden pomiar albo jego celowe nie mają czasów. Podaj po jednym pliku na epokę lub wyeksportuj czasy.</translation></message>
<message><source>{file}: without a CRS, dx, dy and dz were taken for east, north and up. Geocentric baselines need points with a CRS.</source>
  <translation>{file}: bez układu współrzędnych dx, dy i dz przyjęto jako wschód, północ i wysokość. Wektory geocentryczne wymagają punktów z układem.</translation></message>
<message><source>The table has {ids}.</source>
  <translation>Tabela zawiera {ids}.</translation></message>
<message><source>the point {id} is not in {file}. Correct the id, or add the point; its coordinates may be empty.</source>
  <translation>punktu {id} nie ma w {file}. Popraw numer albo dodaj punkt; jego współrzędne mogą być puste.</translation></message>
<message><source>{file}: these points are not in {points}, and were placed from the observations: {ids}.</source>
  <translation>{file}: tych punktów nie ma w {points}; wyznaczono je z obserwacji: {ids}.</translation></message>
<message><source>the point {id} is fixed but lacks coordinates. Give them, or free it.</source>
  <translation>punkt {id} jest stały, ale nie ma współrzędnych. Podaj je albo go uwolnij.</translation></message>
<message><source>the point {id} is weighted but has no sigma. Give it one.</source>
  <translation>punkt {id} jest ważony, ale nie ma sigmy. Podaj ją.</translation></message>
<message><source>{file}: each row is there twice in every digit, so it was delivered again. The copies were left out.</source>
  <translation>{file}: każdy wiersz występuje dwa razy co do cyfry, więc dostarczono go ponownie. Kopie pominięto.</translation></message>
<message><source>{file}: these dates have no reading, and were left out: {labels}.</source>
  <translation>{file}: te daty nie mają odczytu i zostały pominięte: {labels}.</translation></message>
<message><source>{file}: its rows have times, but no date. Add a column “date”, or put the date into the file's name, like 2024-03-31.</source>
  <translation>{file}: wiersze mają godziny, ale nie mają daty. Dodaj kolumnę „date” lub wpisz datę w nazwie pliku, np. 2024-03-31.</translation></message>
<message><source>{file}: the time goes back from {earlier} to {later}, as when summer time ends, so those epochs may have changed places. Give the times in UTC, or with their zone.</source>
  <translation>{file}: czas cofa się z {earlier} na {later}, jak na końcu czasu letniego, więc te epoki mogły zamienić się miejscami. Podaj czasy w UTC lub ze strefą.</translation></message>
<message><source>{file}: {count} times were grouped into {rounds} rounds.</source>
  <translation>{file}: czasy ({count}) połączono w serie ({rounds}).</translation></message>
<message><source>the epoch {label} has no date, while others have. Give it one.</source>
  <translation>epoka {label} w odróżnieniu od innych nie ma daty. Podaj ją.</translation></message>
<message><source>The epochs {labels} overlap in time. If their column does not name the epochs, map the date column as “epoch”.</source>
  <translation>Epoki {labels} nakładają się w czasie. Jeśli ich kolumna nie oznacza epok, przypisz kolumnę daty jako „epoch”.</translation></message>
<message><source>{file}: the epochs were taken in this order: {labels}.</source>
  <translation>{file}: epoki przyjęto w tej kolejności: {labels}.</translation></message>
<message><source>so large a table</source>
  <translation>tak duża tabela</translation></message>
<message><source>{place}: the row has {count} cells and the header has {columns}. Look for a missing cell, or for a decimal comma or a name that needs quotes.</source>
  <translation>{place}: liczba komórek w wierszu to {count}, a w nagłówku {columns}. Poszukaj brakującej komórki albo przecinka dziesiętnego lub nazwy wymagającej cudzysłowu.</translation></message>
<message><source>{place}: a quotation mark is not closed. Close or remove it.</source>
  <translation>{place}: cudzysłów nie jest zamknięty. Zamknij go albo usuń.</translation></message>
<message><source>{file}: the file is empty. Choose a file with data.</source>
  <translation>{file}: plik jest pusty. Wybierz plik z danymi.</translation></message>
<message><source>{place}: no header with known column names was found. Add one, such as “id,east,north,up” or “type,from,to,value,sigma”, or map the columns by number, as in “id=1, east=2”.</source>
  <translation>{place}: nie znaleziono nagłówka ze znanymi nazwami kolumn. Dodaj go, np. „id,east,north,up” lub „type,from,to,value,sigma”, albo przypisz kolumny numerami, jak w „id=1, east=2”.</translation></message>
<message><source>{file} has no sheet “{sheet}” with data. Choose one of: {sheets}.</source>
  <translation>{file} nie ma arkusza „{sheet}” z danymi. Wybierz jeden z: {sheets}.</translation></message>
<message><source>{file}: the sheets {sheets} were not read. To choose one, write {file}|layername={sheet}.</source>
  <translation>{file}: arkuszy {sheets} nie odczytano. Aby wybrać jeden, wpisz {file}|layername={sheet}.</translation></message>
<message><source>{file}: workbooks need openpyxl. Install it (pip install openpyxl), or save the sheet as CSV.</source>
  <translation>{file}: skoroszyty wymagają openpyxl. Zainstaluj go (pip install openpyxl) lub zapisz arkusz jako CSV.</translation></message>
<message><source>{file}: this workbook cannot be read. Save it again as .xlsx or CSV.</source>
  <translation>{file}: nie można odczytać tego skoroszytu. Zapisz go ponownie jako .xlsx lub CSV.</translation></message>
<message><source>{file}: the columns {titles} were not read as gauges. Give them as influences if they matter.</source>
  <translation>{file}: kolumn {titles} nie odczytano jako czujników. Podaj je jako wpływy, jeśli są istotne.</translation></message>
<message><source>{file}: any of the columns {titles} could be the reading. Map one as “up”.</source>
  <translation>{file}: każda z kolumn {titles} może być odczytem. Przypisz jedną jako „up”.</translation></message>
<message><source>{file}: the column “{title}” has no unit. Add it to the title, as in [mm].</source>
  <translation>{file}: kolumna „{title}” nie ma jednostki. Dodaj ją do tytułu, np. [mm].</translation></message>
<message><source>{file}: the column “{title}” was read as a height.</source>
  <translation>{file}: kolumnę „{title}” odczytano jako wysokość.</translation></message>
<message><source>{file}: the columns {titles} name different units than the others. Give all the same, or ignore them.</source>
  <translation>{file}: kolumny {titles} mają inne jednostki niż pozostałe. Nadaj wszystkim tę samą albo je pomiń.</translation></message>
<message><source>{file}: each column of numbers was read as the heights of one point.</source>
  <translation>{file}: każdą kolumnę liczb odczytano jako wysokości jednego punktu.</translation></message>
<message><source>{file}: all values start at zero, so they are changes, and may be millimetres. Set the unit of the points' heights, or add it to the titles, as in [mm].</source>
  <translation>{file}: wszystkie wartości zaczynają się od zera, więc są zmianami i mogą być w milimetrach. Ustaw jednostkę wysokości punktów lub dodaj ją do nagłówków, jak [mm].</translation></message>
<message><source>“{column}” is empty. Fill it in, or delete the row.</source>
  <translation>pole „{column}” jest puste. Uzupełnij je albo usuń wiersz.</translation></message>
<message><source>this reading has no backsight before it. Add one, or delete the row.</source>
  <translation>przed tym odczytem nie ma odczytu wstecz. Dodaj go lub usuń wiersz.</translation></message>
<message><source>{file}: the rows {lines} hold totals, and were left out.</source>
  <translation>{file}: wiersze {lines} zawierają sumy i zostały pominięte.</translation></message>
<message><source>{file}: empty cells of “{column}” repeat the cell above.</source>
  <translation>{file}: puste komórki „{column}” powtarzają komórkę powyżej.</translation></message>
<message><source>{place}: “{text}” under “{column}” is no angle in degrees, minutes and seconds. Correct it.</source>
  <translation>{place}: „{text}” w kolumnie „{column}” nie jest kątem w stopniach, minutach i sekundach. Popraw go.</translation></message>
<message><source>{file}: the columns of the dates name different units. Give all the same.</source>
  <translation>{file}: kolumny dat podają różne jednostki. Nadaj wszystkim tę samą.</translation></message>
<message><source>{file}: two columns have the date {date}. Correct one.</source>
  <translation>{file}: dwie kolumny mają datę {date}. Popraw jedną.</translation></message>
<message><source>{file}: the numbers under {columns} were left out, since the title is no date. Correct it, or pass the column over with “unused={number}”.</source>
  <translation>{file}: liczby pod {columns} pominięto, bo tytuł nie jest datą. Popraw go albo pomiń kolumnę przez „unused={number}”.</translation></message>
<message><source>{file}: each column with a date was read as one epoch of: {titles}.</source>
  <translation>{file}: każdą kolumnę z datą odczytano jako jedną epokę z: {titles}.</translation></message>
<message><source>{file}: the columns {columns} could each be “{key}”. Rename one, or map the right one.</source>
  <translation>{file}: każda z kolumn {columns} może być „{key}”. Zmień nazwę jednej albo przypisz właściwą.</translation></message>
<message><source>{file}: there is no column “{wanted}” to use as “{key}”. Map one of these: {columns}. To map one file alone, put its name and a colon first.</source>
  <translation>{file}: nie ma kolumny „{wanted}” do użycia jako „{key}”. Przypisz jedną z tych: {columns}. Aby dotyczyło to jednego pliku, poprzedź je jego nazwą i dwukropkiem.</translation></message>
<message><source>{file}: the column “{key}” is missing. Add it, or map one of these to it: {columns}.</source>
  <translation>{file}: brak kolumny „{key}”. Dodaj ją albo przypisz jej jedną z tych: {columns}.</translation></message>
<message><source>{file}: columns read: {pairs}.</source>
  <translation>{file}: odczytane kolumny: {pairs}.</translation></message>
<message><source>{file}: columns not used: {columns}.</source>
  <translation>{file}: nieużyte kolumny: {columns}.</translation></message>
<message><source>“{text}” in the column “{column}” is not a usable number. Correct it.</source>
  <translation>„{text}” w kolumnie „{column}” nie jest poprawną liczbą. Popraw to.</translation></message>
<message><source>“{text}” in the column “{column}” may be a decimal or a thousand, as other cells use another decimal mark. Use one decimal mark, and no thousands separator.</source>
  <translation>„{text}” w kolumnie „{column}” może być ułamkiem lub tysiącami, bo inne komórki mają inny separator dziesiętny. Używaj jednego separatora dziesiętnego, bez separatora tysięcy.</translation></message>
<message><source>Column mapping: “{key}” is not understood. Write meaning=column, as in “id=Name, east=2”.</source>
  <translation>Przypisanie kolumn: „{key}” jest niezrozumiałe. Pisz znaczenie=kolumna, jak w „id=Name, east=2”.</translation></message>
<message><source>the temperature, pressure or humidity is missing or impossible. Give °C, hPa and per cent, or pass them over with “unused={title}”.</source>
  <translation>brak temperatury, ciśnienia lub wilgotności albo są niemożliwe. Podaj °C, hPa i procenty lub pomiń je przez „unused={title}”.</translation></message>
<message><source>{file}: the distances were corrected for the air by {least:+.1f} to {most:+.1f} ppm, at {wavelength:g} nm. If the instrument has done that, pass the air over with “unused={title}”.</source>
  <translation>{file}: do odległości wprowadzono poprawkę atmosferyczną od {least:+.1f} do {most:+.1f} ppm przy {wavelength:g} nm. Jeśli zrobił to już instrument, pomiń te dane przez „unused={title}”.</translation></message>
<message><source>{file}: prism constants of {sizes} mm were added to the distances. If they hold them already, pass them over with “unused={title}”. If they are metres, add [m] to the title.</source>
  <translation>{file}: do odległości dodano stałe pryzmatu {sizes} mm. Jeśli już je zawierają, pomiń je przez „unused={title}”. Jeśli to metry, dodaj [m] do tytułu.</translation></message>
<message><source>{file}: the column “type” is missing, and the values do not show what was observed. Add it, name the value column after the kind (dh, distance), or choose the observation type.</source>
  <translation>{file}: brak kolumny „type”, a wartości nie wskazują, co mierzono. Dodaj ją, nazwij kolumnę wartości rodzajem (dh, distance) albo wybierz rodzaj obserwacji.</translation></message>
<message><source>{file} has no column “type”. Its values fit {kind}, and were read so.</source>
  <translation>{file} nie ma kolumny „type”. Wartości pasują do {kind} i tak je odczytano.</translation></message>
<message><source>{file}: heights were taken for metres, which fits the observations.</source>
  <translation>{file}: wysokości przyjęto w metrach, co pasuje do obserwacji.</translation></message>
<message><source>{file}: heights were taken to be in the unit of the CRS.</source>
  <translation>{file}: wysokości przyjęto w jednostce układu współrzędnych.</translation></message>
<message><source>{file}: the height differences were read as metres, but {crs} is in feet. If they are feet, each movement comes out 3.28 times too large. Set the length unit, or the unit of the heights.</source>
  <translation>{file}: przewyższenia odczytano jako metry, ale {crs} jest w stopach. Jeśli to stopy, każdy ruch wyjdzie 3,28 raza za duży. Ustaw jednostkę długości lub wysokości.</translation></message>
<message><source>{file}: one sigma column cannot serve {columns}. Give each its own, such as sigma_direction.</source>
  <translation>{file}: jedna kolumna sigma nie może służyć kolumnom {columns}. Daj każdej własną, np. sigma_direction.</translation></message>
<message><source>{file}: its column “{column}” holds {labels}, and all rows were taken as one epoch. Filter the table if they are not.</source>
  <translation>{file}: kolumna „{column}” zawiera {labels}, a wszystkie wiersze uznano za jedną epokę. Jeśli tak nie jest, przefiltruj tabelę.</translation></message>
<message><source>the type “{text}” is unknown. Use one of: {choices}.</source>
  <translation>rodzaj „{text}” jest nieznany. Użyj jednego z: {choices}.</translation></message>
<message><source>face is “{text}”. Use 1 or 2.</source>
  <translation>face to „{text}”. Użyj 1 lub 2.</translation></message>
<message><source>“{text}” is not in degrees, minutes and seconds, as this table's angles are. Write it like 12-34-56.7, or choose another angle unit.</source>
  <translation>„{text}” nie jest w stopniach, minutach i sekundach, jak kąty w tej tabeli. Zapisz to jak 12-34-56.7 albo wybierz inną jednostkę kątów.</translation></message>
<message><source>{file}: angles are in degrees, so their sigmas were taken for seconds.</source>
  <translation>{file}: kąty są w stopniach, więc ich sigmy przyjęto w sekundach.</translation></message>
<message><source>the length of the line is not positive. Correct it, or give a sigma.</source>
  <translation>długość odcinka nie jest dodatnia. Popraw ją albo podaj sigmę.</translation></message>
<message><source>{file}: levelling lines with neither sigma nor length were taken as 1 km long.</source>
  <translation>{file}: odcinki niwelacyjne bez sigmy i długości przyjęto jako kilometrowe.</translation></message>
<message><source>{file}: some levelling lines are shorter than 2 m. If lengths are in kilometres, call the column length_km.</source>
  <translation>{file}: niektóre odcinki niwelacyjne są krótsze niż 2 m. Jeśli długości są w kilometrach, nazwij kolumnę length_km.</translation></message>
<message><source>the {kind} lacks components. A baseline needs de, dn, du or dx, dy, dz; a position needs east, north, up.</source>
  <translation>obserwacji {kind} brakuje składowych. Wektor wymaga de, dn, du lub dx, dy, dz; pozycja wymaga east, north, up.</translation></message>
<message><source>the rows of a cluster need one correlation, and each its sigma. Give them.</source>
  <translation>wiersze klastra wymagają jednej korelacji, a każdy własnej sigmy. Podaj je.</translation></message>
<message><source>{file} has no column for {missing}, and its numbers under {columns} were not used. Map the column, as in “{key}={title}”, or pass it over with “unused={title}”.</source>
  <translation>{file} nie ma kolumny dla {missing}, a liczb pod {columns} nie użyto. Przypisz kolumnę, jak w „{key}={title}”, lub pomiń ją przez „unused={title}”.</translation></message>
<message><source>{file}: “{column}” is empty in the rows {lines}, and was taken for zero. Fill it in, with 0 if that is right.</source>
  <translation>{file}: „{column}” jest puste w wierszach {lines} i przyjęto zero. Uzupełnij je, wpisując 0, jeśli tak jest.</translation></message>
<message><source>{file}: these rows repeat others in every digit: {pairs}. Delete them, unless they were measured again.</source>
  <translation>{file}: te wiersze powtarzają inne co do cyfry: {pairs}. Usuń je, chyba że zmierzono je ponownie.</translation></message>
<message><source>{file}: the height differences reach {size:.0f} m, so they are probably millimetres. Set the length unit to mm, or add [mm] to the column's title.</source>
  <translation>{file}: przewyższenia sięgają {size:.0f} m, więc zapewne są w milimetrach. Ustaw jednostkę długości na mm lub dodaj [mm] do nagłówka kolumny.</translation></message>
<message><source>If they are metres, add [m].</source>
  <translation>Jeśli to metry, dodaj [m].</translation></message>
<message><source>{file}: the points {ids} have no values, and were taken for lost.</source>
  <translation>{file}: punkty {ids} nie mają wartości i uznano je za utracone.</translation></message>
<message><source>both a covariance and a correlation are given. Keep one of them.</source>
  <translation>podano i kowariancję, i korelację. Zostaw jedną z nich.</translation></message>
<message><source>fixed is “{text}”. Use one of: {choices}.</source>
  <translation>fixed to „{text}”. Użyj jednego z: {choices}.</translation></message>
<message><source>{file}: longitudes and latitudes need a CRS. Choose one.</source>
  <translation>{file}: długości i szerokości geograficzne wymagają układu współrzędnych. Wybierz go.</translation></message>
<message><source>{file}: there are no points. Check the file, its filter and its selection.</source>
  <translation>{file}: brak punktów. Sprawdź plik, filtr i zaznaczenie.</translation></message>
<message><source>{file} has no CRS, and its points lie at the Earth's radius from the origin, so they were read as geocentric. Choose a CRS to settle that.</source>
  <translation>{file} nie ma układu współrzędnych, a jego punkty leżą o promień Ziemi od początku układu, więc odczytano je jako geocentryczne. Wybierz układ, aby to przesądzić.</translation></message>
<message><source>{file}: x was taken for east and y for north, as in a GIS.</source>
  <translation>{file}: x przyjęto jako wschód, a y jako północ, jak w GIS.</translation></message>
<message><source>the point {id} lies far from all others. Look for a wrong or missing digit.</source>
  <translation>punkt {id} leży daleko od wszystkich pozostałych. Poszukaj błędnej lub brakującej cyfry.</translation></message>
<message><source>{file}: the coordinate columns differ from the geometry, which was used.</source>
  <translation>{file}: kolumny współrzędnych różnią się od geometrii; użyto geometrii.</translation></message>
<message><source>the role “{role}” is unknown. Use reference, object, station or ignored, or leave it empty.</source>
  <translation>rola „{role}” jest nieznana. Użyj reference, object, station lub ignored albo zostaw puste pole.</translation></message>
<message><source>{file}: the coordinates 0, 0 of {ids} were taken for unknown.</source>
  <translation>{file}: współrzędne 0, 0 punktów {ids} uznano za nieznane.</translation></message>
<message><source>the point {id} has another position or role in row {line}. Keep one, or rename one.</source>
  <translation>punkt {id} ma inne położenie lub rolę w wierszu {line}. Zostaw jeden albo zmień numer jednego.</translation></message>
<message><source>{file}: these roles were not applied, because the ids are spelt otherwise there: {pairs}. Spell them alike.</source>
  <translation>{file}: tych ról nie zastosowano, bo numery zapisano tam inaczej: {pairs}. Zapisz je jednakowo.</translation></message>
<message><source>the earlier ids of {id} run in a circle. Correct them.</source>
  <translation>wcześniejsze identyfikatory {id} tworzą pętlę. Popraw je.</translation></message>
<message><source>{file} holds the points {ids}, which the point table calls one and the same. Remove the link, or correct the ids.</source>
  <translation>{file} zawiera punkty {ids}, które według tabeli punktów są tym samym punktem. Usuń powiązanie lub popraw identyfikatory.</translation></message>
<message><source>{file}: renamed: {pairs}.</source>
  <translation>{file}: zmieniono nazwy: {pairs}.</translation></message>
<message><source>{file}: the file is larger than the limit of {limit} MB. Split it, or check that it is the right file.</source>
  <translation>{file}: plik przekracza limit {limit} MB. Podziel go albo sprawdź, czy to właściwy plik.</translation></message>
<message><source>{file}: the file cannot be read ({cause}). Check its path.</source>
  <translation>{file}: nie można odczytać pliku ({cause}). Sprawdź ścieżkę.</translation></message>
<message><source>{file}: this is not a text file. Save it as CSV, or open it as a layer in QGIS.</source>
  <translation>{file}: to nie jest plik tekstowy. Zapisz go jako CSV albo otwórz w QGIS jako warstwę.</translation></message>
<message><source>{file}: the file is not text in {encoding}. Save it as UTF-8.</source>
  <translation>{file}: plik nie jest tekstem w kodowaniu {encoding}. Zapisz go jako UTF-8.</translation></message>
<message><source>{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, name its encoding.</source>
  <translation>{file} nie jest w UTF-8 i odczytano go jako Windows-{page}. Jeśli nazwy wyglądają źle, podaj kodowanie.</translation></message>
<message><source>{file}: there are more than {limit} rows, which is the limit. Split it.</source>
  <translation>{file}: przekroczono limit {limit} wierszy. Podziel plik.</translation></message>
<message><source>{file} is in the format {format}, which GeoDef does not read. Export it as one of these: {instead}.</source>
  <translation>{file} ma format {format}, którego GeoDef nie czyta. Wyeksportuj go do jednego z tych: {instead}.</translation></message>
<message><source>{name} is “{text}”, which is not a number with a decimal point. Correct it.</source>
  <translation>{name} to „{text}”, a nie liczba z kropką dziesiętną. Popraw to.</translation></message>
<message><source>elements are nested more than {limit} deep. Check the file.</source>
  <translation>elementy są zagnieżdżone głębiej niż {limit}. Sprawdź plik.</translation></message>
<message><source>XML entities are not accepted. Write their values out.</source>
  <translation>encje XML nie są przyjmowane. Wpisz ich wartości wprost.</translation></message>
<message><source>this is not well-formed XML ({cause}). Correct it.</source>
  <translation>to nie jest poprawny XML ({cause}). Popraw go.</translation></message>
<message><source>“{value}” is neither a network nor an epoch. Read it first.</source>
  <translation>„{value}” nie jest ani siecią, ani epoką. Najpierw wczytaj dane.</translation></message>
<message><source>No gauge is given. Give a table of them, or a line with its spacing.</source>
  <translation>Nie podano żadnej wielkości. Podaj ich tabelę albo linię z rozstawem.</translation></message>
<message><source>name, kind, points, amber or red</source>
  <translation>name, kind, points, amber lub red</translation></message>
<message><source>“{text}” are no weights. Write numbers with spaces between.</source>
  <translation>„{text}” to nie wagi. Wpisz liczby rozdzielone spacjami.</translation></message>
<message><source>“{text}” is no line. Write it as LINESTRING (x y, x y).</source>
  <translation>„{text}” nie jest linią. Zapisz ją jako LINESTRING (x y, x y).</translation></message>
<message><source>{file} has no rows, so it adds no errors.</source>
  <translation>{file} nie ma wierszy, więc nie dodaje błędów.</translation></message>
<message><source>A series needs at least two epochs, and has {count}. Add more.</source>
  <translation>Szereg wymaga co najmniej dwóch epok, a ma ich {count}. Dodaj więcej.</translation></message>
<message><source>The limits are a table already. Put those of single points in it, with a column “id”.</source>
  <translation>Progi są już tabelą. Wpisz do niej progi pojedynczych punktów, z kolumną „id”.</translation></message>
<message><source>{file} is no GeoPackage. Give a name that ends in .gpkg.</source>
  <translation>{file} nie jest plikiem GeoPackage. Podaj nazwę kończącą się na .gpkg.</translation></message>
<message><source>{file}: this folder holds no site. Choose another.</source>
  <translation>{file}: ten folder nie zawiera żadnego obiektu. Wybierz inny.</translation></message>
<message><source>{file} would serve several sites. Give each its own, as in in/{{site}}.</source>
  <translation>{file} służyłby kilku obiektom. Daj każdemu własny, jak w in/{{site}}.</translation></message>
<message><source>{file}: there is no such folder of new files. Make it.</source>
  <translation>{file}: nie ma takiego folderu nowych plików. Utwórz go.</translation></message>
<message><source>Both a table of possible sights and a way to make them are given. Leave one empty.</source>
  <translation>Podano zarówno tabelę możliwych celowych, jak i sposób ich utworzenia. Pozostaw jedno puste.</translation></message>
<message><source>the cost is not positive. Correct it, or leave it empty for 1.</source>
  <translation>koszt nie jest dodatni. Popraw go lub pozostaw pusty dla 1.</translation></message>
<message><source>id, group, component, sign, warning_mm or alarm_mm</source>
  <translation>id, group, component, sign, warning_mm lub alarm_mm</translation></message>
<message><source>{file} gives no limit for {ids}, so no alert can come from that. Fill it in, if it is not meant so.</source>
  <translation>{file} nie podaje progu dla {ids}, więc nie może z tego wyniknąć alert. Uzupełnij go, jeśli nie jest to zamierzone.</translation></message>
<message><source>all points</source>
  <translation>wszystkie punkty</translation></message>
<message><source>no point is in the group “{group}”. Give the points a column “group”, or name one of these: {groups}.</source>
  <translation>żaden punkt nie należy do grupy „{group}”. Dodaj punktom kolumnę „group” lub podaj jedną z tych: {groups}.</translation></message>
<message><source>the limit {value} under “{title}” has no unit, and could be metres. Add [mm] or [m] to the title.</source>
  <translation>wartość graniczna {value} w kolumnie „{title}” nie ma jednostki i może być w metrach. Dodaj do tytułu [mm] lub [m].</translation></message>
<message><source>{file}: the columns {columns} were not understood, so they count for nothing. Give each a title such as {usual}, or call it “remark”.</source>
  <translation>{file}: kolumn {columns} nie zrozumiano, więc się nie liczą. Nadaj każdej tytuł taki jak {usual} lub nazwij ją „remark”.</translation></message>
<message><source>“{word}” under “{title}” is not understood. Write yes or no.</source>
  <translation>„{word}” w kolumnie „{title}” jest niezrozumiałe. Wpisz tak lub nie.</translation></message>
<message><source>“{text}” is not a date. Write it like 2024-03-31.</source>
  <translation>„{text}” nie jest datą. Zapisz ją jak 2024-03-31.</translation></message>
<message><source>date, id, name or movement</source>
  <translation>date, id, name lub movement</translation></message>
<message><source>known event</source>
  <translation>znane zdarzenie</translation></message>
<message><source>{file} has no column of numbers beside its dates. Add one, such as the water level.</source>
  <translation>{file} nie ma obok dat kolumny z liczbami. Dodaj ją, na przykład poziom wody.</translation></message>
<message><source>A temporary file</source>
  <translation>Plik tymczasowy</translation></message>
<message><source>One date cannot serve several files. Add them one by one.</source>
  <translation>Jedna data nie może dotyczyć kilku plików. Dodaj je pojedynczo.</translation></message>
<message><source>The site has these files already: {names}.</source>
  <translation>Obiekt ma już te pliki: {names}.</translation></message>
<message><source>{id} is neither amber nor red, so there is nothing to acknowledge.</source>
  <translation>{id} nie jest ani żółty, ani czerwony, więc nie ma czego potwierdzać.</translation></message>
<message><source>No decision {number} is in force. Choose another.</source>
  <translation>Decyzja {number} nie obowiązuje. Wybierz inną.</translation></message>
<message><source>A decision needs its reason, which goes into the report. Give one.</source>
  <translation>Decyzja wymaga uzasadnienia, które trafia do raportu. Podaj je.</translation></message>
<message><source>{file} was added for {dates}.</source>
  <translation>Dodano {file} dla {dates}.</translation></message>
<message><source>{file} cannot be used, so its readings are not judged. {reason}</source>
  <translation>Nie można użyć {file}, więc jego odczyty nie są oceniane. {reason}</translation></message>
<message><source>The site has no campaign in use. Add the zero survey.</source>
  <translation>Obiekt nie ma żadnego używanego pomiaru. Dodaj pomiar zerowy.</translation></message>
<message><source>These points have limits, and have not been measured yet: {ids}.</source>
  <translation>Te punkty mają progi, a nie zostały jeszcze zmierzone: {ids}.</translation></message>
<message><source>The next survey is overdue: it was due on {date}.</source>
  <translation>Następny pomiar jest zaległy: termin minął {date}.</translation></message>
<message><source>{file} is no PNG, JPEG or SVG picture of up to 5 MB. Choose another logo.</source>
  <translation>{file} nie jest obrazem PNG, JPEG ani SVG do 5 MB. Wybierz inne logo.</translation></message>
<message><source>{file} is no template of a QGIS layout. Save the layout as a template (.qpt).</source>
  <translation>{file} nie jest szablonem układu QGIS. Zapisz układ jako szablon (.qpt).</translation></message>
<message><source>Status</source>
  <translation>Status</translation></message>
<message><source>Group</source>
  <translation>Grupa</translation></message>
<message><source>Remark</source>
  <translation>Uwaga</translation></message>
<message><source>This needs GeoPandas. Install it with: pip install geopandas</source>
  <translation>To wymaga GeoPandas. Zainstaluj go poleceniem: pip install geopandas</translation></message>
<message><source>A field is named, but no point layer. Choose the points.</source>
  <translation>Wskazano pole, ale nie warstwę punktów. Wybierz punkty.</translation></message>
<message><source>{file} has no field “{name}”. Choose one that it has.</source>
  <translation>{file} nie ma pola „{name}”. Wybierz istniejące.</translation></message>
<message><source>{file} cannot be brought into the CRS of the points. Check its CRS.</source>
  <translation>Nie można przeliczyć {file} do układu punktów. Sprawdź jego układ.</translation></message>
<message><source>The axis has {count} lines. Select one, or merge them.</source>
  <translation>Liczba linii osi: {count}. Zaznacz jedną albo je połącz.</translation></message>
<message><source>Line {number} does not end at one compared point on each side. Snap it to them, or give the fields from and to.</source>
  <translation>Linia {number} nie kończy się z obu stron na jednym porównanym punkcie. Przyciągnij ją do nich albo podaj pola from i to.</translation></message>
<message><source>{file}, feature {number}: it has several points. Keep one.</source>
  <translation>{file}, obiekt {number}: ma kilka punktów. Zostaw jeden.</translation></message>
<message><source>{file} is an input, and an output would overwrite it. Choose another file.</source>
  <translation>{file} to dane wejściowe, a wynik by je nadpisał. Wybierz inny plik.</translation></message>
<message><source>Two outputs would go to {file}. Give each its own file or table.</source>
  <translation>Dwa wyniki trafiłyby do {file}. Daj każdemu osobny plik lub tabelę.</translation></message>
<message><source>{file} has a table {table} of your own, so the output went to {other}.</source>
  <translation>{file} ma Twoją własną tabelę {table}, więc wynik zapisano jako {other}.</translation></message>
<message><source>The style could not be stored with {file}.</source>
  <translation>Nie udało się zapisać stylu z {file}.</translation></message>
<message><source>Click a point of a result, or select it.</source>
  <translation>Kliknij punkt wyniku albo go zaznacz.</translation></message>
<message><source>The plots need the Python package matplotlib.</source>
  <translation>Wykresy wymagają pakietu Pythona matplotlib.</translation></message>
<message><source>Inspect a point of a GeoDef result</source>
  <translation>Obejrzyj punkt wyniku GeoDef</translation></message>
<message><source>GeoDef site</source>
  <translation>Obiekt GeoDef</translation></message>
<message><source>Appendix: plots</source>
  <translation>Załącznik: wykresy</translation></message>
<message><source>Appendix: the points</source>
  <translation>Załącznik: punkty</translation></message>
<message><source>Appendix: the findings</source>
  <translation>Załącznik: ustalenia</translation></message>
<message><source>Another run has replaced this result. Print the result again.</source>
  <translation>Inne uruchomienie zastąpiło ten wynik. Wydrukuj wynik ponownie.</translation></message>
<message><source>The layers {names} do not belong together. Give one layer of the result, and leave the others empty.</source>
  <translation>Warstwy {names} nie pasują do siebie. Podaj jedną warstwę wyniku, a pozostałe pola zostaw puste.</translation></message>
<message><source>Arrows and ellipses are drawn {factor} times their true size.</source>
  <translation>Strzałki i elipsy są powiększone {factor} razy.</translation></message>
<message><source>This result is in doubt. Read its findings before you rely on it.</source>
  <translation>Ten wynik jest wątpliwy. Przeczytaj ustalenia, zanim mu zaufasz.</translation></message>
<message><source>Doubts: the verdict may be wrong</source>
  <translation>Wątpliwości: werdykt może być błędny</translation></message>
<message><source>What moved</source>
  <translation>Co się przemieściło</translation></message>
<message><source>Which method to believe</source>
  <translation>Której metodzie wierzyć</translation></message>
<message><source>What was not checked</source>
  <translation>Czego nie sprawdzono</translation></message>
<message><source>Map</source>
  <translation>Mapa</translation></message>
<message><source>{file} has no points to draw. Choose another layer.</source>
  <translation>{file} nie ma punktów do narysowania. Wybierz inną warstwę.</translation></message>
<message><source>A diagram: the places are not true.</source>
  <translation>Schemat: położenie nie jest rzeczywiste.</translation></message>
<message><source>Each strip goes on in the one below.</source>
  <translation>Każdy pas ma ciąg dalszy poniżej.</translation></message>
<message><source>Page {number} of {total}</source>
  <translation>Strona {number} z {total}</translation></message>
<message><source>Sections</source>
  <translation>Przekroje</translation></message>
<message><source>QGIS cannot read the site's layout template. Give the site another.</source>
  <translation>QGIS nie może odczytać szablonu układu tego obiektu. Podaj inny.</translation></message>
<message><source>The next page has them all.</source>
  <translation>Wszystkie są na następnej stronie.</translation></message>
<message><source>Doubt: {text}</source>
  <translation>Wątpliwość: {text}</translation></message>
<message><source>Take a decision</source>
  <translation>Podejmij decyzję</translation></message>
<message><source>Acknowledge an alert</source>
  <translation>Potwierdź alert</translation></message>
<message><source>The mark was replaced</source>
  <translation>Znak został wymieniony</translation></message>
<message><source>Set a new zero</source>
  <translation>Ustaw nowe zero</translation></message>
<message><source>Switch off a point</source>
  <translation>Wyłącz punkt</translation></message>
<message><source>Switch off a row of a file</source>
  <translation>Wyłącz wiersz pliku</translation></message>
<message><source>Switch off a campaign or a file</source>
  <translation>Wyłącz pomiar lub plik</translation></message>
<message><source>Take back a decision</source>
  <translation>Cofnij decyzję</translation></message>
<message><source>Decision</source>
  <translation>Decyzja</translation></message>
<message><source>About</source>
  <translation>Dotyczy</translation></message>
<message><source>Campaign</source>
  <translation>Pomiar</translation></message>
<message><source>Row</source>
  <translation>Wiersz</translation></message>
<message><source>Reason</source>
  <translation>Uzasadnienie</translation></message>
<message><source>all</source>
  <translation>wszystkie</translation></message>
<message><source>Movement since the zero survey</source>
  <translation>Ruch od pomiaru zerowego</translation></message>
<message><source>Levels of the points</source>
  <translation>Poziomy punktów</translation></message>
<message><source>Gauges</source>
  <translation>Wielkości kontrolne</translation></message>
<message><source>New…</source>
  <translation>Nowy…</translation></message>
<message><source>Open…</source>
  <translation>Otwórz…</translation></message>
<message><source>Add…</source>
  <translation>Dodaj…</translation></message>
<message><source>Update</source>
  <translation>Przelicz</translation></message>
<message><source>Decide…</source>
  <translation>Decyzja…</translation></message>
<message><source>Print</source>
  <translation>Drukuj</translation></message>
<message><source>Open a site, or create one. Then drop each campaign's file here.</source>
  <translation>Otwórz lub utwórz obiekt. Potem upuszczaj tutaj plik każdego pomiaru.</translation></message>
<message><source>Site</source>
  <translation>Obiekt</translation></message>
<message><source>New file</source>
  <translation>Nowy plik</translation></message>
<message><source>Working…</source>
  <translation>Trwa praca…</translation></message>
<message><source>Written to {folder}:</source>
  <translation>Zapisano w {folder}:</translation></message>
<message><source>For the surveyor</source>
  <translation>Dla geodety</translation></message>
<message><source>Height, or value</source>
  <translation>Wysokość lub wartość</translation></message>
<message><source>Height</source>
  <translation>Wysok.</translation></message>
<message><source>Point</source>
  <translation>Punkt</translation></message>
<message><source>Horiz.</source>
  <translation>Poziom.</translation></message>
<message><source>Cancelled.</source>
  <translation>Anulowano.</translation></message>
<message><source>Give the smaller end of the acceptance first, and a critical rejectability from 0 to below 1.</source>
  <translation>Podaj najpierw mniejszą granicę obszaru przyjęcia oraz krytyczny stopień odrzucenia od 0 do poniżej 1.</translation></message>
<message><source>With many errors, the upper end of a cut is the largest value found; the table gives a proven bound too. The degree of rejectability uses the value found.</source>
  <translation>Przy wielu błędach górny koniec przekroju to największa znaleziona wartość; tabela podaje też udowodnione ograniczenie. Stopień odrzucenia korzysta z wartości znalezionej.</translation></message>
<message><source>{file} has no observations for systematic errors to act on. Use its observations.</source>
  <translation>{file} nie ma obserwacji, na które mogłyby działać błędy systematyczne. Użyj obserwacji.</translation></message>
<message><source>With the systematic errors allowed for, the points {ids} are congruent. Each point is tested against them.</source>
  <translation>Po uwzględnieniu błędów systematycznych punkty {ids} są przystające. Każdy punkt testuje się względem nich.</translation></message>
<message><source>all points are stable</source>
  <translation>wszystkie punkty są stabilne</translation></message>
<message><source>no gross error in: {name}</source>
  <translation>brak błędu grubego w: {name}</translation></message>
<message><source>{name}: the radius is {radius} and the core {core}. Give a radius of zero or more, and a core from zero to the radius.</source>
  <translation>{name}: promień wynosi {radius}, a rdzeń {core}. Podaj promień nieujemny i rdzeń od zera do promienia.</translation></message>
<message><source>The influence “{name}” acts on no observation. Check where it applies.</source>
  <translation>Czynnik „{name}” nie działa na żadną obserwację. Sprawdź, czego dotyczy.</translation></message>
<message><source>In so large a series, the points that show no sign of movement were followed together. Their speed is that of a straight line, and their single bad readings are not listed.</source>
  <translation>W tak dużej serii punkty bez oznak ruchu śledzono łącznie. Ich prędkość to nachylenie prostej, a ich pojedynczych błędnych odczytów nie wymieniono.</translation></message>
<message><source>The reference point {id} stopped being stable in epoch {number}, {file}.</source>
  <translation>Punkt odniesienia {id} przestał być stabilny w epoce {number}, {file}.</translation></message>
<message><source>in plan</source>
  <translation>w poziomie</translation></message>
<message><source>in height</source>
  <translation>w pionie</translation></message>
<message><source>The last epoch lacks the points {ids}, or a component of them. Their state and their alerts are those of an earlier one: measure them again.</source>
  <translation>W ostatniej epoce brak punktów {ids} lub ich składowej. Ich stan i alerty pochodzą z wcześniejszej: zmierz je ponownie.</translation></message>
<message><source>At {ids}, a limit is finer than the survey can tell, so it can be passed without a sure alert. Measure more precisely, or raise the limit.</source>
  <translation>W {ids} próg jest drobniejszy, niż pomiar potrafi rozróżnić, więc może zostać przekroczony bez pewnego alertu. Mierz dokładniej albo podnieś próg.</translation></message>
<message><source>No point clearly follows the influence “{name}”, so it was dropped.</source>
  <translation>Żaden punkt nie podąża wyraźnie za wpływem „{name}”, więc go pominięto.</translation></message>
<message><source>The points {ids} do not clearly follow the influence “{name}”, so it was dropped for them.</source>
  <translation>Punkty {ids} nie podążają wyraźnie za wpływem „{name}”, więc dla nich go pominięto.</translation></message>
<message><source>No simple motion fits the points {ids}: the ground is rough, they swing, or their sigmas are too small.</source>
  <translation>Do punktów {ids} nie pasuje żaden prosty ruch: grunt porusza się nierówno, punkty się wahają albo ich sigmy są za małe.</translation></message>
<message><source>The points {ids} scatter more than the others, and their tests allow for that.</source>
  <translation>Punkty {ids} mają większy rozrzut niż inne, co uwzględniono w ich testach.</translation></message>
<message><source>The points {ids} jumped in their last epoch. That is a bad reading, a step or the start of a slide: measure again.</source>
  <translation>Punkty {ids} skoczyły w ostatniej epoce. To zły odczyt, skok albo początek osuwania: zmierz ponownie.</translation></message>
<message><source>Single readings of {ids} lie off their history and were left out: {count}. The table of events lists them.</source>
  <translation>Pojedyncze odczyty punktów {ids} odbiegają od ich przebiegu i zostały pominięte: {count}. Wymienia je tabela zdarzeń.</translation></message>
<message><source>Over time, the points scatter {where} by {ratio:.2f} times their sigmas, with a correlation of {correlation:.2f} from one epoch to the next.</source>
  <translation>W czasie punkty mają {where} rozrzut {ratio:.2f} razy większy od sigm, z korelacją {correlation:.2f} między kolejnymi epokami.</translation></message>
<message><source>So much may be movement that all points share: look at their plots.</source>
  <translation>Tak duży rozrzut może być wspólnym ruchem punktów: obejrzyj ich wykresy.</translation></message>
<message><source>So large a series takes no repeatability. Leave it out: the noise in time covers it.</source>
  <translation>Tak duża seria nie przyjmuje powtarzalności. Pomiń ją: obejmuje ją szum w czasie.</translation></message>
<message><source>{id} is stable in all epochs</source>
  <translation>{id} jest stabilny we wszystkich epokach</translation></message>
<message><source>That was allowed for, but it rests on the targets, and a movement of them all could look the same.</source>
  <translation>Uwzględniono to, lecz opiera się na punktach kontrolowanych, a ruch ich wszystkich mógłby wyglądać tak samo.</translation></message>
<message><source>Known events and influences need the dates of the epochs. Give them.</source>
  <translation>Znane zdarzenia i wpływy wymagają dat epok. Podaj je.</translation></message>
<message><source>The known events name the points {ids}, which are in no epoch. Correct the ids.</source>
  <translation>Znane zdarzenia wymieniają punkty {ids}, których nie ma w żadnej epoce. Popraw numery.</translation></message>
<message><source>The influence “{name}” has no value near any epoch. Check its dates.</source>
  <translation>Wpływ „{name}” nie ma wartości w pobliżu żadnej epoki. Sprawdź jego daty.</translation></message>
<message><source>The influence “{name}” has no value near {count} of the epochs, so its neighbours stood in. Complete it.</source>
  <translation>Wpływ „{name}” nie ma wartości przy części epok ({count}), więc użyto sąsiednich. Uzupełnij go.</translation></message>
<message><source>The event “{name}” of {date} lies before or after all readings of {ids}, so it has no effect. Check its date.</source>
  <translation>Zdarzenie „{name}” z {date} wypada przed wszystkimi odczytami ({ids}) lub po nich, więc nie ma skutku. Sprawdź jego datę.</translation></message>
<message><source>A limit along or across an axis needs the azimuth of that axis. Give it.</source>
  <translation>Próg wzdłuż lub w poprzek osi wymaga azymutu tej osi. Podaj go.</translation></message>
<message><source>A length has no sign. Choose a single component, such as up.</source>
  <translation>Długość nie ma znaku. Wybierz jedną składową, na przykład up.</translation></message>
<message><source>The limit {name} is {value}. Give a positive one, or none.</source>
  <translation>Próg {name} wynosi {value}. Podaj dodatni albo żaden.</translation></message>
<message><source>A window is given, but no limit on the change within it. Give one.</source>
  <translation>Podano okno czasu, ale nie próg zmiany w nim. Podaj go.</translation></message>
<message><source>A warning limit lies above its alarm limit. Swap or correct them.</source>
  <translation>Próg ostrzegawczy jest wyższy od alarmowego. Zamień je albo popraw.</translation></message>
<message><source>All reference points are shifted alike in {files}, so every epoch was shifted onto them. If they moved together, choose the transformation “none”.</source>
  <translation>Wszystkie punkty odniesienia są jednakowo przesunięte w {files}, więc każdą epokę przesunięto na nie. Jeśli przemieściły się razem, wybierz transformację „brak”.</translation></message>
<message><source>No forecast: the speed has not clearly risen three times running, or sets no end.</source>
  <translation>Brak prognozy: prędkość nie wzrosła wyraźnie trzy razy z rzędu albo nie wskazuje końca.</translation></message>
<message><source>No forecast: the record is too short, or the speed is not clear.</source>
  <translation>Brak prognozy: zapis jest za krótki albo prędkość nie jest wyraźna.</translation></message>
<message><source>No forecast: it is not expected within {count} times the span of the series.</source>
  <translation>Brak prognozy: nie oczekuje się tego w {count}-krotnym okresie serii.</translation></message>
<message><source>In so large a series, the first {count} epochs tell the precision of all, and the errors of the instrument are found from the reference points alone.</source>
  <translation>W tak dużej serii dokładność wszystkich epok wyznaczają pierwsze ({count}), a błędy instrumentu wynikają tylko z punktów odniesienia.</translation></message>
<message><source>{id} accelerates towards failure about {date} (90 %: {earliest} to {latest}).</source>
  <translation>{id} przyspiesza ku awarii około {date} (90 %: od {earliest} do {latest}).</translation></message>
<message><source>A later failure is forecast for {ids}.</source>
  <translation>Późniejsze zniszczenie prognozuje się dla {ids}.</translation></message>
<message><source>The movement accelerates at {ids}.</source>
  <translation>Ruch przyspiesza w {ids}.</translation></message>
<message><source>Alarm: {ids}.</source>
  <translation>Alarm: {ids}.</translation></message>
<message><source>An alarm cannot be ruled out for {ids}.</source>
  <translation>Nie można wykluczyć alarmu dla {ids}.</translation></message>
<message><source>Warning: {ids}.</source>
  <translation>Ostrzeżenie: {ids}.</translation></message>
<message><source>A warning cannot be ruled out for {ids}.</source>
  <translation>Nie można wykluczyć ostrzeżenia dla {ids}.</translation></message>
<message><source>{count} of the {total} points moved over {epochs} epochs: {ids}.</source>
  <translation>Punkty przemieszczone w ciągu {epochs} epok ({count} z {total}): {ids}.</translation></message>
<message><source>None of the {total} points moved significantly over {epochs} epochs.</source>
  <translation>Żaden z {total} punktów nie przemieścił się istotnie w ciągu {epochs} epok.</translation></message>
<message><source>The jump of {ids} in the last epoch is unconfirmed.</source>
  <translation>Skok punktów {ids} w ostatniej epoce jest niepotwierdzony.</translation></message>
<message><source>No limit is reached.</source>
  <translation>Żaden próg nie został osiągnięty.</translation></message>
<message><source>A limit on the velocity needs the dates of the epochs. Give them.</source>
  <translation>Próg prędkości wymaga dat epok. Podaj je.</translation></message>
<message><source>The points {ids} have limits but are not compared, so they can raise no alert.</source>
  <translation>Punkty {ids} mają progi, ale nie są porównywane, więc nie wywołają alertu.</translation></message>
<message><source>The points {ids} have a limit on a component that was not measured, so it can raise no alert.</source>
  <translation>Punkty {ids} mają próg dla niemierzonej składowej, więc nie wywoła on alertu.</translation></message>
<message><source>a series of {count} such epochs</source>
  <translation>seria {count} takich epok</translation></message>
<message><source>In so large a series, the stable base was searched among {most} of the {count} reference points. The others were tested against it. Name the best reference points to choose them yourself.</source>
  <translation>W tak dużej serii stałej bazy szukano wśród {most} z {count} punktów odniesienia. Pozostałe testowano względem niej. Wskaż najlepsze punkty odniesienia, aby wybrać je samodzielnie.</translation></message>
<message><source>the base is stable in all epochs</source>
  <translation>baza jest stabilna we wszystkich epokach</translation></message>
<message><source>{first} and {second} have the same date. Correct one, or leave one out.</source>
  <translation>{first} i {second} mają tę samą datę. Popraw jedną lub pomiń jedną epokę.</translation></message>
<message><source>{second} repeats {first} with its date, and was left out.</source>
  <translation>{second} powtarza {first} wraz z datą, więc tę epokę pominięto.</translation></message>
<message><source>measured once</source>
  <translation>zmierzone raz</translation></message>
<message><source>{file} has too few reference points to hold its datum in plan, so only its heights were used.</source>
  <translation>{file} ma za mało punktów odniesienia dla układu poziomego, więc użyto tylko wysokości.</translation></message>
<message><source>{file} does not determine {parameters}, as the other epochs do. Complete its observations.</source>
  <translation>{file}, inaczej niż pozostałe epoki, nie wyznacza: {parameters}. Uzupełnij obserwacje.</translation></message>
<message><source>{file} has too few reference points in common with the other epochs to hold its datum ({parameters}): {ids}.</source>
  <translation>{file} ma za mało punktów odniesienia wspólnych z innymi epokami, aby ustalić układ ({parameters}): {ids}.</translation></message>
<message><source>Nor does its geometry fix the points, as with distances alone from one pillar. Add directions, or give each line's length as the coordinate of a gauge.</source>
  <translation>Geometria też nie ustala punktów, jak przy samych odległościach z jednego słupa. Dodaj kierunki lub podaj długość każdej linii jako współrzędną czujnika.</translation></message>
<message><source>Check that the ids agree, and name or measure more reference points.</source>
  <translation>Sprawdź zgodność identyfikatorów i wskaż lub pomierz więcej punktów odniesienia.</translation></message>
<message><source>{file} has too few of the stable points to hold its datum. Add reference points.</source>
  <translation>{file} ma za mało punktów stałych, aby ustalić układ. Dodaj punkty odniesienia.</translation></message>
<message><source>{file} was left out of the series. {reason}</source>
  <translation>{file} pominięto w serii. {reason}</translation></message>
<message><source>So the latest readings of {ids} are not judged.</source>
  <translation>Najnowszych odczytów {ids} więc nie oceniono.</translation></message>
<message><source>So the displacements of {ids} count from a later epoch.</source>
  <translation>Przemieszczenia {ids} liczą się więc od późniejszej epoki.</translation></message>
<message><source>The CRS cannot be used: {cause}. Choose another CRS, or none.</source>
  <translation>Nie można użyć układu współrzędnych: {cause}. Wybierz inny albo żaden.</translation></message>
<message><source>All points were taken from {source} to {target} by one operation: {name}.</source>
  <translation>Wszystkie punkty przeliczono z {source} do {target} jedną operacją: {name}.</translation></message>
<message><source>It is good to {accuracy:g} m.</source>
  <translation>Jej dokładność wynosi {accuracy:g} m.</translation></message>
<message><source>Its accuracy is unknown.</source>
  <translation>Jej dokładność jest nieznana.</translation></message>
<message><source>{operation} gives no result here. If it needs a grid that PROJ cannot download, install that grid</source>
  <translation>{operation} nie daje tu wyniku. Jeśli wymaga siatki, której PROJ nie może pobrać, zainstaluj tę siatkę</translation></message>
<message><source>{file}, line {number}</source>
  <translation>{file}, linia {number}</translation></message>
<message><source>{file}, feature {number}</source>
  <translation>{file}, obiekt {number}</translation></message>
<message><source>{file}, row {number}</source>
  <translation>{file}, wiersz {number}</translation></message>
<message><source>{second} has the date of {first}, and cannot join it: only observations join observations, and plain lists of coordinates join such lists. Give it another date, or switch the other file off.</source>
  <translation>{second} ma datę pliku {first} i nie może się z nim połączyć: obserwacje łączą się tylko z obserwacjami, a proste wykazy współrzędnych z takimi wykazami. Podaj inną datę albo wyłącz drugi plik.</translation></message>
<message><source>{place}: no point has coordinates in {crs}. Give some, or choose no CRS.</source>
  <translation>{place}: żaden punkt nie ma współrzędnych w {crs}. Podaj je albo nie wybieraj układu.</translation></message>
<message><source>{place}: the coordinates are not those of a survey network in {crs}. Set the right CRS, or none for local coordinates.</source>
  <translation>{place}: to nie są współrzędne sieci pomiarowej w {crs}. Ustaw właściwy układ albo żaden dla współrzędnych lokalnych.</translation></message>
<message><source>These ids differ only by letter case or leading zeros, and were taken for different points: {ids}.</source>
  <translation>Te numery różnią się tylko wielkością liter lub zerami wiodącymi i uznano je za różne punkty: {ids}.</translation></message>
<message><source>These ids differ between the epochs only by letter case or leading zeros, and were taken for different points: {ids}. Spell each alike in all epochs.</source>
  <translation>Te identyfikatory różnią się między epokami tylko wielkością liter lub zerami wiodącymi i uznano je za różne punkty: {ids}. Zapisz każdy tak samo we wszystkich epokach.</translation></message>
<message><source>Instrument model: {name} is {value}. Give zero or more.</source>
  <translation>Model instrumentu: {name} wynosi {value}. Podaj zero lub więcej.</translation></message>
<message><source>Instrument model: give the wavelength in nanometres, such as 658, and the reference in ppm, such as 286.3.</source>
  <translation>Model instrumentu: podaj długość fali w nanometrach, np. 658, a wartość odniesienia w ppm, np. 286.3.</translation></message>
<message><source>directions {direction_mgon:g} mgon, zenith angles {zenith_mgon:g} mgon, distances {distance_mm:g} mm + {distance_ppm:g} ppm, centring {centring_mm:g} mm, levelling {levelling_mm_per_root_km:g} mm per root km</source>
  <translation>kierunki {direction_mgon:g} mgon, kąty zenitalne {zenith_mgon:g} mgon, odległości {distance_mm:g} mm + {distance_ppm:g} ppm, centrowanie {centring_mm:g} mm, niwelacja {levelling_mm_per_root_km:g} mm na pierwiastek z km</translation></message>
<message><source>shift to the east</source>
  <translation>przesunięcie na wschód</translation></message>
<message><source>shift to the north</source>
  <translation>przesunięcie na północ</translation></message>
<message><source>shift in height</source>
  <translation>przesunięcie pionowe</translation></message>
<message><source>horizontal scale</source>
  <translation>skala pozioma</translation></message>
<message><source>The required size is {value} mm. Give a positive one.</source>
  <translation>Wymagana wielkość to {value} mm. Podaj dodatnią.</translation></message>
<message><source>The reference points {ids} could move in some direction without being noticed. Add more.</source>
  <translation>Punkty odniesienia {ids} mogłyby w pewnym kierunku przemieścić się niezauważenie. Dodaj ich więcej.</translation></message>
<message><source>Each size holds for that point or block moving alone, and for its own test under the B-method.</source>
  <translation>Każda wielkość dotyczy ruchu samego tego punktu lub bloku i jego własnego testu według metody B.</translation></message>
<message><source>Block {block} leaves too few reference points outside it. Make it smaller.</source>
  <translation>Poza blokiem {block} zostaje za mało punktów odniesienia. Zmniejsz go.</translation></message>
<message><source>The displacement of {id} cannot be used. Name a compared point, and give east, north and up.</source>
  <translation>Nie można użyć przemieszczenia {id}. Wskaż porównywany punkt i podaj wschód, północ i wysokość.</translation></message>
<message><source>The displacement is zero on every axis that the network measures. Give another.</source>
  <translation>Przemieszczenie jest zerowe na każdej mierzonej osi. Podaj inne.</translation></message>
<message><source>{file}: the planned points {ids} have no coordinates. Give them.</source>
  <translation>{file}: projektowane punkty {ids} nie mają współrzędnych. Podaj je.</translation></message>
<message><source>{file}: the plan does not determine the points {ids}. Add lines to them.</source>
  <translation>{file}: projekt nie wyznacza punktów {ids}. Dodaj do nich celowe.</translation></message>
<message><source>The same network is taken to be measured in both epochs.</source>
  <translation>Przyjęto, że w obu epokach mierzy się tę samą sieć.</translation></message>
<message><source>{file} holds coordinates and no observations. To plan sights, give the observations.</source>
  <translation>{file} zawiera współrzędne, a nie obserwacje. Aby planować celowe, podaj obserwacje.</translation></message>
<message><source>{place}: an end of the {label} has no coordinates. Check its ids, or add it to the points.</source>
  <translation>{place}: jeden koniec obserwacji {label} nie ma współrzędnych. Sprawdź numery lub dodaj go do punktów.</translation></message>
<message><source>The stations have {count} sights within {reach:.0f} m. Change the longest sight or the stations, so that there are from 1 to {most}.</source>
  <translation>Liczba celowych ze stanowisk do {reach:.0f} m: {count}. Zmień najdłuższą celową lub stanowiska, aby było ich od 1 do {most}.</translation></message>
<message><source>To repeat a sight helps only against its random errors.</source>
  <translation>Powtórzenie celowej pomaga tylko na jej błędy przypadkowe.</translation></message>
<message><source>The possible sights are all those up to {reach:.0f} m long, as precise as the given ones. Check on site that nothing blocks them.</source>
  <translation>Za możliwe uznano wszystkie celowe o długości do {reach:.0f} m, tak dokładne jak dane. Sprawdź w terenie, czy nic ich nie zasłania.</translation></message>
<message><source>The only possible sights are the given ones. Give a table of others, or more stations with places.</source>
  <translation>Możliwe są tylko dane celowe. Podaj tabelę innych lub więcej stanowisk z położeniem.</translation></message>
<message><source>{place}: no given sight shows how to measure {sight}. Check its ids and their coordinates, or give the table a column “type”.</source>
  <translation>{place}: żadna dana celowa nie pokazuje, jak mierzyć {sight}. Sprawdź numery i ich współrzędne albo dodaj do tabeli kolumnę „type”.</translation></message>
<message><source>The stations {ids} are not among the points. Add them there.</source>
  <translation>Stanowisk {ids} nie ma wśród punktów. Dodaj je tam.</translation></message>
<message><source>That chance is the one of a point's own test. “Analyse two epochs” guards more against false alarms, so plan for two thirds of the size that it must find.</source>
  <translation>To prawdopodobieństwo dotyczy własnego testu punktu. „Analizuj dwie epoki” mocniej chroni przed fałszywymi alarmami, więc planuj dla dwóch trzecich wielkości, którą ma wykryć.</translation></message>
<message><source>The points {ids} miss the required size with any choice. Allow longer sights, more stations or more reference points, or measure more precisely.</source>
  <translation>Punkty {ids} nie osiągają wymaganej wielkości przy żadnym wyborze. Dopuść dłuższe celowe, więcej stanowisk lub punktów odniesienia albo mierz dokładniej.</translation></message>
<message><source>Further sights: {count}. New set-ups: {set_ups}.</source>
  <translation>Dodatkowe celowe: {count}. Nowe stanowiska: {set_ups}.</translation></message>
<message><source>No further sight is of use.</source>
  <translation>Żadna dodatkowa celowa nie pomaga.</translation></message>
<message><source>No further sight is needed.</source>
  <translation>Żadna dodatkowa celowa nie jest potrzebna.</translation></message>
<message><source>No choice reaches {size:g} mm with a chance of {power:.0%} at these points, whose best is given: {ids}.</source>
  <translation>Żaden wybór nie daje {size:g} mm z prawdopodobieństwem {power:.0%} w tych punktach, dla których podano najlepszą wartość: {ids}.</translation></message>
<message><source>A movement of {size:g} mm at any point is then found with a chance of {power:.0%}.</source>
  <translation>Ruch o {size:g} mm w dowolnym punkcie jest wtedy wykrywany z prawdopodobieństwem {power:.0%}.</translation></message>
<message><source>Given sights that can be spared: {count}.</source>
  <translation>Dane celowe, które można pominąć: {count}.</translation></message>
<message><source>The magnitudes run from {low} to {high}. Give positive ones, the smaller first.</source>
  <translation>Wielkości są od {low} do {high}. Podaj dodatnie, najpierw mniejszą.</translation></message>
<message><source>Only reference points are displaced and judged, since the methods search among them.</source>
  <translation>Przemieszczane i oceniane są tylko punkty odniesienia, bo wśród nich szukają metody.</translation></message>
<message><source>One σ is {value:.3g} mm, the network's typical sigma of a length.</source>
  <translation>Jedno σ to {value:.3g} mm, typowa sigma długości w sieci.</translation></message>
<message><source>Whole surveys are simulated and adjusted. Any compared point may move, and the whole verdict is judged.</source>
  <translation>Symulowane i wyrównywane są całe pomiary. Każdy porównywany punkt może się przemieścić, a oceniany jest cały werdykt.</translation></message>
<message><source>{count} displaced points are impossible: of the {total} reference points, 0 to {most} can move and leave a stable group to test.</source>
  <translation>Liczba przemieszczonych punktów {count} jest niemożliwa: z {total} punktów odniesienia może się przemieścić od 0 do {most}, aby została grupa stabilna do sprawdzenia.</translation></message>
<message><source>{file}: other sigmas need observations, and lengths need plan coordinates. Give them.</source>
  <translation>{file}: inne sigmy wymagają obserwacji, a długości współrzędnych płaskich. Podaj je.</translation></message>
<message><source>{first}, and {last}</source>
  <translation>{first} i {last}</translation></message>
<message><source>rose {size}</source>
  <translation>podniósł się o {size}</translation></message>
<message><source>sank {size}</source>
  <translation>osiadł o {size}</translation></message>
<message><source>turned {size} mm/m clockwise</source>
  <translation>obrót o {size} mm/m w prawo</translation></message>
<message><source>turned {size} mm/m anticlockwise</source>
  <translation>obrót o {size} mm/m w lewo</translation></message>
<message><source>moved by no amount that is sure</source>
  <translation>ruch o niepewnej wielkości</translation></message>
<message><source>moved {size} or more horizontally, in a direction that is not sure</source>
  <translation>przesunął się w poziomie o {size} lub więcej, w niepewnym kierunku</translation></message>
<message><source>slid {size} mm towards {azimuth}</source>
  <translation>przesunięcie o {size} mm w kierunku {azimuth}</translation></message>
<message><source>tilted {size} mm/m down towards {azimuth}</source>
  <translation>przechylenie o {size} mm/m w dół w kierunku {azimuth}</translation></message>
<message><source>changed its shape</source>
  <translation>zmiana kształtu</translation></message>
<message><source>lengthened {size} mm/m along {azimuth}°</source>
  <translation>wydłużenie o {size} mm/m wzdłuż {azimuth}°</translation></message>
<message><source>shortened {size} mm/m along {azimuth}°</source>
  <translation>skrócenie o {size} mm/m wzdłuż {azimuth}°</translation></message>
<message><source>No slip is seen between the bodies {first} and {second}.</source>
  <translation>Między bryłami {first} i {second} nie widać poślizgu.</translation></message>
<message><source>The bodies {first} and {second} slipped {size:.1f} mm against each other, with a sigma of {sigma:.1f} mm.</source>
  <translation>Bryły {first} i {second} przesunęły się względem siebie o {size:.1f} mm, z sigmą {sigma:.1f} mm.</translation></message>
<message><source>Survey {number} of {date}</source>
  <translation>Pomiar {number} z {date}</translation></message>
<message><source>Nothing is known of the ground between the points.</source>
  <translation>O terenie między punktami nic nie wiadomo.</translation></message>
<message><source>A movement that all reference points share cannot be seen.</source>
  <translation>Ruchu wspólnego dla wszystkich punktów odniesienia nie da się dostrzec.</translation></message>
<message><source>What is new</source>
  <translation>Co nowego</translation></message>
<message><source>No level has changed, and nothing else is new.</source>
  <translation>Żaden poziom się nie zmienił i nie ma nic nowego.</translation></message>
<message><source>Alerts that still stand</source>
  <translation>Alerty, które nadal trwają</translation></message>
<message><source>What is not certain</source>
  <translation>Co nie jest pewne</translation></message>
<message><source>Monitoring report: {site}</source>
  <translation>Raport z monitoringu: {site}</translation></message>
<message><source>Last measured on {date}.</source>
  <translation>Ostatni pomiar: {date}.</translation></message>
<message><source>Acknowledged on {date}: {reason}</source>
  <translation>Potwierdzono {date}: {reason}</translation></message>
<message><source>Horiz. is the distance moved in plan. A height with a minus sign has sunk.</source>
  <translation>Poziom. to przesunięcie w poziomie. Wysokość ze znakiem minus oznacza osiadanie.</translation></message>
<message><source>The speed is the present one, in the direction that has the limit. Limits are given as amber/red.</source>
  <translation>Prędkość jest bieżąca, w kierunku, którego dotyczy próg. Progi podano jako żółty/czerwony.</translation></message>
<message><source>A single value is good to about ±{size:.1f} mm, so a smaller one may be noise.</source>
  <translation>Pojedyncza wartość ma dokładność około ±{size:.1f} mm, więc mniejsza może być szumem.</translation></message>
<message><source>Each point</source>
  <translation>Każdy punkt</translation></message>
<message><source>Level</source>
  <translation>Poziom</translation></message>
<message><source>Since the zero, mm</source>
  <translation>Od zera, mm</translation></message>
<message><source>Since the survey before, mm</source>
  <translation>Od poprzedniego pomiaru, mm</translation></message>
<message><source>Speed</source>
  <translation>Prędkość</translation></message>
<message><source>Limits</source>
  <translation>Progi</translation></message>
<message><source>Name</source>
  <translation>Nazwa</translation></message>
<message><source>Since the zero</source>
  <translation>Od pomiaru zerowego</translation></message>
<message><source>Since the survey before</source>
  <translation>Od poprzedniego pomiaru</translation></message>
<message><source>These are changes since the zero survey, worked out from the points. A smaller one than ± may be noise.</source>
  <translation>To zmiany od pomiaru zerowego, obliczone z punktów. Mniejsza niż ± może być szumem.</translation></message>
<message><source>Pairs and gauges</source>
  <translation>Pary i wielkości kontrolne</translation></message>
<message><source>It is largest at {id}.</source>
  <translation>Największa przy {id}.</translation></message>
<message><source>{levels} at {amount}</source>
  <translation>{levels} przy {amount}</translation></message>
<message><source>Close to the {level} limit.</source>
  <translation>Blisko progu: {level}.</translation></message>
<message><source>New zero on {date}.</source>
  <translation>Nowe zero: {date}.</translation></message>
<message><source>First measured on {date}.</source>
  <translation>Pierwszy pomiar: {date}.</translation></message>
<message><source>Its reading before is that of {date}.</source>
  <translation>Jego poprzedni odczyt pochodzi z {date}.</translation></message>
<message><source>The jump to its new mark is taken out.</source>
  <translation>Skok do nowego znaku odjęto.</translation></message>
<message><source>It has moved, and is no longer relied on.</source>
  <translation>Przemieścił się i nie służy już za odniesienie.</translation></message>
<message><source>Displacements and their sigmas</source>
  <translation>Przemieszczenia i ich sigmy</translation></message>
<message><source>Each survey was adjusted by least squares, and all were analysed together. The tests of the whole job share one α of {alpha:g} %.</source>
  <translation>Każdy pomiar wyrównano metodą najmniejszych kwadratów, a wszystkie przeanalizowano łącznie. Testy całego zlecenia dzielą jedno α równe {alpha:g} %.</translation></message>
<message><source>Stable base</source>
  <translation>Baza stabilna</translation></message>
<message><source>Taken back on {date}: {reason}</source>
  <translation>Cofnięto {date}: {reason}</translation></message>
<message><source>Decisions</source>
  <translation>Decyzje</translation></message>
<message><source>No.</source>
  <translation>Nr</translation></message>
<message><source>Time</source>
  <translation>Czas</translation></message>
<message><source>Date</source>
  <translation>Data</translation></message>
<message><source>File</source>
  <translation>Plik</translation></message>
<message><source>State</source>
  <translation>Stan</translation></message>
<message><source>Added</source>
  <translation>Dodano</translation></message>
<message><source>Findings</source>
  <translation>Ustalenia</translation></message>
<message><source>Finding</source>
  <translation>Ustalenie</translation></message>
<message><source>Chainage, m</source>
  <translation>Pikietaż, m</translation></message>
<message><source>{group}: moved {way}</source>
  <translation>{group}: ruch {way}</translation></message>
<message><source>Epoch</source>
  <translation>Epoka</translation></message>
<message><source>{id}, {axis}: explained and left</source>
  <translation>{id}, {axis}: wyjaśnione i pozostałe</translation></message>
<message><source>left</source>
  <translation>pozostałe</translation></message>
<message><source>Residual over its sigma</source>
  <translation>Poprawka podzielona przez sigmę</translation></message>
<message><source>Residuals of {file}</source>
  <translation>Poprawki w {file}</translation></message>
<message><source>Observation</source>
  <translation>Obserwacja</translation></message>
<message><source>Suspect observation</source>
  <translation>Podejrzana obserwacja</translation></message>
<message><source>Critical value</source>
  <translation>Wartość krytyczna</translation></message>
<message><source>Their distribution</source>
  <translation>Ich rozkład</translation></message>
<message><source>Count</source>
  <translation>Liczba</translation></message>
<message><source>Expected from the sigmas</source>
  <translation>Oczekiwany według sigm</translation></message>
<message><source>north,north-east,east,south-east,south,south-west,west,north-west</source>
  <translation>północ,północny wschód,wschód,południowy wschód,południe,południowy zachód,zachód,północny zachód</translation></message>
<message><source>Section, looking {way}</source>
  <translation>Przekrój, widok na {way}</translation></message>
<message><source>Elevation, looking {way}</source>
  <translation>Elewacja, widok na {way}</translation></message>
<message><source>heights {factor:.1f} times as large</source>
  <translation>wysokości przewyższone {factor:.1f} razy</translation></message>
<message><source>{id}: speed</source>
  <translation>{id}: prędkość</translation></message>
<message><source>as known then</source>
  <translation>według ówczesnej wiedzy</translation></message>
<message><source>now, 95 %</source>
  <translation>teraz, 95 %</translation></message>
<message><source>{id}: change</source>
  <translation>{id}: zmiana</translation></message>
<message><source>{id}: inverse velocity</source>
  <translation>{id}: odwrotność prędkości</translation></message>
<message><source>failure, 90 %</source>
  <translation>awaria, 90 %</translation></message>
<message><source>stable</source>
  <translation>stabilny</translation></message>
<message><source>changed</source>
  <translation>zmiana</translation></message>
<message><source>Change of length</source>
  <translation>Zmiana długości</translation></message>
<message><source>Change of height difference</source>
  <translation>Zmiana przewyższenia</translation></message>
<message><source>Tilt</source>
  <translation>Przechylenie</translation></message>
<message><source>Triangle</source>
  <translation>Trójkąt</translation></message>
<message><source>Across the axis, to the right</source>
  <translation>W poprzek osi, w prawo</translation></message>
<message><source>Along the axis</source>
  <translation>Wzdłuż osi</translation></message>
<message><source>Cross-section at {at:g} m, displacements ×{factor:.10g}</source>
  <translation>Przekrój na {at:g} m, przemieszczenia ×{factor:.10g}</translation></message>
<message><source>Offset, m</source>
  <translation>Domiar, m</translation></message>
<message><source>Height, m</source>
  <translation>Wysokość, m</translation></message>
<message><source>first epoch</source>
  <translation>pierwsza epoka</translation></message>
<message><source>last epoch</source>
  <translation>ostatnia epoka</translation></message>
<message><source>Error at a point that is left out</source>
  <translation>Błąd w pominiętym punkcie</translation></message>
<message><source>Displacements</source>
  <translation>Przemieszczenia</translation></message>
<message><source>Bodies</source>
  <translation>Bryły</translation></message>
<message><source>Points of the bodies</source>
  <translation>Punkty brył</translation></message>
<message><source>Slips between neighbours</source>
  <translation>Poślizgi między sąsiadami</translation></message>
<message><source>The exaggeration is {value}. Give a positive one, or none.</source>
  <translation>Powiększenie wynosi {value}. Podaj dodatnie albo żadne.</translation></message>
<message><source>The points have no plan coordinates, so the map is a diagram with the points in the order of their ids.</source>
  <translation>Punkty nie mają współrzędnych płaskich, więc mapa jest schematem z punktami w kolejności numerów.</translation></message>
<message><source>The points {ids} have no plan coordinates, and are in the tables only.</source>
  <translation>Punkty {ids} nie mają współrzędnych płaskich i są tylko w tabelach.</translation></message>
<message><source>Reference arrow</source>
  <translation>Strzałka skali</translation></message>
<message><source>Stable and displaced points</source>
  <translation>Punkty stabilne i przemieszczone</translation></message>
<message><source>Confidence regions</source>
  <translation>Obszary ufności</translation></message>
<message><source>Best models</source>
  <translation>Najlepsze modele</translation></message>
<message><source>Blocks</source>
  <translation>Bloki</translation></message>
<message><source>Congruence models</source>
  <translation>Modele przystawania</translation></message>
<message><source>Groups that moved together</source>
  <translation>Grupy przemieszczone wspólnie</translation></message>
<message><source>Detectable deformation of points</source>
  <translation>Wykrywalna deformacja punktów</translation></message>
<message><source>Detectable deformations</source>
  <translation>Wykrywalne deformacje</translation></message>
<message><source>Adjusted points</source>
  <translation>Punkty wyrównane</translation></message>
<message><source>Error ellipses</source>
  <translation>Elipsy błędów</translation></message>
<message><source>the residuals are no larger than the sigmas promise</source>
  <translation>poprawki nie są większe, niż wynika z sigm</translation></message>
<message><source>Residuals</source>
  <translation>Poprawki</translation></message>
<message><source>Variance components</source>
  <translation>Składowe wariancji</translation></message>
<message><source>Estimated errors of the instruments</source>
  <translation>Wyznaczone błędy instrumentów</translation></message>
<message><source>{layer}: in doubt</source>
  <translation>{layer}: wynik wątpliwy</translation></message>
<message><source>Causes other than movement</source>
  <translation>Przyczyny inne niż ruch</translation></message>
<message><source>Readings of the gauges</source>
  <translation>Odczyty wielkości kontrolnych</translation></message>
<message><source>Tests</source>
  <translation>Testy</translation></message>
<message><source>Outlier tests</source>
  <translation>Testy błędów grubych</translation></message>
<message><source>Misclosures</source>
  <translation>Odchyłki zamknięć</translation></message>
<message><source>{file}: {count} of {total} loops do not close. The worst misses by {size:.1f} mm, where {tolerance:.1f} are allowed. Look first at: {lines}.</source>
  <translation>{file}: {count} z {total} oczek się nie zamyka. Najgorsze ma odchyłkę {size:.1f} mm przy dopuszczalnej {tolerance:.1f}. Sprawdź najpierw: {lines}.</translation></message>
<message><source>{file}: missing coordinates were computed from the observations, and are approximate.</source>
  <translation>{file}: brakujące współrzędne obliczono z obserwacji; są przybliżone.</translation></message>
<message><source>Points</source>
  <translation>Punkty</translation></message>
<message><source>Observations</source>
  <translation>Obserwacje</translation></message>
<message><source>{file} holds correlations between observations that a table cannot carry. To keep them, give the file itself to the adjustment or the comparison.</source>
  <translation>{file} zawiera korelacje między obserwacjami, których tabela nie przeniesie. Aby je zachować, podaj sam plik do wyrównania lub porównania.</translation></message>
<message><source>Further sights</source>
  <translation>Dodatkowe celowe</translation></message>
<message><source>Given sights</source>
  <translation>Dane celowe</translation></message>
<message><source>List for the field</source>
  <translation>Lista w teren</translation></message>
<message><source>Velocities now</source>
  <translation>Prędkości obecne</translation></message>
<message><source>Confidence regions of the velocities</source>
  <translation>Obszary ufności prędkości</translation></message>
<message><source>Motion of the points</source>
  <translation>Ruch punktów</translation></message>
<message><source>Points in time</source>
  <translation>Punkty w czasie</translation></message>
<message><source>Displacements in time</source>
  <translation>Przemieszczenia w czasie</translation></message>
<message><source>The layers in time show one epoch in {step}, with the first and the last. All epochs were analysed.</source>
  <translation>Warstwy czasowe pokazują co {step}. epokę oraz pierwszą i ostatnią. Przeanalizowano wszystkie epoki.</translation></message>
<message><source>Alerts</source>
  <translation>Alerty</translation></message>
<message><source>Events</source>
  <translation>Zdarzenia</translation></message>
<message><source>Forecasts</source>
  <translation>Prognozy</translation></message>
<message><source>mm/month</source>
  <translation>mm/mies.</translation></message>
<message><source>All readings</source>
  <translation>Wszystkie odczyty</translation></message>
<message><source>News</source>
  <translation>Nowości</translation></message>
<message><source>Surveys and their files</source>
  <translation>Pomiary i ich pliki</translation></message>
<message><source>Reference points</source>
  <translation>Punkty odniesienia</translation></message>
<message><source>Pairs</source>
  <translation>Pary</translation></message>
<message><source>Strain</source>
  <translation>Odkształcenie</translation></message>
<message><source>Strain crosses</source>
  <translation>Krzyże odkształceń</translation></message>
<message><source>Profile</source>
  <translation>Profil</translation></message>
<message><source>Axis</source>
  <translation>Oś</translation></message>
<message><source>Success rates</source>
  <translation>Skuteczność</translation></message>
<message><source>Contours</source>
  <translation>Izolinie</translation></message>
<message><source>Significant movement</source>
  <translation>Istotny ruch</translation></message>
<message><source>There are no contours, because they need the Python package matplotlib.</source>
  <translation>Brak izolinii, ponieważ wymagają pakietu Pythona matplotlib.</translation></message>
<message><source>about {size:.1f} mm</source>
  <translation>około {size:.1f} mm</translation></message>
<message><source>moved {size} to the {direction}</source>
  <translation>przesunął się o {size} na {direction}</translation></message>
<message><source>moved, but too little to say how</source>
  <translation>przemieścił się, lecz za mało, by powiedzieć jak</translation></message>
<message><source>shows no clear movement</source>
  <translation>nie wykazuje wyraźnego ruchu</translation></message>
<message><source>now {rate:.1f} {unit}</source>
  <translation>obecnie {rate:.1f} {unit}</translation></message>
<message><source>and accelerating</source>
  <translation>i przyspiesza</translation></message>
<message><source>Also: {ids}.</source>
  <translation>Ponadto: {ids}.</translation></message>
<message><source>All {count} points that moved ({ids})</source>
  <translation>Każdy z {count} przemieszczonych punktów ({ids})</translation></message>
<message><source>The methods name {span} points, and differ on {ids}.</source>
  <translation>Metody wskazują {span} punktów i różnią się co do {ids}.</translation></message>
<message><source>No reference points were named, so each method chose its own stable ground. Name them to settle that.</source>
  <translation>Nie wskazano punktów odniesienia, więc każda metoda wybrała własny stały grunt. Wskaż je, aby to rozstrzygnąć.</translation></message>
<message><source>Most of these lie near the limit of what the survey can tell, which each draws elsewhere.</source>
  <translation>Większość z nich leży blisko granicy tego, co pomiar może wykazać, a każda metoda stawia ją gdzie indziej.</translation></message>
<message><source>Believe the verdict above: it weighs the errors of the survey, and limits false alarms over all points.</source>
  <translation>Wierz powyższemu werdyktowi: uwzględnia błędy pomiaru i ogranicza fałszywe alarmy dla wszystkich punktów.</translation></message>
<message><source>All methods agree that these moved: {ids}.</source>
  <translation>Wszystkie metody są zgodne, że przemieściły się: {ids}.</translation></message>
<message><source>Measure the disputed points again before you act on them.</source>
  <translation>Zmierz sporne punkty ponownie, zanim podejmiesz działania.</translation></message>
<message><source>It takes points out one at a time until a global test passes, and never takes one back.</source>
  <translation>Usuwa punkty po jednym, aż test globalny przejdzie, i żadnego nie przywraca.</translation></message>
<message><source>It names the fewest points with which a global test passes, whatever their own tests say.</source>
  <translation>Wskazuje najmniej punktów, przy których test globalny przechodzi, bez względu na ich własne testy.</translation></message>
<message><source>It looks for points that shifted as one, so it may add neighbours, or miss single ones.</source>
  <translation>Szuka punktów przesuniętych razem, więc może dodać sąsiadów albo przeoczyć pojedyncze.</translation></message>
<message><source>It asks less of each further point than a test does.</source>
  <translation>Od każdego kolejnego punktu wymaga mniej niż test.</translation></message>
<message><source>It tests each point alone, at a stricter level, and takes most points to be stable.</source>
  <translation>Testuje każdy punkt osobno, na ostrzejszym poziomie, i uznaje większość punktów za stałe.</translation></message>
<message><source>It tests each point alone, at a stricter level, against the largest group that it finds.</source>
  <translation>Testuje każdy punkt osobno, na ostrzejszym poziomie, względem największej znalezionej grupy.</translation></message>
<message><source>Summary</source>
  <translation>Podsumowanie</translation></message>
<message><source>{crs} is no system for a map. Choose a projected or geographic one.</source>
  <translation>{crs} nie jest układem dla mapy. Wybierz odwzorowany albo geograficzny.</translation></message>
<message><source>The points have no place on the Earth, so they cannot be given in {crs}. Give them their CRS.</source>
  <translation>Punkty nie mają położenia na Ziemi, więc nie można ich podać w {crs}. Nadaj im ich układ współrzędnych.</translation></message>
<message><source>A body's shift is that of the middle of its points.</source>
  <translation>Przesunięcie bryły to przesunięcie środka jej punktów.</translation></message>
<message><source>The second body against the first. Shear counts to the right, as seen from the first.</source>
  <translation>Druga bryła względem pierwszej. Ścinanie liczy się w prawo, patrząc od pierwszej.</translation></message>
<message><source>Deformation analysis</source>
  <translation>Analiza deformacji</translation></message>
<message><source>The displacements are those of the plain fit onto the stable reference points.</source>
  <translation>Przemieszczenia pochodzą ze zwykłego wpasowania w stabilne punkty odniesienia.</translation></message>
<message><source>A stable reference point shows the displacement that it would have if it were set free too.</source>
  <translation>Stabilny punkt odniesienia pokazuje przemieszczenie, jakie miałby, gdyby i jego uwolnić.</translation></message>
<message><source>“Stable” means that no movement was shown. One of the detectable size, in the point's worst direction, would be found four times in five.</source>
  <translation>„Stały” oznacza, że nie wykazano ruchu. Ruch o wykrywalnej wielkości, w najgorszym kierunku punktu, zostałby wykryty w czterech przypadkach na pięć.</translation></message>
<message><source>What each method found</source>
  <translation>Co znalazła każda metoda</translation></message>
<message><source>The score is: {score}.</source>
  <translation>Oceną jest: {score}.</translation></message>
<message><source>Each model is a datum. Its parameters count from the plain fit of all points.</source>
  <translation>Każdy model to układ odniesienia. Jego parametry liczy się od zwykłego wpasowania wszystkich punktów.</translation></message>
<message><source>A hypothesis is rejected if its test value exceeds the critical value.</source>
  <translation>Hipotezę odrzuca się, gdy statystyka testowa przekracza wartość krytyczną.</translation></message>
<message><source>Quality of the epochs</source>
  <translation>Jakość epok</translation></message>
<message><source>Settings</source>
  <translation>Ustawienia</translation></message>
<message><source>Method</source>
  <translation>Metoda</translation></message>
<message><source>Significance level α</source>
  <translation>Poziom istotności α</translation></message>
<message><source>Power</source>
  <translation>Moc testu</translation></message>
<message><source>Variance factor</source>
  <translation>Współczynnik wariancji</translation></message>
<message><source>Causes allowed for</source>
  <translation>Uwzględnione przyczyny</translation></message>
<message><source>Repeatability of a mark, mm</source>
  <translation>Powtarzalność znaku, mm</translation></message>
<message><source>Datum parameters between the epochs</source>
  <translation>Parametry układu między epokami</translation></message>
<message><source>Proven to be the best model</source>
  <translation>Udowodniony najlepszy model</translation></message>
<message><source>yes</source>
  <translation>tak</translation></message>
<message><source>no</source>
  <translation>nie</translation></message>
<message><source>automatic</source>
  <translation>automatycznie</translation></message>
<message><source>In its worst direction, a point must move by {least:.1f} to {most:.1f} mm to be found with a chance of {power:.0%}.</source>
  <translation>W najgorszym kierunku punkt musi przemieścić się o {least:.1f} do {most:.1f} mm, aby wykryć go z prawdopodobieństwem {power:.0%}.</translation></message>
<message><source>Points that miss the required {size:g} mm: {ids}.</source>
  <translation>Punkty niespełniające wymaganych {size:g} mm: {ids}.</translation></message>
<message><source>The global test finds the given displacement with a chance of {power:.1%}.</source>
  <translation>Test globalny wykrywa podane przemieszczenie z prawdopodobieństwem {power:.1%}.</translation></message>
<message><source>A deformation that ends on a point's ellipse is found with the chosen power. Smaller ones are found less often.</source>
  <translation>Deformacja kończąca się na elipsie punktu jest wykrywana z wybraną mocą. Mniejsze wykrywa się rzadziej.</translation></message>
<message><source>Points, from the best to the worst</source>
  <translation>Punkty, od najlepszego do najgorszego</translation></message>
<message><source>Best direction mm</source>
  <translation>Najlepszy kierunek mm</translation></message>
<message><source>Worst direction mm</source>
  <translation>Najgorszy kierunek mm</translation></message>
<message><source>Required</source>
  <translation>Wymagane</translation></message>
<message><source>Multiple of the size</source>
  <translation>Wielokrotność wielkości</translation></message>
<message><source>One point's detectable deformation</source>
  <translation>Wykrywalna deformacja jednego punktu</translation></message>
<message><source>The given displacement, in the global test</source>
  <translation>Podane przemieszczenie w teście globalnym</translation></message>
<message><source>A block's sizes are those of the point that must move farthest. Its angles and strains each act alone.</source>
  <translation>Wielkości bloku dotyczą punktu, który musi przemieścić się najdalej. Każdy z jego kątów i odkształceń działa osobno.</translation></message>
<message><source>The epoch holds {count} points, taken from coordinates.</source>
  <translation>Epokę utworzono ze współrzędnych; liczba punktów: {count}.</translation></message>
<message><source>{count} points were adjusted from {observations} observations. Global model test: {test}. Suspect observations: {suspects}.</source>
  <translation>Wyrównane punkty: {count}; obserwacje: {observations}. Test globalny: {test}. Podejrzane obserwacje: {suspects}.</translation></message>
<message><source>Redundancy</source>
  <translation>Nadliczbowość</translation></message>
<message><source>Standard deviation of unit weight</source>
  <translation>Odchylenie standardowe jednostki wagi</translation></message>
<message><source>Global model test, two-sided at 5 %</source>
  <translation>Test globalny, dwustronny na poziomie 5 %</translation></message>
<message><source>Datum defect</source>
  <translation>Defekt układu</translation></message>
<message><source>Left open by the observations</source>
  <translation>Nieokreślone przez obserwacje</translation></message>
<message><source>Suspect observations</source>
  <translation>Podejrzane obserwacje</translation></message>
<message><source>Adjustment of {file}</source>
  <translation>Wyrównanie {file}</translation></message>
<message><source>These come from the observations alone. The tolerance is at least three sigmas.</source>
  <translation>Wynikają one z samych obserwacji. Tolerancja wynosi co najmniej trzy sigmy.</translation></message>
<message><source>Quality</source>
  <translation>Jakość</translation></message>
<message><source>Tests of whole sets and vectors</source>
  <translation>Testy całych serii i wektorów</translation></message>
<message><source>Each is tested at 1 % for being zero, or for refraction, as assumed.</source>
  <translation>Każdy jest testowany na poziomie 1 %, czy wynosi zero, a refrakcja, czy jest taka, jak przyjęto.</translation></message>
<message><source>The sigmas are a priori: they follow from the sigmas of the observations.</source>
  <translation>Sigmy są a priori: wynikają z sigm obserwacji.</translation></message>
<message><source>Observations to check first</source>
  <translation>Obserwacje do sprawdzenia w pierwszej kolejności</translation></message>
<message><source>w is a residual over its own sigma, and τ the same after scaling to the epoch's scatter. They are tested at α = {level:g}, where τ may reach {tau:.2f}. One gross error also raises its neighbours, so start at the top. If a whole group is too large, its sigmas are too small.</source>
  <translation>w to poprawka podzielona przez własną sigmę, a τ to samo po przeskalowaniu do rozrzutu epoki. Testuje się je przy α = {level:g}, gdzie τ może osiągnąć {tau:.2f}. Jeden błąd gruby podnosi też sąsiednie wartości, więc zacznij od góry. Jeśli za duża jest cała grupa, jej sigmy są za małe.</translation></message>
<message><source>The points whose observations fit worst. A large share hints at a wrong set-up, height or id.</source>
  <translation>Punkty, których obserwacje pasują najgorzej. Duży udział wskazuje na błędne ustawienie, wysokość lub numer.</translation></message>
<message><source>Warnings</source>
  <translation>Ostrzeżenia</translation></message>
<message><source>Appendix: the statistics</source>
  <translation>Załącznik: statystyka</translation></message>
<message><source>All findings, with their codes</source>
  <translation>Wszystkie ustalenia z ich kodami</translation></message>
<message><source>The report has no plots, because they need the Python package matplotlib.</source>
  <translation>Raport nie ma wykresów, bo wymagają one pakietu Pythona matplotlib.</translation></message>
<message><source>These are the first {count} of {total} rows. The layer has all.</source>
  <translation>To pierwsze {count} z {total} wierszy. Warstwa zawiera wszystkie.</translation></message>
<message><source>The classical congruence test fails, but systematic errors within the given radii could explain that.</source>
  <translation>Klasyczny test przystawania nie jest spełniony, ale mogą to wyjaśniać błędy systematyczne w podanych granicach.</translation></message>
<message><source>The classical congruence test fails.</source>
  <translation>Klasyczny test przystawania nie jest spełniony.</translation></message>
<message><source>The congruence test fails, and systematic errors within the given radii cannot explain that.</source>
  <translation>Test przystawania nie jest spełniony, a błędy systematyczne w podanych granicach nie mogą tego wyjaśnić.</translation></message>
<message><source>The classical congruence test passes.</source>
  <translation>Klasyczny test przystawania jest spełniony.</translation></message>
<message><source>The degree of rejectability is {degree:.2f}, against a critical {critical:g}.</source>
  <translation>Stopień odrzucenia wynosi {degree:.2f}, przy wartości krytycznej {critical:g}.</translation></message>
<message><source>No radii were given, so systematic errors were not considered.</source>
  <translation>Nie podano promieni, więc nie uwzględniono błędów systematycznych.</translation></message>
<message><source>Displaced: {ids}.</source>
  <translation>Przemieszczone: {ids}.</translation></message>
<message><source>Displaced beyond systematic errors: {firm}. Explainable by them: {explainable}.</source>
  <translation>Przemieszczone ponad błędy systematyczne: {firm}. Wyjaśnialne tymi błędami: {explainable}.</translation></message>
<message><source>Outlier tests that reject beyond chance: {count} of {total}.</source>
  <translation>Testy błędów grubych odrzucające ponad przypadek: {count} z {total}.</translation></message>
<message><source>Test value</source>
  <translation>Statystyka testowa</translation></message>
<message><source>Membership</source>
  <translation>Przynależność</translation></message>
<message><source>Acceptance</source>
  <translation>Przyjęcie</translation></message>
<message><source>Rejection</source>
  <translation>Odrzucenie</translation></message>
<message><source>Classical</source>
  <translation>Klasycznie</translation></message>
<message><source>Tests under systematic errors</source>
  <translation>Testy przy błędach systematycznych</translation></message>
<message><source>Membership functions</source>
  <translation>Funkcje przynależności</translation></message>
<message><source>A test is explainable if its widest cut reaches into the region of acceptance. That does not show that nothing moved. The degree of rejectability weighs the whole fuzzy value, and can be high even then.</source>
  <translation>Test jest wyjaśnialny, jeśli jego najszerszy przekrój sięga obszaru przyjęcia. Nie dowodzi to, że nic się nie przemieściło. Stopień odrzucenia uwzględnia całą wartość rozmytą i nawet wtedy może być wysoki.</translation></message>
<message><source>Lower and upper are the ends of the widest cut. Upper is a proven bound.</source>
  <translation>Dolna i górna to końce najszerszego przekroju. Górna jest udowodnionym ograniczeniem.</translation></message>
<message><source>The largest are shown. At this region of acceptance, chance alone fails up to {share:.0%} of the tests.</source>
  <translation>Pokazano największe. Przy tym obszarze przyjęcia sam przypadek odrzuca do {share:.0%} testów.</translation></message>
<message><source>Critical rejectability</source>
  <translation>Krytyczny stopień odrzucenia</translation></message>
<message><source>Critical rejectability for outliers</source>
  <translation>Krytyczny stopień odrzucenia dla obserwacji odstających</translation></message>
<message><source>Systematic errors</source>
  <translation>Błędy systematyczne</translation></message>
<message><source>Sites</source>
  <translation>Obiekty</translation></message>
<message><source>Overview of {count} sites</source>
  <translation>Przegląd obiektów: {count}</translation></message>
<message><source>not updated</source>
  <translation>niezaktualizowany</translation></message>
<message><source>Last survey: {date}</source>
  <translation>Ostatni pomiar: {date}</translation></message>
<message><source>The site's report has {count} more.</source>
  <translation>Raport obiektu zawiera ich więcej: {count}.</translation></message>
<message><source>Measure these in every epoch, beside the given sights.</source>
  <translation>Mierz je w każdej epoce oprócz danych celowych.</translation></message>
<message><source>Sights that can be spared</source>
  <translation>Celowe, które można pominąć</translation></message>
<message><source>All of them can go together. The points keep the size, and the observations their checks. Keep those between reference points if several of these could move at once.</source>
  <translation>Można pominąć wszystkie naraz. Punkty zachowują wielkość, a obserwacje kontrolę. Zachowaj te między punktami odniesienia, jeśli kilka z nich może poruszyć się jednocześnie.</translation></message>
<message><source>An empty size means that none would be found.</source>
  <translation>Pusta wielkość oznacza, że żadna nie zostałaby wykryta.</translation></message>
<message><source>Monitoring series</source>
  <translation>Szereg monitoringu</translation></message>
<message><source>These hold in each point's last epoch. The table of alerts has the earlier ones too.</source>
  <translation>Dotyczą ostatniej epoki każdego punktu. Tabela alertów zawiera też wcześniejsze.</translation></message>
<message><source>If each point goes on as it does now. The interval has 90 %.</source>
  <translation>Jeśli każdy punkt będzie się poruszał tak jak teraz. Przedział ma 90 %.</translation></message>
<message><source>Displacements run from a point's first epoch to its last. The velocity is that at the last, without swings and influences.</source>
  <translation>Przemieszczenia liczone są od pierwszej do ostatniej epoki punktu. Prędkość dotyczy ostatniej, bez wahań i wpływów.</translation></message>
<message><source>Dots are displacements since the first epoch. Where a fitted history predicts them, it is drawn with its 95 % confidence band.</source>
  <translation>Kropki to przemieszczenia od pierwszej epoki. Tam, gdzie dopasowany przebieg je przewiduje, narysowano go z pasmem ufności 95 %.</translation></message>
<message><source>These are the {count} most urgent points. The layers have all.</source>
  <translation>To najpilniejsze punkty ({count}). Warstwy zawierają wszystkie.</translation></message>
<message><source>Chance of any false alarm in the whole job</source>
  <translation>Prawdopodobieństwo fałszywego alarmu w całym zleceniu</translation></message>
<message><source>Each group through time</source>
  <translation>Każda grupa w czasie</translation></message>
<message><source>Of a large group, these are the {count} points that moved most.</source>
  <translation>Z dużej grupy pokazano {count} punktów o największym ruchu.</translation></message>
<message><source>These are the first {count} rows. The workbook has all.</source>
  <translation>To pierwsze {count} wierszy. Skoroszyt zawiera wszystkie.</translation></message>
<message><source>Surface</source>
  <translation>Powierzchnia</translation></message>
<message><source>Plots</source>
  <translation>Wykresy</translation></message>
<message><source>The bars are 95 % intervals.</source>
  <translation>Słupki to przedziały 95 %.</translation></message>
<message><source>Sigma of the field, mm</source>
  <translation>Sigma pola, mm</translation></message>
<message><source>Its distance of correlation, m</source>
  <translation>Jego długość korelacji, m</translation></message>
<message><source>Sigma of what single points do, mm</source>
  <translation>Sigma ruchu własnego pojedynczych punktów, mm</translation></message>
<message><source>In the hardest simulated case, the methods found exactly the displaced points this often: {shares}.</source>
  <translation>W najtrudniejszym symulowanym przypadku metody tak często znalazły dokładnie punkty przemieszczone: {shares}.</translation></message>
<message><source>Displaced points</source>
  <translation>Punkty przemieszczone</translation></message>
<message><source>Success %</source>
  <translation>Skuteczność %</translation></message>
<message><source>Random signs</source>
  <translation>Znaki losowe</translation></message>
<message><source>Same sign</source>
  <translation>Ten sam znak</translation></message>
<message><source>All figures are simulated, and all methods saw the same draws. Lower and upper bound the success rate with 95 % confidence. The reliability is the lower success rate of both kinds of sign. A false alarm calls a stable point displaced, overfitting does so and misses none, and underfitting misses a displaced point.</source>
  <translation>Wszystkie liczby są symulowane, a wszystkie metody otrzymały te same losowania. Dolna i górna ograniczają skuteczność z ufnością 95 %. Niezawodność to niższa ze skuteczności dla obu rodzajów znaków. Fałszywy alarm uznaje punkt stabilny za przemieszczony, nadmierne dopasowanie robi to, nie pomijając żadnego, a niedopasowanie pomija punkt przemieszczony.</translation></message>
<message><source>Rose {size} mm</source>
  <translation>Wypiętrzenie {size} mm</translation></message>
<message><source>Sank {size} mm</source>
  <translation>Osiadanie {size} mm</translation></message>
<message><source>Model {number}: stable</source>
  <translation>Model {number}: stabilny</translation></message>
<message><source>Model {number}</source>
  <translation>Model {number}</translation></message>
<message><source>Body {body}</source>
  <translation>Bryła {body}</translation></message>
<message><source>Point of body {body}</source>
  <translation>Punkt bryły {body}</translation></message>
<message><source>Point that went its own way</source>
  <translation>Punkt o własnym ruchu</translation></message>
<message><source>Not compared</source>
  <translation>Nieporównany</translation></message>
<message><source>Stable</source>
  <translation>Stabilny</translation></message>
<message><source>Alarm</source>
  <translation>Alarm</translation></message>
<message><source>Alarm not ruled out</source>
  <translation>Alarm niewykluczony</translation></message>
<message><source>Warning</source>
  <translation>Ostrzeżenie</translation></message>
<message><source>Warning not ruled out</source>
  <translation>Ostrzeżenie niewykluczone</translation></message>
<message><source>Moved, no alert</source>
  <translation>Przemieszczony, bez alertu</translation></message>
<message><source>Stable reference point</source>
  <translation>Stabilny punkt odniesienia</translation></message>
<message><source>Stable object point</source>
  <translation>Stabilny punkt kontrolowany</translation></message>
<message><source>Red</source>
  <translation>Czerwony</translation></message>
<message><source>Red, not measured this time</source>
  <translation>Czerwony, tym razem niezmierzony</translation></message>
<message><source>Amber</source>
  <translation>Żółty</translation></message>
<message><source>Amber, not measured this time</source>
  <translation>Żółty, tym razem niezmierzony</translation></message>
<message><source>Not measured this time</source>
  <translation>Tym razem niezmierzony</translation></message>
<message><source>Reference point that moved</source>
  <translation>Punkt odniesienia, który się przemieścił</translation></message>
<message><source>Reference point</source>
  <translation>Punkt odniesienia</translation></message>
<message><source>Green</source>
  <translation>Zielony</translation></message>
<message><source>Point without a limit</source>
  <translation>Punkt bez progu</translation></message>
<message><source>Not updated</source>
  <translation>Niezaktualizowany</translation></message>
<message><source>Green, but worth a look</source>
  <translation>Zielony, ale wart uwagi</translation></message>
<message><source>Horizontal movement, enlarged</source>
  <translation>Ruch poziomy, powiększony</translation></message>
<message><source>Horizontal velocity now</source>
  <translation>Obecna prędkość pozioma</translation></message>
<message><source>Velocity of a stable point</source>
  <translation>Prędkość punktu stałego</translation></message>
<message><source>Vertical velocity now</source>
  <translation>Obecna prędkość pionowa</translation></message>
<message><source>Height interval</source>
  <translation>Przedział wysokości</translation></message>
<message><source>Ellipse</source>
  <translation>Elipsa</translation></message>
<message><source>Displaced reference point</source>
  <translation>Przemieszczony punkt odniesienia</translation></message>
<message><source>Displaced object point</source>
  <translation>Przemieszczony punkt kontrolowany</translation></message>
<message><source>Borderline point</source>
  <translation>Punkt graniczny</translation></message>
<message><source>Horizontal, point displaced</source>
  <translation>Poziomo, punkt przemieszczony</translation></message>
<message><source>Horizontal, point stable</source>
  <translation>Poziomo, punkt stabilny</translation></message>
<message><source>Up or down, point displaced</source>
  <translation>Pionowo, punkt przemieszczony</translation></message>
<message><source>Up or down, point stable</source>
  <translation>Pionowo, punkt stabilny</translation></message>
<message><source>Ellipse of a displaced point</source>
  <translation>Elipsa punktu przemieszczonego</translation></message>
<message><source>Ellipse of a stable point</source>
  <translation>Elipsa punktu stabilnego</translation></message>
<message><source>Earlier epoch</source>
  <translation>Wcześniejsza epoka</translation></message>
<message><source>Above a limit</source>
  <translation>Powyżej progu</translation></message>
<message><source>Perhaps above a limit</source>
  <translation>Być może powyżej progu</translation></message>
<message><source>Pair that changed</source>
  <translation>Para ze zmianą</translation></message>
<message><source>Stable pair</source>
  <translation>Para stała</translation></message>
<message><source>Gauge over its red limit</source>
  <translation>Wielkość powyżej progu czerwonego</translation></message>
<message><source>Gauge over its amber limit</source>
  <translation>Wielkość powyżej progu żółtego</translation></message>
<message><source>Gauge close to its red limit</source>
  <translation>Wielkość blisko progu czerwonego</translation></message>
<message><source>Gauge close to its amber limit</source>
  <translation>Wielkość blisko progu żółtego</translation></message>
<message><source>Gauge that changed</source>
  <translation>Wielkość, która się zmieniła</translation></message>
<message><source>Stable gauge</source>
  <translation>Wielkość stała</translation></message>
<message><source>Strained triangle</source>
  <translation>Trójkąt odkształcony</translation></message>
<message><source>Tilted triangle</source>
  <translation>Trójkąt przechylony</translation></message>
<message><source>Stable triangle</source>
  <translation>Trójkąt stały</translation></message>
<message><source>Strain that is not significant</source>
  <translation>Odkształcenie nieistotne</translation></message>
<message><source>Extension</source>
  <translation>Rozciąganie</translation></message>
<message><source>Compression</source>
  <translation>Ściskanie</translation></message>
<message><source>Displaced</source>
  <translation>Przemieszczone</translation></message>
<message><source>Slip between two bodies</source>
  <translation>Poślizg między dwiema bryłami</translation></message>
<message><source>Neighbours without a slip</source>
  <translation>Sąsiedzi bez poślizgu</translation></message>
<message><source>Sight from a new set-up</source>
  <translation>Celowa z nowego stanowiska</translation></message>
<message><source>Further sight</source>
  <translation>Dodatkowa celowa</translation></message>
<message><source>Sight to measure once more</source>
  <translation>Celowa do ponownego pomiaru</translation></message>
<message><source>Sight that can be spared</source>
  <translation>Celowa, którą można pominąć</translation></message>
<message><source>Given sight</source>
  <translation>Dana celowa</translation></message>
<message><source>Contour of a rise</source>
  <translation>Izolinia wypiętrzenia</translation></message>
<message><source>Contour of a settlement</source>
  <translation>Izolinia osiadania</translation></message>
<message><source>Contour of horizontal movement</source>
  <translation>Izolinia ruchu poziomego</translation></message>
<message><source>Displaced block</source>
  <translation>Blok przemieszczony</translation></message>
<message><source>Stable block</source>
  <translation>Blok stabilny</translation></message>
<message><source>Fixed point</source>
  <translation>Punkt stały</translation></message>
<message><source>Free station</source>
  <translation>Stanowisko swobodne</translation></message>
<message><source>Observation that nothing checks</source>
  <translation>Obserwacja bez kontroli</translation></message>
<message><source>Loop that does not close</source>
  <translation>Oczko, które się nie zamyka</translation></message>
<message><source>Loop</source>
  <translation>Oczko</translation></message>
<message><source>Misses the required size</source>
  <translation>Nie spełnia wymaganej wielkości</translation></message>
<message><source>Meets the required size</source>
  <translation>Spełnia wymaganą wielkość</translation></message>
<message><source>Detectable motion of a block</source>
  <translation>Wykrywalny ruch bloku</translation></message>
<message><source>Detectable deformation, too large</source>
  <translation>Wykrywalna deformacja, za duża</translation></message>
<message><source>Detectable deformation</source>
  <translation>Wykrywalna deformacja</translation></message>
<message><source>Displaced beyond systematic errors</source>
  <translation>Przemieszczony ponad błędy systematyczne</translation></message>
<message><source>Explainable by systematic errors</source>
  <translation>Wyjaśnialny błędami systematycznymi</translation></message>
<message><source>Only a result or an epoch can be presented. Adjust the network first.</source>
  <translation>Przedstawić można tylko wynik lub epokę. Najpierw wyrównaj sieć.</translation></message>
<message><source>Prepared by {name}</source>
  <translation>Opracowanie: {name}</translation></message>
<message><source>run {code}</source>
  <translation>przebieg {code}</translation></message>
<message><source>Between the points, the ground is taken to bend smoothly. A crack would not be seen.</source>
  <translation>Przyjęto, że między punktami teren ugina się gładko. Pęknięcia nie byłoby widać.</translation></message>
<message><source>Body {body}, of {count} points: {words}.</source>
  <translation>Bryła {body}, liczba punktów {count}: {words}.</translation></message>
<message><source>An outline only joins a body's points. Where the body ends between points is not known.</source>
  <translation>Obrys tylko łączy punkty bryły. Nie wiadomo, gdzie bryła kończy się między punktami.</translation></message>
<message><source>{first} to {last}</source>
  <translation>od {first} do {last}</translation></message>
<message><source>{id}: its mark was replaced. Without that jump, it {words}</source>
  <translation>{id}: znak wymieniono. Bez tego skoku: {words}</translation></message>
<message><source>{method}, which failed and fell back to {other}</source>
  <translation>{method}, która zawiodła i ustąpiła metodzie {other}</translation></message>
<message><source>Method: {name}</source>
  <translation>Metoda: {name}</translation></message>
<message><source>Heights were not compared.</source>
  <translation>Nie porównano wysokości.</translation></message>
<message><source>Horizontal positions were not compared.</source>
  <translation>Nie porównano położenia poziomego.</translation></message>
<message><source>These points were not compared: {ids}.</source>
  <translation>Tych punktów nie porównano: {ids}.</translation></message>
<message><source>No second measurement checks these points: {ids}.</source>
  <translation>Żaden drugi pomiar nie kontroluje tych punktów: {ids}.</translation></message>
<message><source>A change of height below {size} mm could be missed.</source>
  <translation>Zmiana wysokości poniżej {size} mm mogła zostać przeoczona.</translation></message>
<message><source>A horizontal movement below {size} mm could be missed.</source>
  <translation>Ruch poziomy poniżej {size} mm mógł zostać przeoczony.</translation></message>
<message><source>These points were not in the last survey: {ids}.</source>
  <translation>Tych punktów nie było w ostatnim pomiarze: {ids}.</translation></message>
<message><source>No limits were given, so no alert could be raised.</source>
  <translation>Nie podano progów, więc nie mógł powstać żaden alert.</translation></message>
<message><source>Arrows are the velocities now.</source>
  <translation>Strzałki to obecne prędkości.</translation></message>
<message><source>A point moved if it lies outside the ellipse around its arrow's tip.</source>
  <translation>Punkt się przemieścił, jeśli leży poza elipsą wokół grotu swojej strzałki.</translation></message>
<message><source>Coloured discs show the change of height since the first survey.</source>
  <translation>Kolorowe koła pokazują zmianę wysokości od pierwszego pomiaru.</translation></message>
<message><source>The test joins plan and height, so a point can fail it while inside its ellipse.</source>
  <translation>Test łączy położenie i wysokość, więc punkt może go nie spełnić, leżąc wewnątrz swojej elipsy.</translation></message>
<message><source>Confidence level of one point: {level} %.</source>
  <translation>Poziom ufności jednego punktu: {level} %.</translation></message>
<message><source>The numbers are displacements in mm; one with a sign is a change of height.</source>
  <translation>Liczby to przemieszczenia w mm; liczba ze znakiem to zmiana wysokości.</translation></message>
<message><source>Role</source>
  <translation>Rola</translation></message>
<message><source>Length mm</source>
  <translation>Długość mm</translation></message>
<message><source>Degrees</source>
  <translation>Stopnie swobody</translation></message>
<message><source>Methods that agree</source>
  <translation>Metody zgodne</translation></message>
<message><source>Methods that disagree</source>
  <translation>Metody niezgodne</translation></message>
<message><source>Step</source>
  <translation>Krok</translation></message>
<message><source>Hypothesis</source>
  <translation>Hipoteza</translation></message>
<message><source>Rank</source>
  <translation>Miejsce</translation></message>
<message><source>Motion</source>
  <translation>Ruch</translation></message>
<message><source>Score</source>
  <translation>Ocena</translation></message>
<message><source>Behind the best</source>
  <translation>Strata do najlepszego</translation></message>
<message><source>Weight</source>
  <translation>Waga</translation></message>
<message><source>Estimates mm</source>
  <translation>Estymaty mm</translation></message>
<message><source>Block</source>
  <translation>Blok</translation></message>
<message><source>Fits</source>
  <translation>Pasuje</translation></message>
<message><source>p of the fit</source>
  <translation>p dopasowania</translation></message>
<message><source>Rotation mgon</source>
  <translation>Obrót mgon</translation></message>
<message><source>Tilt east mgon</source>
  <translation>Przechylenie wschód mgon</translation></message>
<message><source>Tilt north mgon</source>
  <translation>Przechylenie północ mgon</translation></message>
<message><source>Scale ppm</source>
  <translation>Skala ppm</translation></message>
<message><source>Strain ppm</source>
  <translation>Odkształcenie ppm</translation></message>
<message><source>Azimuth °</source>
  <translation>Azymut °</translation></message>
<message><source>Model</source>
  <translation>Model</translation></message>
<message><source>Best</source>
  <translation>Najlepszy</translation></message>
<message><source>Type</source>
  <translation>Rodzaj</translation></message>
<message><source>From</source>
  <translation>Od</translation></message>
<message><source>To</source>
  <translation>Do</translation></message>
<message><source>Backsight</source>
  <translation>Cel wstecz</translation></message>
<message><source>Unit</source>
  <translation>Jednostka</translation></message>
<message><source>Value</source>
  <translation>Wartość</translation></message>
<message><source>Residual</source>
  <translation>Poprawka</translation></message>
<message><source>Detectable error</source>
  <translation>Błąd wykrywalny</translation></message>
<message><source>Its effect mm</source>
  <translation>Jego wpływ mm</translation></message>
<message><source>Detectable mm</source>
  <translation>Wykrywalne mm</translation></message>
<message><source>Unchecked</source>
  <translation>Bez kontroli</translation></message>
<message><source>Borderline</source>
  <translation>Graniczny</translation></message>
<message><source>Allowed for</source>
  <translation>Uwzględniono</translation></message>
<message><source>Error</source>
  <translation>Błąd</translation></message>
<message><source>Station</source>
  <translation>Stanowisko</translation></message>
<message><source>Set-up</source>
  <translation>Ustawienie</translation></message>
<message><source>Estimate</source>
  <translation>Wartość</translation></message>
<message><source>Residuals over sigmas</source>
  <translation>Poprawki do sigm</translation></message>
<message><source>Share of vtpv %</source>
  <translation>Udział w vtpv %</translation></message>
<message><source>Signs</source>
  <translation>Znaki</translation></message>
<message><source>Draws</source>
  <translation>Losowania</translation></message>
<message><source>Lower</source>
  <translation>Dolna</translation></message>
<message><source>Upper</source>
  <translation>Górna</translation></message>
<message><source>False alarm %</source>
  <translation>Fałszywy alarm %</translation></message>
<message><source>Overfitting %</source>
  <translation>Nadmierne dopasowanie %</translation></message>
<message><source>Underfitting %</source>
  <translation>Niedopasowanie %</translation></message>
<message><source>No result %</source>
  <translation>Brak wyniku %</translation></message>
<message><source>Not proven %</source>
  <translation>Nieudowodnione %</translation></message>
<message><source>Reliability %</source>
  <translation>Niezawodność %</translation></message>
<message><source>Rejectability</source>
  <translation>Stopień odrzucenia</translation></message>
<message><source>Classical decision</source>
  <translation>Decyzja klasyczna</translation></message>
<message><source>Explainable</source>
  <translation>Wyjaśnialny</translation></message>
<message><source>Largest found</source>
  <translation>Największa znaleziona</translation></message>
<message><source>Since</source>
  <translation>Od</translation></message>
<message><source>Quantity</source>
  <translation>Wielkość</translation></message>
<message><source>Limit</source>
  <translation>Próg</translation></message>
<message><source>Limit mm</source>
  <translation>Próg mm</translation></message>
<message><source>Speed mm/a</source>
  <translation>Prędkość mm/rok</translation></message>
<message><source>Alert</source>
  <translation>Alert</translation></message>
<message><source>Significantly over</source>
  <translation>Istotnie powyżej</translation></message>
<message><source>Within days</source>
  <translation>W ciągu dni</translation></message>
<message><source>Accelerates</source>
  <translation>Przyspiesza</translation></message>
<message><source>Component</source>
  <translation>Składowa</translation></message>
<message><source>Event</source>
  <translation>Zdarzenie</translation></message>
<message><source>Size</source>
  <translation>Wielkość</translation></message>
<message><source>Earliest</source>
  <translation>Najwcześniej</translation></message>
<message><source>Latest</source>
  <translation>Najpóźniej</translation></message>
<message><source>Period or time constant, days</source>
  <translation>Okres lub stała czasowa, dni</translation></message>
<message><source>Tilted</source>
  <translation>Przechylony</translation></message>
<message><source>Misclosure mm</source>
  <translation>Odchyłka mm</translation></message>
<message><source>Tolerance mm</source>
  <translation>Tolerancja mm</translation></message>
<message><source>Likeliest line</source>
  <translation>Najbardziej prawdopodobny odcinek</translation></message>
<message><source>Lines</source>
  <translation>Odcinki</translation></message>
<message><source>Cross-section, m</source>
  <translation>Przekrój, m</translation></message>
<message><source>along</source>
  <translation>wzdłuż</translation></message>
<message><source>across</source>
  <translation>w poprzek</translation></message>
<message><source>Search effort</source>
  <translation>Nakład wyszukiwania</translation></message>
<message><source>Sets that moved together</source>
  <translation>Grupy przemieszczone razem</translation></message>
<message><source>Most points in such a set</source>
  <translation>Największa liczba punktów takiej grupy</translation></message>
<message><source>Criterion</source>
  <translation>Kryterium</translation></message>
<message><source>Norm</source>
  <translation>Norma</translation></message>
<message><source>Huber's weights</source>
  <translation>Wagi Hubera</translation></message>
<message><source>Level of one point's test</source>
  <translation>Poziom testu jednego punktu</translation></message>
<message><source>Number of models</source>
  <translation>Liczba modeli</translation></message>
<message><source>Most models</source>
  <translation>Najwięcej modeli</translation></message>
<message><source>Number of starts</source>
  <translation>Liczba startów</translation></message>
<message><source>Radius</source>
  <translation>Promień</translation></message>
<message><source>Core</source>
  <translation>Rdzeń</translation></message>
<message><source>Same in both epochs</source>
  <translation>Taki sam w obu epokach</translation></message>
<message><source>Target</source>
  <translation>Cel</translation></message>
<message><source>Exaggeration</source>
  <translation>Przewyższenie</translation></message>
<message><source>Confidence level</source>
  <translation>Poziom ufności</translation></message>
<message><source>Doubts</source>
  <translation>Wątpliwości</translation></message>
<message><source>Severity</source>
  <translation>Waga ustalenia</translation></message>
<message><source>Code</source>
  <translation>Kod</translation></message>
<message><source>Detectable in plan mm</source>
  <translation>Wykrywalne w poziomie mm</translation></message>
<message><source>Detectable in height mm</source>
  <translation>Wykrywalne w pionie mm</translation></message>
<message><source>Overdue</source>
  <translation>Zaległy</translation></message>
<message><source>Acknowledged</source>
  <translation>Potwierdzony</translation></message>
<message><source>Action</source>
  <translation>Działanie</translation></message>
<message><source>Shape</source>
  <translation>Kształt</translation></message>
<message><source>Largest at</source>
  <translation>Największa przy</translation></message>
<message><source>Speed a year</source>
  <translation>Prędkość na rok</translation></message>
<message><source>Body</source>
  <translation>Bryła</translation></message>
<message><source>Motion in words</source>
  <translation>Ruch słownie</translation></message>
<message><source>Could also be in</source>
  <translation>Może też należeć do</translation></message>
<message><source>Off its body's motion mm</source>
  <translation>Odchyłka od ruchu bryły mm</translation></message>
<message><source>Rotation mm/m</source>
  <translation>Obrót mm/m</translation></message>
<message><source>Slipped</source>
  <translation>Wystąpił poślizg</translation></message>
<message><source>Slip mm</source>
  <translation>Poślizg mm</translation></message>
<message><source>Opening mm</source>
  <translation>Rozwarcie mm</translation></message>
<message><source>Shear mm</source>
  <translation>Ścinanie mm</translation></message>
<message><source>To measure</source>
  <translation>Do pomiaru</translation></message>
<message><source>Cost</source>
  <translation>Koszt</translation></message>
<message><source>Without further sights mm</source>
  <translation>Bez dodatkowych celowych mm</translation></message>
<message><source>With all possible sights mm</source>
  <translation>Ze wszystkimi możliwymi celowymi mm</translation></message>
<message><source>Step mm</source>
  <translation>Skok mm</translation></message>
<message><source>Acceleration mm/a²</source>
  <translation>Przyspieszenie mm/rok²</translation></message>
<message><source>levelling</source>
  <translation>niwelacja</translation></message>
<message><source>forward against back</source>
  <translation>tam i z powrotem</translation></message>
<message><source>displaced</source>
  <translation>przemieszczony</translation></message>
<message><source>not compared</source>
  <translation>nieporównany</translation></message>
<message><source>reference</source>
  <translation>odniesienia</translation></message>
<message><source>object</source>
  <translation>kontrolowany</translation></message>
<message><source>station</source>
  <translation>stanowisko</translation></message>
<message><source>blunders</source>
  <translation>błędy grube</translation></message>
<message><source>curvature</source>
  <translation>krzywizna Ziemi</translation></message>
<message><source>centring</source>
  <translation>centrowanie</translation></message>
<message><source>accepted</source>
  <translation>przyjęta</translation></message>
<message><source>rejected</source>
  <translation>odrzucona</translation></message>
<message><source>suspect</source>
  <translation>podejrzana</translation></message>
<message><source>unchecked</source>
  <translation>bez kontroli</translation></message>
<message><source>adjusted</source>
  <translation>wyrównany</translation></message>
<message><source>fixed</source>
  <translation>stały</translation></message>
<message><source>together</source>
  <translation>wspólnie</translation></message>
<message><source>individually</source>
  <translation>osobno</translation></message>
<message><source>proportional</source>
  <translation>proporcjonalny</translation></message>
<message><source>rigid</source>
  <translation>sztywny</translation></message>
<message><source>affine</source>
  <translation>afiniczny</translation></message>
<message><source>meets</source>
  <translation>spełnia</translation></message>
<message><source>misses</source>
  <translation>nie spełnia</translation></message>
<message><source>explainable</source>
  <translation>wyjaśnialny</translation></message>
<message><source>random</source>
  <translation>losowe</translation></message>
<message><source>same</source>
  <translation>te same</translation></message>
<message><source>velocity</source>
  <translation>prędkość</translation></message>
<message><source>acceleration</source>
  <translation>przyspieszenie</translation></message>
<message><source>step</source>
  <translation>skok</translation></message>
<message><source>onset</source>
  <translation>początek ruchu</translation></message>
<message><source>change of rate</source>
  <translation>zmiana prędkości</translation></message>
<message><source>settling</source>
  <translation>zanikające osiadanie</translation></message>
<message><source>unconfirmed jump</source>
  <translation>niepotwierdzony skok</translation></message>
<message><source>yearly swing</source>
  <translation>wahanie roczne</translation></message>
<message><source>daily swing</source>
  <translation>wahanie dobowe</translation></message>
<message><source>influence</source>
  <translation>wpływ</translation></message>
<message><source>bad reading</source>
  <translation>zły odczyt</translation></message>
<message><source>change of the mark</source>
  <translation>zmiana znaku</translation></message>
<message><source>failure</source>
  <translation>awaria</translation></message>
<message><source>alarm not ruled out</source>
  <translation>alarm niewykluczony</translation></message>
<message><source>warning not ruled out</source>
  <translation>ostrzeżenie niewykluczone</translation></message>
<message><source>length</source>
  <translation>długość</translation></message>
<message><source>horizontal</source>
  <translation>poziomo</translation></message>
<message><source>irregular</source>
  <translation>nieregularny</translation></message>
<message><source>strained</source>
  <translation>odkształcony</translation></message>
<message><source>doubt</source>
  <translation>wątpliwość</translation></message>
<message><source>note</source>
  <translation>uwaga</translation></message>
<message><source>displacement</source>
  <translation>przemieszczenie</translation></message>
<message><source>warning</source>
  <translation>ostrzeżenie</translation></message>
<message><source>alarm</source>
  <translation>alarm</translation></message>
<message><source>reached</source>
  <translation>osiągnięty</translation></message>
<message><source>change</source>
  <translation>zmiana</translation></message>
<message><source>cannot be ruled out</source>
  <translation>nie można wykluczyć</translation></message>
<message><source>green</source>
  <translation>zielony</translation></message>
<message><source>amber</source>
  <translation>żółty</translation></message>
<message><source>red</source>
  <translation>czerwony</translation></message>
<message><source>no limit</source>
  <translation>bez progu</translation></message>
<message><source>sagging</source>
  <translation>wklęsłe</translation></message>
<message><source>hogging</source>
  <translation>wypukłe</translation></message>
<message><source>further</source>
  <translation>dodatkowa</translation></message>
<message><source>new set-up</source>
  <translation>nowe stanowisko</translation></message>
<message><source>can be spared</source>
  <translation>można pominąć</translation></message>
<message><source>kept</source>
  <translation>zostaje</translation></message>
<message><source>once more</source>
  <translation>jeszcze raz</translation></message>
<message><source>used</source>
  <translation>używany</translation></message>
<message><source>replaced by a later file</source>
  <translation>zastąpiony późniejszym plikiem</translation></message>
<message><source>repeats another file</source>
  <translation>powtarza inny plik</translation></message>
<message><source>switched off</source>
  <translation>wyłączony</translation></message>
<message><source>{file} replaces {earlier} as the survey of {date}: it repeats {count} of its {total} readings. The earlier file is kept.</source>
  <translation>{file} zastępuje {earlier} jako pomiar z {date}: powtarza {count} z jego {total} odczytów. Wcześniejszy plik zachowano.</translation></message>
<message><source>{file} joins {earlier} in the survey of {date}. Both count.</source>
  <translation>{file} dołącza do {earlier} w pomiarze z {date}. Liczą się oba.</translation></message>
<message><source>No file {file} in use has an observation in row {row}. Give both as a finding quotes them.</source>
  <translation>Żaden używany plik {file} nie ma obserwacji w wierszu {row}. Podaj jedno i drugie tak, jak w ustaleniu.</translation></message>
<message><source>The point {id} is in no campaign. Correct the id.</source>
  <translation>Punktu {id} nie ma w żadnym pomiarze. Popraw identyfikator.</translation></message>
<message><source>The site has no such campaign: {date}. Its latest are: {dates}.</source>
  <translation>Obiekt nie ma takiego pomiaru: {date}. Ostatnie to: {dates}.</translation></message>
<message><source>Row {row} of {subject} is left out: {labels}.</source>
  <translation>Wiersz {row} pliku {subject} pominięto: {labels}.</translation></message>
<message><source>{subject} is left out of the survey of {date}.</source>
  <translation>{subject} pominięto w pomiarze z {date}.</translation></message>
<message><source>{subject} is no longer monitored.</source>
  <translation>{subject} nie jest już monitorowany.</translation></message>
<message><source>The survey {subject} is left out.</source>
  <translation>Pomiar {subject} pominięto.</translation></message>
<message><source>{subject} counts from a new zero on {date}. What it moved before no longer counts.</source>
  <translation>{subject} liczy się od nowego zera z {date}. Wcześniejszy ruch już się nie liczy.</translation></message>
<message><source>The alert of {subject} is acknowledged as it stood on {date}.</source>
  <translation>Alert punktu {subject} potwierdzono według stanu z {date}.</translation></message>
<message><source>The mark of {ids} was replaced by {date}. That jump is no movement, and is taken out.</source>
  <translation>Znak {ids} wymieniono do {date}. Ten skok nie jest ruchem i został odjęty.</translation></message>
<message><source>{file} holds several surveys, so it cannot take one date. Leave the date empty.</source>
  <translation>{file} zawiera kilka pomiarów, więc nie może dostać jednej daty. Zostaw datę pustą.</translation></message>
<message><source>{file} has no date. Put it in the file's name, as in 2024-03-31.csv, or give it with the file.</source>
  <translation>{file} nie ma daty. Wpisz ją w nazwę pliku, jak w 2024-03-31.csv, albo podaj razem z plikiem.</translation></message>
<message><source>{file} holds a site already, or tables named {names}, and was kept. Update that site, or choose another file.</source>
  <translation>{file} zawiera już obiekt albo tabele {names} i został zachowany. Zaktualizuj ten obiekt albo wybierz inny plik.</translation></message>
<message><source>{file}: there is no such site. Check the path, or create the site.</source>
  <translation>{file}: nie ma takiego obiektu. Sprawdź ścieżkę albo utwórz obiekt.</translation></message>
<message><source>{file} is locked by another program. Close that, and try again.</source>
  <translation>{file} jest zablokowany przez inny program. Zamknij go i spróbuj ponownie.</translation></message>
<message><source>{file} is damaged, or is no site ({cause}). It was not changed. Restore it from a copy, or create the site again from its files.</source>
  <translation>{file} jest uszkodzony albo nie jest obiektem ({cause}). Nie zmieniono go. Przywróć go z kopii albo utwórz obiekt ponownie z jego plików.</translation></message>
<message><source>{file} holds no site. Choose another file, or create the site.</source>
  <translation>{file} nie zawiera obiektu. Wybierz inny plik albo utwórz obiekt.</translation></message>
<message><source>{file} is a site of version {version}, from a later GeoDef. It was not changed. Update GeoDef.</source>
  <translation>{file} to obiekt w wersji {version}, z nowszego GeoDef. Nie zmieniono go. Zaktualizuj GeoDef.</translation></message>
<message><source>{file}: the table {name} is not the site's, and was kept. Rename it.</source>
  <translation>{file}: tabela {name} nie należy do obiektu i została zachowana. Zmień jej nazwę.</translation></message>
<message><source>its {kind} is {amount}</source>
  <translation>{kind} wynosi {amount}</translation></message>
<message><source>The gauge {name} is not judged. {reason}</source>
  <translation>Wielkość {name} nie jest oceniana. {reason}</translation></message>
<message><source>No gauge is judged. {reason}</source>
  <translation>Żadna wielkość nie jest oceniana. {reason}</translation></message>
<message><source>{id} is {level} now. It was last reported as {before}.</source>
  <translation>{id} jest teraz {level}. Ostatnio zgłoszono go jako {before}.</translation></message>
<message><source>The zero survey of {date} has {count} points.</source>
  <translation>Pomiar zerowy z {date} obejmuje punktów: {count}.</translation></message>
<message><source>Not measured this time: {ids}. The last values and level stand.</source>
  <translation>Tym razem nie zmierzono: {ids}. Ostatnie wartości i poziom pozostają.</translation></message>
<message><source>Measured again after a gap: {ids}.</source>
  <translation>Po przerwie znów zmierzono: {ids}.</translation></message>
<message><source>New points, which count from now on: {ids}.</source>
  <translation>Nowe punkty, liczone od teraz: {ids}.</translation></message>
<message><source>Reason: {reason}</source>
  <translation>Uzasadnienie: {reason}</translation></message>
<message><source>This decision was taken back: {text}</source>
  <translation>Tę decyzję cofnięto: {text}</translation></message>
<message><source>An acknowledged alert has got worse.</source>
  <translation>Potwierdzony alert się pogłębił.</translation></message>
<message><source>{id} is close to its {level} limit of {limit:.4g} {unit}: {change}.</source>
  <translation>{id} jest blisko progu ({level}) {limit:.4g} {unit}: {change}.</translation></message>
<message><source>These reference points have moved, and are no longer relied on: {ids}.</source>
  <translation>Te punkty odniesienia przemieściły się i nie służą już za odniesienie: {ids}.</translation></message>
<message><source>Movement is detected for the first time at {ids}.</source>
  <translation>Po raz pierwszy wykryto ruch punktów: {ids}.</translation></message>
<message><source>The last reading breaks the trend of {ids}. The next survey will tell if it lasts.</source>
  <translation>Ostatni odczyt łamie trend punktów: {ids}. Następny pomiar pokaże, czy to trwałe.</translation></message>
<message><source>{id} on {date} ({axis}) from {old:+.1f} to {new:+.1f} mm</source>
  <translation>{id} z {date} ({axis}) z {old:+.1f} na {new:+.1f} mm</translation></message>
<message><source>Values that were given earlier have changed: {examples}.</source>
  <translation>Podane wcześniej wartości się zmieniły: {examples}.</translation></message>
<message><source>So have {count} others, by less.</source>
  <translation>Inne też, lecz mniej: {count}.</translation></message>
<message><source>Red: {ids}.</source>
  <translation>Czerwone: {ids}.</translation></message>
<message><source>Not updated, so their state is unknown: {names}.</source>
  <translation>Niezaktualizowane, więc ich stan jest nieznany: {names}.</translation></message>
<message><source>Amber: {ids}.</source>
  <translation>Żółte: {ids}.</translation></message>
<message><source>Under their limits, but worth a look: {names}.</source>
  <translation>Poniżej progów, ale warte uwagi: {names}.</translation></message>
<message><source>All clear at {count} of {total} sites.</source>
  <translation>Bez zastrzeżeń: {count} z {total} obiektów.</translation></message>
<message><source>it has moved {amount}</source>
  <translation>przemieszczenie wynosi {amount}</translation></message>
<message><source>in any direction</source>
  <translation>w dowolnym kierunku</translation></message>
<message><source>horizontally</source>
  <translation>w poziomie</translation></message>
<message><source>upwards</source>
  <translation>w górę</translation></message>
<message><source>downwards</source>
  <translation>w dół</translation></message>
<message><source>east or west</source>
  <translation>na wschód lub zachód</translation></message>
<message><source>north or south</source>
  <translation>na północ lub południe</translation></message>
<message><source>along the axis</source>
  <translation>wzdłuż osi</translation></message>
<message><source>across the axis</source>
  <translation>w poprzek osi</translation></message>
<message><source>{amount} within {days:g} days</source>
  <translation>{amount} w ciągu {days:g} dni</translation></message>
<message><source>{amount} since the zero survey</source>
  <translation>{amount} od pomiaru zerowego</translation></message>
<message><source>{amount} a year</source>
  <translation>{amount} na rok</translation></message>
<message><source>{amount} since the survey before</source>
  <translation>{amount} od poprzedniego pomiaru</translation></message>
<message><source>{id} is {level}: {change}, and the limit is {limit:.4g} {unit}.</source>
  <translation>{id} ma poziom {level}: {change}, a próg to {limit:.4g} {unit}.</translation></message>
<message><source>Action: {action}</source>
  <translation>Działanie: {action}</translation></message>
<message><source>Close to a limit: {ids}.</source>
  <translation>Blisko progu: {ids}.</translation></message>
<message><source>This is the zero survey. All later movement counts from it.</source>
  <translation>To jest pomiar zerowy. Od niego liczy się każdy późniejszy ruch.</translation></message>
<message><source>No reading is over a limit.</source>
  <translation>Żaden odczyt nie przekracza progu.</translation></message>
<message><source>Green: no limit is reached.</source>
  <translation>Zielony: żaden próg nie został osiągnięty.</translation></message>
<message><source>Not measured, and so overdue: {ids}.</source>
  <translation>Niezmierzone, a więc zaległe: {ids}.</translation></message>
<message><source>The axis has no length. Give a line with two or more different vertices.</source>
  <translation>Oś nie ma długości. Podaj linię o co najmniej dwóch różnych wierzchołkach.</translation></message>
<message><source>The points {ids} lack one of the two epochs, and are in no body.</source>
  <translation>Punktom {ids} brakuje jednej z dwóch epok, więc nie należą do żadnej bryły.</translation></message>
<message><source>The moved points are too many to try every division into bodies.</source>
  <translation>Przemieszczonych punktów jest zbyt wiele, aby sprawdzić każdy podział na bryły.</translation></message>
<message><source>The points {ids} fit another body, or none, almost as well.</source>
  <translation>Punkty {ids} prawie równie dobrze pasują do innej bryły lub do żadnej.</translation></message>
<message><source>The bodies {first} and {second} could also be one.</source>
  <translation>Bryły {first} i {second} mogą też być jedną.</translation></message>
<message><source>The points of body {body} stray from its motion by more than their noise.</source>
  <translation>Punkty bryły {body} odbiegają od jej ruchu o więcej niż ich szum.</translation></message>
<message><source>No slip is seen at the borders {borders}. The ground may bend there instead of breaking, which a surface or the strain would show better.</source>
  <translation>Na granicach {borders} nie widać poślizgu. Grunt może się tam uginać, a nie pękać, co lepiej pokaże powierzchnia lub odkształcenie.</translation></message>
<message><source>Most points of the bodies {bodies} have no neighbour of their own body. They may have moved alike by chance.</source>
  <translation>Większość punktów brył {bodies} nie ma sąsiada z własnej bryły. Mogły poruszyć się podobnie przez przypadek.</translation></message>
<message><source>“{text}” names no single epoch. Give a number from 1 to {count}, or a date such as 2024-03-15.</source>
  <translation>„{text}” nie wskazuje jednej epoki. Podaj liczbę od 1 do {count} lub datę, np. 2024-03-15.</translation></message>
<message><source>The first epoch must come before the last. Choose others.</source>
  <translation>Pierwsza epoka musi poprzedzać ostatnią. Wybierz inne.</translation></message>
<message><source>No point moved, so there is no body.</source>
  <translation>Żaden punkt się nie przemieścił, więc nie ma żadnej bryły.</translation></message>
<message><source>Bodies of three or more points: {count}. They hold {held} of the {total} points that moved.</source>
  <translation>Bryły z co najmniej trzech punktów: {count}. Obejmują {held} z {total} przemieszczonych punktów.</translation></message>
<message><source>No three of the points that moved did so as one body.</source>
  <translation>Żadne trzy z przemieszczonych punktów nie poruszyły się jako jedna bryła.</translation></message>
<message><source>These went their own way: {ids}.</source>
  <translation>Te poruszyły się po swojemu: {ids}.</translation></message>
<message><source>These could belong elsewhere too: {ids}.</source>
  <translation>Te mogą też należeć gdzie indziej: {ids}.</translation></message>
<message><source>No other division is better.</source>
  <translation>Żaden inny podział nie jest lepszy.</translation></message>
<message><source>This is the best division that was found, and it is not proven.</source>
  <translation>To najlepszy znaleziony podział i nie jest on udowodniony.</translation></message>
<message><source>The last epoch lacks the points {ids}, so the state of {names} is an earlier one. Measure them again.</source>
  <translation>W ostatniej epoce brak punktów {ids}, więc stan {names} jest wcześniejszy. Zmierz je ponownie.</translation></message>
<message><source>This needs the result of a comparison or a series. Compare the epochs first.</source>
  <translation>Potrzebny jest wynik porównania lub serii. Najpierw porównaj epoki.</translation></message>
<message><source>The points {ids} were not compared. Check their ids, and that both epochs have them.</source>
  <translation>Punktów {ids} nie porównano. Sprawdź ich identyfikatory oraz czy są w obu epokach.</translation></message>
<message><source>This needs at least {count} compared points, each with plan coordinates. Give more, or their coordinates.</source>
  <translation>Najmniejsza liczba porównanych punktów ze współrzędnymi płaskimi to {count}. Podaj ich więcej albo ich współrzędne.</translation></message>
<message><source>These are measured against the stable points alone: {parameters}.</source>
  <translation>To mierzy się tylko względem punktów stałych: {parameters}.</translation></message>
<message><source>Perhaps above a limit: {ids}.</source>
  <translation>Być może powyżej progu: {ids}.</translation></message>
<message><source>{count} of the {total} gauges changed: {ids}.</source>
  <translation>Zmieniło się {count} z {total} wielkości: {ids}.</translation></message>
<message><source>No two epochs have all that the gauges {names} need, so they have no value. Measure those axes.</source>
  <translation>Żadne dwie epoki nie mają wszystkiego, czego wymagają wielkości {names}, więc nie mają one wartości. Zmierz te osie.</translation></message>
<message><source>The limits of {names} on a speed or a change need a series, and were not checked.</source>
  <translation>Progi {names} dotyczące prędkości lub zmiany wymagają serii i nie zostały sprawdzone.</translation></message>
<message><source>at least {count}</source>
  <translation>co najmniej {count}</translation></message>
<message><source>a {kind} needs {wanted} different points, and has {count}.</source>
  <translation>rodzaj {kind} wymaga {wanted} różnych punktów, a ma {count}.</translation></message>
<message><source>Write their ids with spaces between.</source>
  <translation>Wpisz ich identyfikatory rozdzielone spacjami.</translation></message>
<message><source>a sum needs a weight for each point, and one component for all or for each. Give them.</source>
  <translation>suma wymaga wagi dla każdego punktu oraz jednej składowej dla wszystkich lub dla każdego. Podaj je.</translation></message>
<message><source>deflection</source>
  <translation>ugięcie</translation></message>
<message><source>cant</source>
  <translation>przechyłka</translation></message>
<message><source>twist</source>
  <translation>wichrowatość</translation></message>
<message><source>versine</source>
  <translation>strzałka pozioma</translation></message>
<message><source>vertical versine</source>
  <translation>strzałka pionowa</translation></message>
<message><source>settlement out of plane</source>
  <translation>osiadanie poza płaszczyzną</translation></message>
<message><source>weighted sum</source>
  <translation>suma ważona</translation></message>
<message><source>change of length</source>
  <translation>zmiana długości</translation></message>
<message><source>differential settlement</source>
  <translation>różnica osiadań</translation></message>
<message><source>The names {names} are taken already. Give each gauge its own.</source>
  <translation>Nazwy {names} są już zajęte. Nadaj każdej wielkości własną.</translation></message>
<message><source>the points {ids} were not compared. Check the ids, and that two epochs have them.</source>
  <translation>punkty {ids} nie zostały porównane. Sprawdź identyfikatory i czy są w dwóch epokach.</translation></message>
<message><source>its points need plan coordinates. Give them in the point table.</source>
  <translation>jej punkty wymagają współrzędnych płaskich. Podaj je w tabeli punktów.</translation></message>
<message><source>one point alone sets the tilt of its plane. Add a point near it, or leave it out.</source>
  <translation>jeden punkt sam wyznacza nachylenie jej płaszczyzny. Dodaj punkt obok niego albo go pomiń.</translation></message>
<message><source>its first and last points are not its ends. Give the points in their order.</source>
  <translation>jej pierwszy i ostatni punkt nie są jej końcami. Podaj punkty po kolei.</translation></message>
<message><source>its points lie at one place in plan. Check their order and their coordinates.</source>
  <translation>jej punkty leżą w planie w jednym miejscu. Sprawdź ich kolejność i współrzędne.</translation></message>
<message><source>{count} of the {total} pairs changed: {ids}.</source>
  <translation>Zmieniło się {count} z {total} par: {ids}.</translation></message>
<message><source>Above a limit: {ids}.</source>
  <translation>Powyżej progu: {ids}.</translation></message>
<message><source>A limit must be positive. Leave it empty to have none.</source>
  <translation>Próg musi być dodatni. Zostaw go pustym, jeśli go nie ma.</translation></message>
<message><source>No two epochs have the length or the height of the pairs {ids}. Leave them out.</source>
  <translation>Żadne dwie epoki nie mają długości ani wysokości par {ids}. Pomiń je.</translation></message>
<message><source>“{pair}” is no pair. Give the ids of two different points.</source>
  <translation>„{pair}” nie jest parą. Podaj identyfikatory dwóch różnych punktów.</translation></message>
<message><source>A limit could not be checked for the pairs {ids}, because its quantity was not measured.</source>
  <translation>Nie można sprawdzić progu dla par {ids}, bo jego wielkości nie zmierzono.</translation></message>
<message><source>{count} of the {total} points along the axis moved.</source>
  <translation>Przemieściło się {count} z {total} punktów wzdłuż osi.</translation></message>
<message><source>Largest ({axis}): {size:+.1f} mm at {place}.</source>
  <translation>Największa wartość ({axis}): {size:+.1f} mm w {place}.</translation></message>
<message><source>No point lies within {width:.4g} m beside the axis. Check its place and CRS, or widen it.</source>
  <translation>Żaden punkt nie leży w odległości {width:.4g} m od osi. Sprawdź jej położenie i układ albo ją poszerz.</translation></message>
<message><source>The points {ids} lie too far from the axis, and are left out.</source>
  <translation>Punkty {ids} leżą za daleko od osi i zostają pominięte.</translation></message>
<message><source>The points {ids} stand at a corner of the axis, whose mean direction was taken.</source>
  <translation>Punkty {ids} leżą w narożniku osi, więc przyjęto jej średni kierunek.</translation></message>
<message><source>The cross-section at {at:g} m has no point. The nearest is at {nearest:.1f} m.</source>
  <translation>Przekrój na {at:g} m nie ma punktu. Najbliższy jest na {nearest:.1f} m.</translation></message>
<message><source>The spacing is {value}. Give a positive one, in metres.</source>
  <translation>Rozstaw wynosi {value}. Podaj dodatni, w metrach.</translation></message>
<message><source>The gauges of a track have different units. Give each kind a row with its own limits.</source>
  <translation>Wielkości toru mają różne jednostki. Daj każdemu rodzajowi wiersz z własnymi progami.</translation></message>
<message><source>{count} points lie within {width:g} m of the line, and make no gauge of this kind at this spacing. Check its place and CRS, the spacing and the width.</source>
  <translation>{count} punktów leży w odległości do {width:g} m od linii i przy tym rozstawie nie tworzy wielkości tego rodzaju. Sprawdź jej położenie i układ, rozstaw oraz szerokość.</translation></message>
<message><source>At this spacing, the points {ids} are in no gauge of {name}.</source>
  <translation>Przy tym rozstawie punkty {ids} nie należą do żadnej wielkości {name}.</translation></message>
<message><source>{count} of the {total} triangles are strained.</source>
  <translation>Odkształconych jest {count} z {total} trójkątów.</translation></message>
<message><source>Their principal strains lie between {least:.0f} and {most:.0f} ppm.</source>
  <translation>Ich odkształcenia główne wynoszą od {least:.0f} do {most:.0f} ppm.</translation></message>
<message><source>{count} of the {total} triangles tilted.</source>
  <translation>Przechyliło się {count} z {total} trójkątów.</translation></message>
<message><source>The steepest tilt is 1:{ratio:.0f}.</source>
  <translation>Największe przechylenie to 1:{ratio:.0f}.</translation></message>
<message><source>This needs the comparison of two epochs. Compare them first.</source>
  <translation>Potrzebne jest porównanie dwóch epok. Najpierw je porównaj.</translation></message>
<message><source>The points lie in a row, and make no triangle with angles of {angle:g}° or more. Use pairs or a profile.</source>
  <translation>Punkty leżą w rzędzie i nie tworzą trójkąta o kątach od {angle:g}°. Użyj par albo profilu.</translation></message>
<message><source>{count} slivers with an angle below {angle:g}° are left out.</source>
  <translation>Pominięto wąskie trójkąty o kącie poniżej {angle:g}°: {count}.</translation></message>
<message><source>The points {ids} are in no triangle.</source>
  <translation>Punkty {ids} nie należą do żadnego trójkąta.</translation></message>
<message><source>The surface shows no significant movement.</source>
  <translation>Powierzchnia nie wykazuje istotnego ruchu.</translation></message>
<message><source>Movement is significant on {area:.0f} m², and reaches {size:.1f} mm at {id}.</source>
  <translation>Ruch jest istotny na {area:.0f} m² i osiąga {size:.1f} mm w {id}.</translation></message>
<message><source>The surface's {size:.1f} mm is extrapolated, not measured.</source>
  <translation>Wartość {size:.1f} mm powierzchni jest ekstrapolowana, nie zmierzona.</translation></message>
<message><source>A point that is left out is predicted to {size:.1f} mm (RMS).</source>
  <translation>Pominięty punkt jest przewidywany z dokładnością {size:.1f} mm (RMS).</translation></message>
<message><source>Fewer than six points at different places have this component. Choose the other one, or more points.</source>
  <translation>Tę składową ma mniej niż sześć punktów w różnych miejscach. Wybierz drugą albo więcej punktów.</translation></message>
<message><source>The points {ids} lack this component, and are left out.</source>
  <translation>Punkty {ids} nie mają tej składowej i zostają pominięte.</translation></message>
<message><source>No cell lies within reach of a point. Choose smaller cells, or a longer reach.</source>
  <translation>Żadna komórka nie leży w zasięgu punktu. Wybierz mniejsze komórki albo większy zasięg.</translation></message>
<message><source>The points {ids} do not fit a smooth surface. Near them, do not rely on it.</source>
  <translation>Punkty {ids} nie pasują do gładkiej powierzchni. W ich pobliżu nie polegaj na niej.</translation></message>
<message><source>A raster cannot have a geocentric CRS. Give the points in a projected one.</source>
  <translation>Raster nie może mieć układu geocentrycznego. Podaj punkty w układzie odwzorowanym.</translation></message>
<message><source>The cell size and the reach must be positive. Leave them empty for automatic ones.</source>
  <translation>Rozmiar komórki i zasięg muszą być dodatnie. Zostaw je puste, aby dobrać je automatycznie.</translation></message>
<message><source>The surface would have {count:.0f} cells. Choose larger ones.</source>
  <translation>Liczba komórek powierzchni wyniosłaby {count:.0f}. Wybierz większe.</translation></message>
<message><source>Date of the survey, such as 2024-03-31</source>
  <translation>Data pomiaru, np. 2024-03-31</translation></message>
<message><source>A series of epochs needs it.</source>
  <translation>Wymaga jej szereg epok.</translation></message>
<message><source>Epoch file</source>
  <translation>Plik epoki</translation></message>
<message><source>Number of points</source>
  <translation>Liczba punktów</translation></message>
<message><source>Adjust one epoch</source>
  <translation>Wyrównaj jedną epokę</translation></message>
<message><source>Computes the best coordinates from one survey by least squares, and shows how good they are. Use it to find gross errors before you compare epochs: suspect observations are drawn in orange, and the report lists them.</source>
  <translation>Oblicza metodą najmniejszych kwadratów najlepsze współrzędne z jednego pomiaru i pokazuje ich jakość. Pozwala znaleźć błędy grube przed porównaniem epok: podejrzane obserwacje są pomarańczowe, a raport je wymienia.</translation></message>
<message><source>The epoch file keeps the result with its full precision, and can stand for this survey in every comparison. No observation is removed unless you ask for it, or nothing converges with it.</source>
  <translation>Plik epoki przechowuje wynik z pełną dokładnością i może zastąpić ten pomiar w każdym porównaniu. Żadna obserwacja nie jest usuwana, chyba że o to poprosisz albo uniemożliwia ona zbieżność.</translation></message>
<message><source>Datum</source>
  <translation>Układ odniesienia</translation></message>
<message><source>as given: keep fixed points</source>
  <translation>jak podano: zachowaj punkty stałe</translation></message>
<message><source>free: fix no point</source>
  <translation>swobodny: bez punktów stałych</translation></message>
<message><source>Points that define a free datum, separated by commas</source>
  <translation>Punkty definiujące układ swobodny, oddzielone przecinkami</translation></message>
<message><source>Remove outliers one by one</source>
  <translation>Usuwaj błędy grube po kolei</translation></message>
<message><source>by the w-test</source>
  <translation>według testu w</translation></message>
<message><source>by the tau test</source>
  <translation>według testu tau</translation></message>
<message><source>Level of the outlier test</source>
  <translation>Poziom testu błędów grubych</translation></message>
<message><source>Scale each group's sigmas to fit its residuals</source>
  <translation>Przeskaluj sigmy każdej grupy do jej poprawek</translation></message>
<message><source>Estimate each group's distance scale</source>
  <translation>Wyznacz skalę odległości każdej grupy</translation></message>
<message><source>Estimate each group's additive constant</source>
  <translation>Wyznacz stałą dodawania każdej grupy</translation></message>
<message><source>Estimate each group's coefficient of refraction</source>
  <translation>Wyznacz współczynnik refrakcji każdej grupy</translation></message>
<message><source>Estimate collimation and index errors from two faces</source>
  <translation>Wyznacz błędy kolimacji i indeksu z dwóch położeń lunety</translation></message>
<message><source>Reduce for curvature and refraction although there is no CRS</source>
  <translation>Redukuj ze względu na krzywiznę i refrakcję mimo braku układu współrzędnych</translation></message>
<message><source>Information criterion (AICc, AIC, BIC)</source>
  <translation>Kryterium informacyjne (AICc, AIC, BIC)</translation></message>
<message><source>Ranks all models of which points moved by an information criterion, and gives each a weight. It seldom misses a displaced point, but often calls a stable one displaced.</source>
  <translation>Szereguje wszystkie modele przemieszczonych punktów według kryterium informacyjnego i nadaje każdemu wagę. Rzadko pomija punkt przemieszczony, ale często uznaje stabilny za przemieszczony.</translation></message>
<message><source>Finds which points moved between two surveys, and by how much. Start here if you do not want to choose a method. Before it calls a point displaced, it weighs blunders, sigmas that are too small, and errors of centring, scale, prism constant and refraction, and says what it found. It checks the answer with the other methods.</source>
  <translation>Wskazuje, które punkty przemieściły się między dwoma pomiarami i o ile. Zacznij tutaj, jeśli nie chcesz wybierać metody. Zanim uzna punkt za przemieszczony, rozważa błędy grube, zbyt małe sigmy oraz błędy centrowania, skali, stałej pryzmatu i refrakcji, i podaje, co znalazł. Sprawdza odpowiedź pozostałymi metodami.</translation></message>
<message><source>Ids of the borderline points</source>
  <translation>Identyfikatory punktów granicznych</translation></message>
<message><source>A site from month to month</source>
  <translation>Obiekt z miesiąca na miesiąc</translation></message>
<message><source>Find what moved</source>
  <translation>Znajdź przemieszczenia</translation></message>
<message><source>Prepare epochs</source>
  <translation>Przygotuj epoki</translation></message>
<message><source>Find what moved, by a chosen method</source>
  <translation>Znajdź przemieszczenia wybraną metodą</translation></message>
<message><source>Ask what it means for the structure</source>
  <translation>Zapytaj, co to znaczy dla budowli</translation></message>
<message><source>Judge a network or a result</source>
  <translation>Oceń sieć lub wynik</translation></message>
<message><source>deformation,monitoring,survey,geodesy,displacement,adjustment</source>
  <translation>deformacja,monitoring,pomiar,geodezja,przemieszczenie,wyrównanie</translation></message>
<message><source>CRS of the output layers</source>
  <translation>Układ współrzędnych warstw wynikowych</translation></message>
<message><source>Leave it empty for that of the input.</source>
  <translation>Zostaw puste, aby zachować układ wejściowy.</translation></message>
<message><source>The verdict may be wrong</source>
  <translation>Werdykt może być błędny</translation></message>
<message><source>Verdict</source>
  <translation>Wniosek</translation></message>
<message><source>Number of warnings in the log</source>
  <translation>Liczba ostrzeżeń w dzienniku</translation></message>
<message><source>In this project it is the layer “{name}”.</source>
  <translation>W tym projekcie to warstwa „{name}”.</translation></message>
<message><source>The memory ran out. Close other programs, or split the network.</source>
  <translation>Zabrakło pamięci. Zamknij inne programy albo podziel sieć.</translation></message>
<message><source>Motion of named blocks</source>
  <translation>Ruch wskazanych bloków</translation></message>
<message><source>Field of the points that names their block</source>
  <translation>Pole punktów z nazwą bloku</translation></message>
<message><source>Or blocks as polygons</source>
  <translation>Albo bloki jako poligony</translation></message>
<message><source>Field that names each polygon</source>
  <translation>Pole z nazwą każdego poligonu</translation></message>
<message><source>Or blocks as text, such as wall: 1, 2, 3; slab: 7, 8</source>
  <translation>Albo bloki jako tekst, np. mur: 1, 2, 3; płyta: 7, 8</translation></message>
<message><source>Field with each point's share of a proportional shift</source>
  <translation>Pole z udziałem każdego punktu w przesunięciu proporcjonalnym</translation></message>
<message><source>Blocks that moved together</source>
  <translation>Bloki przemieszczone wspólnie</translation></message>
<message><source>For faults, slides and stiff structures (Velsink 2015). It searches for the single point or the set of points whose movement explains the data best. Blocks that you name are tested for a common shift, a proportional shift, a rigid motion or a strain, against the points outside them.</source>
  <translation>Dla uskoków, osuwisk i sztywnych konstrukcji (Velsink 2015). Szuka pojedynczego punktu lub zbioru punktów, których ruch najlepiej wyjaśnia dane. Wskazane bloki są testowane względem punktów spoza nich na przesunięcie wspólne, proporcjonalne, ruch sztywny lub odkształcenie.</translation></message>
<message><source>Most points in a searched set</source>
  <translation>Najwięcej punktów w szukanym zbiorze</translation></message>
<message><source>Leave it empty for half of them.</source>
  <translation>Zostaw puste, aby przyjąć połowę.</translation></message>
<message><source>Also try sets of points that moved together</source>
  <translation>Sprawdzaj też zbiory punktów przemieszczonych wspólnie</translation></message>
<message><source>Number of hypotheses covered</source>
  <translation>Liczba objętych hipotez</translation></message>
<message><source>Which points moved as one body</source>
  <translation>Które punkty poruszyły się jako jedna bryła</translation></message>
<message><source>Sorts the points that moved into bodies that slid, turned or stretched as one, and points that went their own way. Gives each body's motion in words, and the slip between neighbours.</source>
  <translation>Dzieli przemieszczone punkty na bryły, które w całości się przesunęły, obróciły lub rozciągnęły, oraz punkty o własnym ruchu. Podaje słownie ruch każdej bryły i poślizg między sąsiadami.</translation></message>
<message><source>Its date, or its number from 1. Leave both empty for the whole series.</source>
  <translation>Jej data lub numer od 1. Pozostaw oba pola puste dla całej serii.</translation></message>
<message><source>In a series: from the epoch</source>
  <translation>W serii: od epoki</translation></message>
<message><source>In a series: to the epoch</source>
  <translation>W serii: do epoki</translation></message>
<message><source>Number of bodies</source>
  <translation>Liczba brył</translation></message>
<message><source>Points that went their own way</source>
  <translation>Punkty o własnym ruchu</translation></message>
<message><source>Points that could belong elsewhere too</source>
  <translation>Punkty, które mogą też należeć gdzie indziej</translation></message>
<message><source>No other division is better</source>
  <translation>Żaden inny podział nie jest lepszy</translation></message>
<message><source>Combinatorial testing (CIDIA)</source>
  <translation>Testowanie kombinatoryczne (CIDIA)</translation></message>
<message><source>Finds the fewest points that must have moved for the rest to pass the congruence test (Nowel 2020). It considers every combination, so an early wrong choice cannot mislead it.</source>
  <translation>Znajduje najmniejszą liczbę punktów, które musiały się przemieścić, aby reszta spełniła test przystawania (Nowel 2020). Rozważa każdą kombinację, więc wczesny zły wybór go nie zmyli.</translation></message>
<message><source>The accepted chance of a false alarm.</source>
  <translation>Dopuszczalne prawdopodobieństwo fałszywego alarmu.</translation></message>
<message><source>Couples the tests of different sizes (the B-method).</source>
  <translation>Wiąże testy o różnych wymiarach (metoda B).</translation></message>
<message><source>known: trust the sigmas</source>
  <translation>znany: zaufaj sigmom</translation></message>
<message><source>estimated from the residuals</source>
  <translation>estymowany z poprawek</translation></message>
<message><source>by group: raise sigmas that are too small</source>
  <translation>według grup: zwiększ zbyt małe sigmy</translation></message>
<message><source>automatic: what the observations leave open</source>
  <translation>automatycznie: to, czego nie określają obserwacje</translation></message>
<message><source>rigid: shift and rotation</source>
  <translation>sztywna: przesunięcie i obrót</translation></message>
<message><source>similarity: shift, rotation and scale</source>
  <translation>podobieństwo: przesunięcie, obrót i skala</translation></message>
<message><source>Transformation between the epochs</source>
  <translation>Transformacja między epokami</translation></message>
<message><source>Leave out blunders</source>
  <translation>Pomiń błędy grube</translation></message>
<message><source>Allow for a difference of the distance scale</source>
  <translation>Uwzględnij różnicę skali odległości</translation></message>
<message><source>Allow for a difference of the prism constant</source>
  <translation>Uwzględnij różnicę stałej pryzmatu</translation></message>
<message><source>Allow for a difference of refraction or of the vertical index</source>
  <translation>Uwzględnij różnicę refrakcji lub indeksu koła pionowego</translation></message>
<message><source>Allow for the Earth's curvature, where there is no CRS</source>
  <translation>Uwzględnij krzywiznę Ziemi, gdy brak układu współrzędnych</translation></message>
<message><source>Estimate centring errors from the residuals</source>
  <translation>Wyznacz błędy centrowania z poprawek</translation></message>
<message><source>The distances were corrected for the weather</source>
  <translation>Odległości poprawiono ze względu na pogodę</translation></message>
<message><source>The instrument and the prisms were the same</source>
  <translation>Instrument i pryzmaty były te same</translation></message>
<message><source>The air was steady, as indoors or under cloud</source>
  <translation>Powietrze było spokojne, jak w budynku lub przy zachmurzeniu</translation></message>
<message><source>The marks do not wander</source>
  <translation>Znaki nie błądzą</translation></message>
<message><source>Less must then be allowed for, so smaller movements are found.</source>
  <translation>Trzeba wtedy uwzględnić mniej, więc wykrywane są mniejsze ruchy.</translation></message>
<message><source>How well each survey finds a mark again. No residual can show it.</source>
  <translation>Jak dokładnie każdy pomiar odnajduje znak. Żadna poprawka tego nie pokaże.</translation></message>
<message><source>Stations that are not levelled, separated by commas, or * for all</source>
  <translation>Stanowiska niespoziomowane, rozdzielone przecinkami, lub * dla wszystkich</translation></message>
<message><source>Share α among all compared points</source>
  <translation>Rozdziel α między wszystkie porównywane punkty</translation></message>
<message><source>Name a point only if no single reference point could be to blame</source>
  <translation>Wskazuj punkt tylko wtedy, gdy nie może być winny pojedynczy punkt odniesienia</translation></message>
<message><source>Exaggeration of arrows and ellipses</source>
  <translation>Powiększenie strzałek i elips</translation></message>
<message><source>Leave it empty for a round automatic one.</source>
  <translation>Zostaw puste, aby dobrać okrągłą wartość automatycznie.</translation></message>
<message><source>Multiplies the work that the search may spend on a proof. 1 is about ten seconds at most.</source>
  <translation>Mnoży pracę, jaką wyszukiwanie może poświęcić na dowód. 1 to najwyżej około dziesięciu sekund.</translation></message>
<message><source>Number of displaced points</source>
  <translation>Liczba punktów przemieszczonych</translation></message>
<message><source>Ids of the displaced points</source>
  <translation>Numery punktów przemieszczonych</translation></message>
<message><source>Give both epochs: observations with their points, two layers or lists of coordinates with a sigma, or two files. Each epoch is adjusted without fixed points. Name as reference the points that should be stable; the others are tested against those that are.</source>
  <translation>Podaj obie epoki: obserwacje z ich punktami, dwie warstwy lub wykazy współrzędnych z sigmą albo dwa pliki. Każda epoka jest wyrównywana bez punktów stałych. Jako punkty odniesienia wskaż te, które powinny być stałe; pozostałe są testowane względem tych, które są stałe.</translation></message>
<message><source>The map shows each displacement as an exaggerated arrow with its confidence ellipse. The attributes are true millimetres. Read the warnings at the top of the report before you rely on the map.</source>
  <translation>Mapa pokazuje każde przemieszczenie jako powiększoną strzałkę z elipsą ufności. Atrybuty to rzeczywiste milimetry. Zanim zaufasz mapie, przeczytaj ostrzeżenia na początku raportu.</translation></message>
<message><source>Number of causes other than movement</source>
  <translation>Liczba przyczyn innych niż ruch</translation></message>
<message><source>Number of stable points</source>
  <translation>Liczba punktów stabilnych</translation></message>
<message><source>Number of points not compared</source>
  <translation>Liczba punktów nieporównanych</translation></message>
<message><source>Largest significant displacement, mm</source>
  <translation>Największe istotne przemieszczenie, mm</translation></message>
<message><source>Another group of points could be the stable one</source>
  <translation>Stabilna może być inna grupa punktów</translation></message>
<message><source>One row for each group, with component, amber_mm, red_mm, amber_action and red_action.</source>
  <translation>Jeden wiersz na grupę, z kolumnami component, amber_mm, red_mm, amber_action i red_action.</translation></message>
<message><source>Limits and actions</source>
  <translation>Progi i działania</translation></message>
<message><source>Name of the site</source>
  <translation>Nazwa obiektu</translation></message>
<message><source>Days between campaigns</source>
  <translation>Dni między pomiarami</translation></message>
<message><source>Leave it empty for the usual time so far.</source>
  <translation>Zostaw puste, aby przyjąć dotychczasowy zwykły odstęp.</translation></message>
<message><source>Title block: firm, client, contract</source>
  <translation>Tabliczka: firma, zleceniodawca, umowa</translation></message>
<message><source>Logo</source>
  <translation>Logo</translation></message>
<message><source>Layout template for the first page</source>
  <translation>Szablon układu pierwszej strony</translation></message>
<message><source>Create a site</source>
  <translation>Utwórz obiekt</translation></message>
<message><source>Begins a monitoring job in one GeoPackage, which keeps the points, the limits, the settings, every campaign and every decision. Give the points a column “group”, and each group its limits.</source>
  <translation>Rozpoczyna zlecenie monitoringu w jednym pliku GeoPackage, który przechowuje punkty, progi, ustawienia, każdy pomiar i każdą decyzję. Dodaj punktom kolumnę „group”, a każdej grupie jej progi.</translation></message>
<message><source>Then drop each campaign's file on GeoDef's site panel, or run “Update a site”.</source>
  <translation>Potem upuszczaj plik każdego pomiaru na panel obiektu GeoDef albo uruchom „Zaktualizuj obiekt”.</translation></message>
<message><source>The site needs its file. Choose one.</source>
  <translation>Obiekt potrzebuje swojego pliku. Wybierz go.</translation></message>
<message><source>The site {file} is ready for its zero survey.</source>
  <translation>Obiekt {file} jest gotowy na pomiar zerowy.</translation></message>
<message><source>Smallest detectable deformation</source>
  <translation>Najmniejsza wykrywalna deformacja</translation></message>
<message><source>Shows how far each point must move for the tests to notice it. It needs only the planned lines and their sigmas, so you can improve a network before anyone measures it. Measured epochs serve too.</source>
  <translation>Pokazuje, o ile musi przemieścić się każdy punkt, aby testy to zauważyły. Wystarczą projektowane celowe i ich sigmy, więc sieć można ulepszyć przed pomiarem. Można też użyć epok zmierzonych.</translation></message>
<message><source>A movement of that size is found with the chosen power, which is half of the time by default. Give a required size to mark the points that miss it.</source>
  <translation>Ruch tej wielkości jest wykrywany z wybraną mocą, domyślnie w połowie przypadków. Podaj wymaganą wielkość, aby oznaczyć punkty, które jej nie spełniają.</translation></message>
<message><source>Size that must be detectable, mm</source>
  <translation>Wielkość, która musi być wykrywalna, mm</translation></message>
<message><source>Observations of epoch {number}</source>
  <translation>Obserwacje epoki {number}</translation></message>
<message><source>Or epoch {number} as a file: from the field, Gama, SINEX or adjusted</source>
  <translation>Lub epoka {number} jako plik: z terenu, Gama, SINEX lub wyrównana</translation></message>
<message><source>A displacement in mm east, north, up, such as P1: 3, 0, -2; P2: 0, 0, 5</source>
  <translation>Przemieszczenie w mm: wschód, północ, wysokość, np. P1: 3, 0, -2; P2: 0, 0, 5</translation></message>
<message><source>Ellipses</source>
  <translation>Elipsy</translation></message>
<message><source>Number of points that miss the required size</source>
  <translation>Liczba punktów niespełniających wymaganej wielkości</translation></message>
<message><source>Power of the global test for the given displacement</source>
  <translation>Moc testu globalnego dla podanego przemieszczenia</translation></message>
<message><source>Make an epoch from coordinates</source>
  <translation>Utwórz epokę ze współrzędnych</translation></message>
<message><source>For coordinates that were adjusted elsewhere. Their precision comes from sigma or covariance fields, from one sigma for all, from a full covariance matrix in a text file, or from gama-local's XML result.</source>
  <translation>Dla współrzędnych wyrównanych gdzie indziej. Ich dokładność pochodzi z pól sigm lub kowariancji, z jednej sigmy dla wszystkich, z pełnej macierzy kowariancji w pliku tekstowym albo z wyniku XML programu gama-local.</translation></message>
<message><source>When you compare such epochs, choose a transformation if their datums may differ. Without the full matrix, the correlations between points are missing and the tests are approximate.</source>
  <translation>Porównując takie epoki, wybierz transformację, jeśli ich układy mogą się różnić. Bez pełnej macierzy brakuje korelacji między punktami, a testy są przybliżone.</translation></message>
<message><source>Full covariance matrix, mm²</source>
  <translation>Pełna macierz kowariancji, mm²</translation></message>
<message><source>Square or triangular, point by point in the order of the table.</source>
  <translation>Kwadratowa lub trójkątna, punkt po punkcie w kolejności tabeli.</translation></message>
<message><source>Or the XML result of gama-local</source>
  <translation>Albo wynik XML programu gama-local</translation></message>
<message><source>Try an example</source>
  <translation>Wypróbuj przykład</translation></message>
<message><source>Writes the tables of a simulated dam into a folder, analyses them and loads the result. Just press Run. Copy the tables as a pattern for your own data; truth.csv holds the movements that were simulated.</source>
  <translation>Zapisuje tabele symulowanej zapory w folderze, analizuje je i wczytuje wynik. Wystarczy nacisnąć Uruchom. Skopiuj tabele jako wzór dla własnych danych; truth.csv zawiera symulowane przemieszczenia.</translation></message>
<message><source>a dam in two epochs</source>
  <translation>zapora w dwóch epokach</translation></message>
<message><source>a dam in twelve epochs</source>
  <translation>zapora w dwunastu epokach</translation></message>
<message><source>a dam from month to month, as a site</source>
  <translation>zapora z miesiąca na miesiąc, jako obiekt</translation></message>
<message><source>Example</source>
  <translation>Przykład</translation></message>
<message><source>Folder for the tables</source>
  <translation>Folder na tabele</translation></message>
<message><source>Reference arrow of the velocities</source>
  <translation>Strzałka skali prędkości</translation></message>
<message><source>The data of this example are simulated. Its tables are in {folder}.</source>
  <translation>Dane tego przykładu są symulowane. Jego tabele są w {folder}.</translation></message>
<message><source>Simulated dam</source>
  <translation>Symulowana zapora</translation></message>
<message><source>{file} exists and differs from the example. Choose an empty folder.</source>
  <translation>{file} istnieje i różni się od przykładu. Wybierz pusty folder.</translation></message>
<message><source>Author of the report</source>
  <translation>Autor raportu</translation></message>
<message><source>All layers in one GeoPackage</source>
  <translation>Wszystkie warstwy w jednym GeoPackage</translation></message>
<message><source>Report</source>
  <translation>Raport</translation></message>
<message><source>For the report and the group of layers.</source>
  <translation>Do raportu i grupy warstw.</translation></message>
<message><source>Fields: name, kind, points, amber and red. A line with a spacing makes its own gauges.</source>
  <translation>Pola: name, kind, points, amber i red. Linia z rozstawem (spacing) sama tworzy swoje wielkości.</translation></message>
<message><source>Gauges: cant, twist, deflection and others</source>
  <translation>Wielkości kontrolne: przechyłka, wichrowatość, ugięcie i inne</translation></message>
<message><source>Gives the quantities on which contracts set their limits, each with its sigma, test and alerts. The kinds are deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt and sum.</source>
  <translation>Podaje wielkości, dla których umowy ustalają progi, każdą z sigmą, testem i alertami. Rodzaje to deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt i sum.</translation></message>
<message><source>Or a track or wall</source>
  <translation>Albo tor lub ściana</translation></message>
<message><source>One line, along which the gauges are made.</source>
  <translation>Jedna linia, wzdłuż której tworzone są wielkości.</translation></message>
<message><source>Track: cant, twist and versines</source>
  <translation>Tor: przechyłka, wichrowatość i strzałki</translation></message>
<message><source>Wall: deflection</source>
  <translation>Ściana: ugięcie</translation></message>
<message><source>Gauges along the line</source>
  <translation>Wielkości wzdłuż linii</translation></message>
<message><source>Their spacing, m</source>
  <translation>Ich rozstaw, m</translation></message>
<message><source>For the gauges that have none of their own, in their unit: mm or mm/m.</source>
  <translation>Dla wielkości bez własnych progów, w ich jednostce: mm lub mm/m.</translation></message>
<message><source>Amber limit</source>
  <translation>Próg żółty</translation></message>
<message><source>Red limit</source>
  <translation>Próg czerwony</translation></message>
<message><source>Number that changed significantly</source>
  <translation>Liczba z istotną zmianą</translation></message>
<message><source>Gauges over their red limit</source>
  <translation>Wielkości powyżej progu czerwonego</translation></message>
<message><source>Gauges over their amber limit</source>
  <translation>Wielkości powyżej progu żółtego</translation></message>
<message><source>Names of the gauges over their red limit</source>
  <translation>Nazwy wielkości powyżej progu czerwonego</translation></message>
<message><source>Global congruence test (GCT)</source>
  <translation>Globalny test przystawania (GCT)</translation></message>
<message><source>The classical method. It tests whether the reference points kept their shape. While they did not, it removes the point that fits worst. It is quick at any size, but can blame a stable point when many moved.</source>
  <translation>Metoda klasyczna. Sprawdza, czy punkty odniesienia zachowały kształt. Dopóki tak nie jest, usuwa najgorzej pasujący punkt. Jest szybka przy każdej wielkości, ale gdy przemieściło się wiele punktów, może wskazać stabilny.</translation></message>
<message><source>Import a field file or Gama XML</source>
  <translation>Importuj plik terenowy lub Gama XML</translation></message>
<message><source>Turns a field file into a point layer and an observation layer that you can look at and edit. It reads GSI, IDEX, LandXML, JobXML, M5, RW5, SDR, Nikon RAW, GTS-7, STAR*NET, DynAdjust and GNU Gama.</source>
  <translation>Zamienia plik polowy na warstwę punktów i warstwę obserwacji, które można oglądać i edytować. Czyta GSI, IDEX, LandXML, JobXML, M5, RW5, SDR, Nikon RAW, GTS-7, STAR*NET, DynAdjust i GNU Gama.</translation></message>
<message><source>Repeated readings and both faces are averaged, and their spread is given. Most field files hold no sigmas, so set those of your instrument under the advanced parameters.</source>
  <translation>Powtórzone odczyty i oba położenia lunety są uśredniane, a ich rozrzut jest podawany. Większość plików terenowych nie zawiera sigm, więc ustaw sigmy swojego instrumentu w parametrach zaawansowanych.</translation></message>
<message><source>Field file or Gama XML</source>
  <translation>Plik terenowy lub Gama XML</translation></message>
<message><source>CRS of points that have none</source>
  <translation>Układ współrzędnych punktów, które go nie mają</translation></message>
<message><source>Encoding of text files, such as cp1250</source>
  <translation>Kodowanie plików tekstowych, np. cp1250</translation></message>
<message><source>Number of observations</source>
  <translation>Liczba obserwacji</translation></message>
<message><source>{points} points and {observations} observations were imported.</source>
  <translation>Zaimportowane punkty: {points}; obserwacje: {observations}.</translation></message>
<message><source>Allow for systematic errors</source>
  <translation>Uwzględnij błędy systematyczne</translation></message>
<message><source>A wrong distance scale or a badly centred instrument can look like a movement. Say how large such errors could be at most, and this shows which displacements they alone could explain (Neumann and Kutterer 2007).</source>
  <translation>Błędna skala odległości lub źle scentrowany instrument mogą wyglądać jak ruch. Podaj, jak duże mogą być najwyżej takie błędy, a zobaczysz, które przemieszczenia mogłyby one same wyjaśnić (Neumann i Kutterer 2007).</translation></message>
<message><source>It repeats the outlier tests and the congruence test with every error within those radii. With one epoch, it makes the outlier tests only. A table can give errors for single stations or rows.</source>
  <translation>Testy błędów grubych i test przystawania są powtarzane dla każdego błędu w tych granicach. Dla jednej epoki wykonuje się tylko testy błędów grubych. Tabela może podać błędy dla pojedynczych stanowisk lub wierszy.</translation></message>
<message><source>Largest error of the distance scale, ppm</source>
  <translation>Największy błąd skali odległości, ppm</translation></message>
<message><source>Largest error of the additive constant, mm</source>
  <translation>Największy błąd stałej dodawania, mm</translation></message>
<message><source>Largest error of a station's centring, mm</source>
  <translation>Największy błąd centrowania stanowiska, mm</translation></message>
<message><source>Largest error of an instrument height, mm</source>
  <translation>Największy błąd wysokości instrumentu, mm</translation></message>
<message><source>Largest error of the coefficient of refraction</source>
  <translation>Największy błąd współczynnika refrakcji</translation></message>
<message><source>Largest error of each distance, mm</source>
  <translation>Największy błąd każdej odległości, mm</translation></message>
<message><source>Largest error of each direction or angle, mgon</source>
  <translation>Największy błąd każdego kierunku lub kąta, mgon</translation></message>
<message><source>Largest error of each zenith angle, mgon</source>
  <translation>Największy błąd każdego kąta zenitalnego, mgon</translation></message>
<message><source>Largest error of each height difference, mm</source>
  <translation>Największy błąd każdego przewyższenia, mm</translation></message>
<message><source>Share of each radius that is fully plausible</source>
  <translation>W pełni wiarygodna część każdego promienia</translation></message>
<message><source>0 gives a triangle, 1 an interval, and between them a trapezoid.</source>
  <translation>0 daje trójkąt, 1 przedział, a wartości pośrednie trapez.</translation></message>
<message><source>The errors are the same in both epochs</source>
  <translation>Błędy są takie same w obu epokach</translation></message>
<message><source>Table of further errors</source>
  <translation>Tabela dalszych błędów</translation></message>
<message><source>With influence and radius, and optionally core, same, station, target, row and epoch.</source>
  <translation>Z polami influence i radius oraz opcjonalnie core, same, station, target, row i epoch.</translation></message>
<message><source>Quantile up to which a test is fully accepted</source>
  <translation>Kwantyl, do którego test jest w pełni przyjęty</translation></message>
<message><source>Quantile from which a test is fully rejected</source>
  <translation>Kwantyl, od którego test jest w pełni odrzucony</translation></message>
<message><source>Choose one near 0 where safety is at stake.</source>
  <translation>Gdy chodzi o bezpieczeństwo, wybierz wartość bliską 0.</translation></message>
<message><source>Choose 0.5 or more, so that only clear outliers are named. Leave it empty for the one above.</source>
  <translation>Wybierz 0,5 lub więcej, aby wskazać tylko wyraźne obserwacje odstające. Puste pole oznacza wartość powyżej.</translation></message>
<message><source>The congruence test rejects</source>
  <translation>Test przystawania odrzuca</translation></message>
<message><source>Systematic errors could explain the failed congruence test</source>
  <translation>Błędy systematyczne mogą wyjaśniać niespełniony test przystawania</translation></message>
<message><source>Number of explainable displacements</source>
  <translation>Liczba wyjaśnialnych przemieszczeń</translation></message>
<message><source>Number of outlier tests that reject</source>
  <translation>Liczba testów błędów grubych z odrzuceniem</translation></message>
<message><source>With id and, if you like, role. Levelling needs no points.</source>
  <translation>Z polem id i opcjonalnie role. Niwelacja nie wymaga punktów.</translation></message>
<message><source>Field of their ids</source>
  <translation>Pole ich identyfikatorów</translation></message>
<message><source>Field of their roles</source>
  <translation>Pole ich ról</translation></message>
<message><source>With type, from, to, value and sigma.</source>
  <translation>Z polami type, from, to, value i sigma.</translation></message>
<message><source>Or a file: from the field, Gama XML or an adjusted epoch</source>
  <translation>Lub plik: z terenu, Gama XML lub wyrównana epoka</translation></message>
<message><source>Epoch {number}: observations or coordinates</source>
  <translation>Epoka {number}: obserwacje lub współrzędne</translation></message>
<message><source>A table with type, from, to, value and sigma; or a layer or list of points with their ids.</source>
  <translation>Tabela z type, from, to, value i sigma albo warstwa lub wykaz punktów z identyfikatorami.</translation></message>
<message><source>The points thought to stand on firm ground. This overrides the role field. With neither, all points are searched.</source>
  <translation>Punkty uważane za stojące na pewnym gruncie. Ma to pierwszeństwo przed polem role. Bez obu przeszukiwane są wszystkie punkty.</translation></message>
<message><source>Reference points, as a layer or a selection</source>
  <translation>Punkty odniesienia, jako warstwa lub zaznaczenie</translation></message>
<message><source>Reference points, separated by commas</source>
  <translation>Punkty odniesienia, oddzielone przecinkami</translation></message>
<message><source>Sigma of coordinates that have none, mm</source>
  <translation>Sigma współrzędnych, które jej nie mają, mm</translation></message>
<message><source>Without a CRS, coordinates are local and nothing is reduced.</source>
  <translation>Bez układu współrzędne są lokalne i nic nie jest redukowane.</translation></message>
<message><source>Column mapping, such as id=Name, east=2</source>
  <translation>Przypisanie kolumn, np. id=Name, east=2</translation></message>
<message><source>Stations to take from a SINEX file, separated by commas</source>
  <translation>Stacje do pobrania z pliku SINEX, rozdzielone przecinkami</translation></message>
<message><source>metres</source>
  <translation>metry</translation></message>
<message><source>feet</source>
  <translation>stopy</translation></message>
<message><source>US survey feet</source>
  <translation>amerykańskie stopy geodezyjne</translation></message>
<message><source>Unit of lengths</source>
  <translation>Jednostka długości</translation></message>
<message><source>Unit of the points' heights</source>
  <translation>Jednostka wysokości punktów</translation></message>
<message><source>Unit of the sigmas of lengths</source>
  <translation>Jednostka sigm długości</translation></message>
<message><source>Default sigma of a direction, mgon</source>
  <translation>Domyślna sigma kierunku, mgon</translation></message>
<message><source>Default sigma of a zenith angle, mgon</source>
  <translation>Domyślna sigma kąta zenitalnego, mgon</translation></message>
<message><source>Default sigma of a distance, mm</source>
  <translation>Domyślna sigma odległości, mm</translation></message>
<message><source>Default sigma of a distance, ppm</source>
  <translation>Domyślna sigma odległości, ppm</translation></message>
<message><source>Sigma of centring, mm</source>
  <translation>Sigma centrowania, mm</translation></message>
<message><source>Default sigma of levelling, mm per root km</source>
  <translation>Domyślna sigma niwelacji, mm na pierwiastek z km</translation></message>
<message><source>Sigma of instrument and target heights, mm</source>
  <translation>Sigma wysokości instrumentu i celu, mm</translation></message>
<message><source>Wavelength of the distance meter, nm</source>
  <translation>Długość fali dalmierza, nm</translation></message>
<message><source>Its reference refractivity in ppm, or 0 for standard air</source>
  <translation>Jego refrakcyjność odniesienia w ppm lub 0 dla powietrza standardowego</translation></message>
<message><source>Unit of angles</source>
  <translation>Jednostka kątów</translation></message>
<message><source>degrees</source>
  <translation>stopnie</translation></message>
<message><source>degrees, minutes, seconds</source>
  <translation>stopnie, minuty, sekundy</translation></message>
<message><source>seconds of arc</source>
  <translation>sekundy łuku</translation></message>
<message><source>Unit of the sigmas of angles</source>
  <translation>Jednostka sigm kątów</translation></message>
<message><source>Type of a table without a type column</source>
  <translation>Rodzaj dla tabeli bez kolumny type</translation></message>
<message><source>Turn this off if the observations are already reduced to the grid.</source>
  <translation>Wyłącz, jeśli obserwacje są już zredukowane na płaszczyznę odwzorowania.</translation></message>
<message><source>Reduce for projection, height, curvature and refraction</source>
  <translation>Redukuj ze względu na odwzorowanie, wysokość, krzywiznę i refrakcję</translation></message>
<message><source>Coefficient of refraction</source>
  <translation>Współczynnik refrakcji</translation></message>
<message><source>Geoid height, m</source>
  <translation>Odstęp geoidy, m</translation></message>
<message><source>Or a geoid grid: GeoTIFF, GTX or NTv2</source>
  <translation>Albo siatka geoidy: GeoTIFF, GTX lub NTv2</translation></message>
<message><source>Fill in exactly one of {first} and {second}.</source>
  <translation>Wypełnij dokładnie jedno z pól {first} i {second}.</translation></message>
<message><source>No reference point is selected. Select some, or leave the field empty.</source>
  <translation>Nie zaznaczono żadnego punktu odniesienia. Zaznacz je albo zostaw pole puste.</translation></message>
<message><source>Robust transformation (IWST)</source>
  <translation>Transformacja odporna (IWST)</translation></message>
<message><source>Fits the epochs onto each other so that single displaced points hardly pull on the fit, then tests each point. It is quick on very large networks. It fails when most reference points moved the same way.</source>
  <translation>Wpasowuje epoki w siebie tak, że pojedyncze przemieszczone punkty prawie nie wpływają na wpasowanie, a potem testuje każdy punkt. Jest szybka dla bardzo dużych sieci. Zawodzi, gdy większość punktów odniesienia przemieściła się w tę samą stronę.</translation></message>
<message><source>Make least</source>
  <translation>Minimalizuj</translation></message>
<message><source>the sum of all components</source>
  <translation>sumę wszystkich składowych</translation></message>
<message><source>the sum of the vectors' lengths</source>
  <translation>sumę długości wektorów</translation></message>
<message><source>Use Huber's weights</source>
  <translation>Użyj wag Hubera</translation></message>
<message><source>Level of each point's test</source>
  <translation>Poziom testu każdego punktu</translation></message>
<message><source>Leave it empty to share α among the points.</source>
  <translation>Zostaw puste, aby rozdzielić α między punkty.</translation></message>
<message><source>Print the result</source>
  <translation>Drukuj wynik</translation></message>
<message><source>Prints a result as a PDF, from any one of its layers. The first page is for the owner: the verdict, the doubts, the map over your project's visible layers, and what was not checked. If the result is in your project, the layout is added to it, and you can edit it.</source>
  <translation>Drukuje wynik jako PDF z dowolnej jego warstwy. Pierwsza strona jest dla właściciela: werdykt, wątpliwości, mapa na tle widocznych warstw projektu oraz to, czego nie sprawdzono. Jeśli wynik jest w projekcie, układ zostaje do niego dodany i można go edytować.</translation></message>
<message><source>If you choose no layer, the topmost result of the project is printed.</source>
  <translation>Jeśli nie wybierzesz warstwy, zostanie wydrukowany najwyższy wynik w projekcie.</translation></message>
<message><source>Any layer of the result</source>
  <translation>Dowolna warstwa wyniku</translation></message>
<message><source>Title</source>
  <translation>Tytuł</translation></message>
<message><source>Findings of the result, to print its doubts in full</source>
  <translation>Ustalenia wyniku, aby wydrukować jego wątpliwości w całości</translation></message>
<message><source>The layout “{name}” is ready.</source>
  <translation>Wydruk „{name}” jest gotowy.</translation></message>
<message><source>The result is printed. To keep and edit its layout, load one of its layers first.</source>
  <translation>Wynik wydrukowano. Aby zachować i edytować jego układ, wczytaj najpierw jedną z jego warstw.</translation></message>
<message><source>This result is in doubt ({codes}). Read its findings before you rely on it.</source>
  <translation>Ten wynik jest wątpliwy ({codes}). Przeczytaj jego ustalenia, zanim mu zaufasz.</translation></message>
<message><source>The result's layer of stable and displaced points was not found. Choose it.</source>
  <translation>Nie znaleziono warstwy wyniku z punktami stałymi i przemieszczonymi. Wybierz ją.</translation></message>
<message><source>Competing transformations (Msplit)</source>
  <translation>Transformacje konkurencyjne (Msplit)</translation></message>
<message><source>For networks in which most reference points may have moved (Nowel 2019). It splits them into groups that moved alike, and takes the largest group as stable. If that group fails its test, the result falls back to IWST and says so.</source>
  <translation>Dla sieci, w których mogła się przemieścić większość punktów odniesienia (Nowel 2019). Dzieli je na grupy o podobnym ruchu i największą uznaje za stabilną. Jeśli ta nie spełni testu, wynik pochodzi zastępczo z IWST, o czym informuje.</translation></message>
<message><source>Number of models q</source>
  <translation>Liczba modeli q</translation></message>
<message><source>Leave it empty to let the tests choose.</source>
  <translation>Zostaw puste, aby wybrały testy.</translation></message>
<message><source>1 is the single start of the paper.</source>
  <translation>1 to pojedynczy start z publikacji.</translation></message>
<message><source>The result fell back to IWST</source>
  <translation>Wynik pochodzi zastępczo z IWST</translation></message>
<message><source>Update all sites of a folder</source>
  <translation>Zaktualizuj wszystkie obiekty w folderze</translation></message>
<message><source>Updates every site under a folder, and gives a point for each and a page that lists the worst first. A site that fails is red, with its reason, and the others go on.</source>
  <translation>Aktualizuje każdy obiekt w folderze i daje dla każdego punkt oraz stronę, która zaczyna od najgorszych. Obiekt, który zawiedzie, jest czerwony i ma podany powód, a pozostałe są liczone dalej.</translation></message>
<message><source>Folder of sites</source>
  <translation>Folder obiektów</translation></message>
<message><source>Such as campaigns, or in/{{site}}. Leave it empty to add nothing.</source>
  <translation>Na przykład campaigns albo in/{{site}}. Zostaw puste, aby nic nie dodawać.</translation></message>
<message><source>Folder of new files, beside each site</source>
  <translation>Folder nowych plików obok każdego obiektu</translation></message>
<message><source>Number of sites</source>
  <translation>Liczba obiektów</translation></message>
<message><source>{level}: number of sites</source>
  <translation>{level}: liczba obiektów</translation></message>
<message><source>This update says something that the one before did not</source>
  <translation>Ta aktualizacja mówi coś, czego nie mówiła poprzednia</translation></message>
<message><source>The overview needs a folder of sites. Choose one.</source>
  <translation>Przegląd wymaga folderu obiektów. Wybierz go.</translation></message>
<message><source>Changes between pairs of points</source>
  <translation>Zmiany między parami punktów</translation></message>
<message><source>Gives the change of length, the differential settlement, the tilt and the angular distortion between points, with tests and limits.</source>
  <translation>Podaje zmianę długości, różnicę osiadań, przechylenie i odkształcenie kątowe między punktami, z testami i progami.</translation></message>
<message><source>Pairs: a table with from and to, or lines</source>
  <translation>Pary: tabela z from i to albo linie</translation></message>
<message><source>Leave it empty for all neighbours.</source>
  <translation>Zostaw puste, aby wziąć wszystkich sąsiadów.</translation></message>
<message><source>Limit of the change of length, mm</source>
  <translation>Próg zmiany długości, mm</translation></message>
<message><source>Limit of the differential settlement, mm</source>
  <translation>Próg różnicy osiadań, mm</translation></message>
<message><source>Limit of the angular distortion, the n of 1:n</source>
  <translation>Próg odkształcenia kątowego, n w 1:n</translation></message>
<message><source>Puts a price on each displaced point, and finds the set for which misfit and price together are least. It keeps its sensitivity in large networks, where a global test loses it.</source>
  <translation>Nakłada karę za każdy przemieszczony punkt i znajduje zbiór o najmniejszej sumie niedopasowania i kary. Zachowuje czułość w dużych sieciach, gdzie test globalny ją traci.</translation></message>
<message><source>What to measure next</source>
  <translation>Co mierzyć dalej</translation></message>
<message><source>Chooses the cheapest further sights that make a movement of the required size detectable at every point, and lists the given sights that can be spared. The network may be planned or measured.</source>
  <translation>Wybiera najtańsze dodatkowe celowe, dzięki którym ruch o wymaganej wielkości jest wykrywalny w każdym punkcie, i wymienia dane celowe, które można pominąć. Sieć może być projektowana lub pomierzona.</translation></message>
<message><source>Give the possible sights as a table. Without one, they are all those from the network's stations up to its longest sight. A movement of that size is found with the chosen power, which is half of the time by default.</source>
  <translation>Podaj możliwe celowe w tabeli. Bez niej są to wszystkie celowe ze stanowisk sieci, do długości najdłuższej z nich. Ruch tej wielkości jest wykrywany z wybraną mocą, domyślnie w połowie przypadków.</translation></message>
<message><source>Possible sights</source>
  <translation>Możliwe celowe</translation></message>
<message><source>With type, from and to, and if wanted sigma and cost.</source>
  <translation>Z kolumnami type, from i to, a w razie potrzeby sigma i cost.</translation></message>
<message><source>Or the possible stations, separated by commas</source>
  <translation>Albo możliwe stanowiska, rozdzielone przecinkami</translation></message>
<message><source>And the longest sight, m</source>
  <translation>Oraz najdłuższa celowa, m</translation></message>
<message><source>Cost of a new set-up, where a sight costs 1</source>
  <translation>Koszt nowego stanowiska, gdy celowa kosztuje 1</translation></message>
<message><source>Leave it empty for 3.</source>
  <translation>Pozostaw puste dla 3.</translation></message>
<message><source>Number of further sights</source>
  <translation>Liczba dodatkowych celowych</translation></message>
<message><source>Number of new set-ups</source>
  <translation>Liczba nowych stanowisk</translation></message>
<message><source>Number of sights that can be spared</source>
  <translation>Liczba celowych, które można pominąć</translation></message>
<message><source>Profile along an axis</source>
  <translation>Profil wzdłuż osi</translation></message>
<message><source>Splits each displacement into its parts along an axis, across it and up, and plots them by chainage and in cross-sections. On a curved axis, across is radial.</source>
  <translation>Rozkłada każde przemieszczenie na składowe wzdłuż osi, w poprzek i w górę oraz rysuje je według pikietażu i w przekrojach. Na osi zakrzywionej składowa poprzeczna jest radialna.</translation></message>
<message><source>One line. Leave it empty for the main axis of the points.</source>
  <translation>Jedna linia. Zostaw puste, aby wziąć główną oś punktów.</translation></message>
<message><source>Or the points on the axis, in order</source>
  <translation>Albo punkty na osi, po kolei</translation></message>
<message><source>Chainages of cross-sections in m, separated by semicolons</source>
  <translation>Pikietaże przekrojów w m, oddzielone średnikami</translation></message>
<message><source>Greatest distance from the axis, m</source>
  <translation>Największa odległość od osi, m</translation></message>
<message><source>Greatest distance from a cross-section, m</source>
  <translation>Największa odległość od przekroju, m</translation></message>
<message><source>“{text}” are no chainages. Write them as in “12.5; 40”.</source>
  <translation>„{text}” to nie pikietaże. Zapisz je jak w „12.5; 40”.</translation></message>
<message><source>Monitor many epochs</source>
  <translation>Monitoruj wiele epok</translation></message>
<message><source>Follows every point through a series of surveys. It finds the reference points that stayed stable throughout, and tells for each point how fast it moves now, and whether it stepped, changed its rate, settles or swings with the seasons.</source>
  <translation>Śledzi każdy punkt w serii pomiarów. Znajduje punkty odniesienia stałe przez cały czas i podaje dla każdego punktu, jak szybko porusza się teraz oraz czy doznał skoku, zmienił prędkość, osiada lub waha się z porami roku.</translation></message>
<message><source>For a job that goes on from month to month, “Create a site” is easier, and tells what is new.</source>
  <translation>Dla zlecenia trwającego z miesiąca na miesiąc „Utwórz obiekt” jest łatwiejsze i mówi, co jest nowe.</translation></message>
<message><source>Give one table of observations or coordinates with a date field, or many epoch files. Limits raise alerts, which tell “reached” from “cannot be ruled out”. Open the Temporal Controller to play the displacements.</source>
  <translation>Podaj jedną tabelę obserwacji lub współrzędnych z polem daty albo wiele plików epok. Progi wywołują alerty, które odróżniają „osiągnięty” od „nie można wykluczyć”. Otwórz kontroler czasu, aby odtworzyć przemieszczenia.</translation></message>
<message><source>Observations or coordinates of all epochs</source>
  <translation>Obserwacje lub współrzędne wszystkich epok</translation></message>
<message><source>With a field date or epoch.</source>
  <translation>Z polem date lub epoch.</translation></message>
<message><source>Or one file for each epoch</source>
  <translation>Albo po jednym pliku na epokę</translation></message>
<message><source>Or one layer for each epoch, with the date in its name</source>
  <translation>Albo jedna warstwa na epokę, z datą w nazwie</translation></message>
<message><source>Warning limit of the displacement, mm</source>
  <translation>Próg ostrzegawczy przemieszczenia, mm</translation></message>
<message><source>Alarm limit of the displacement, mm</source>
  <translation>Próg alarmowy przemieszczenia, mm</translation></message>
<message><source>Warning limit of the velocity, mm a year</source>
  <translation>Próg ostrzegawczy prędkości, mm na rok</translation></message>
<message><source>Alarm limit of the velocity, mm a year</source>
  <translation>Próg alarmowy prędkości, mm na rok</translation></message>
<message><source>Warning limit of the change since the reading before, mm</source>
  <translation>Próg ostrzegawczy zmiany od poprzedniego odczytu, mm</translation></message>
<message><source>Alarm limit of the change since the reading before, mm</source>
  <translation>Próg alarmowy zmiany od poprzedniego odczytu, mm</translation></message>
<message><source>Or that change counts within so many days</source>
  <translation>Albo ta zmiana liczy się w ciągu tylu dni</translation></message>
<message><source>Limits apply to what swings and influences leave over</source>
  <translation>Progi dotyczą tego, co pozostaje po wahaniach i wpływach</translation></message>
<message><source>These limits apply to</source>
  <translation>Te progi dotyczą</translation></message>
<message><source>Sign of a limited component</source>
  <translation>Znak ograniczanej składowej</translation></message>
<message><source>both</source>
  <translation>oba</translation></message>
<message><source>Azimuth of the axis for along and across, degrees</source>
  <translation>Azymut osi dla wzdłuż i w poprzek, stopnie</translation></message>
<message><source>Further limits</source>
  <translation>Dalsze progi</translation></message>
<message><source>One row each, with warning_mm or alarm_mm, and perhaps id, component, sign and azimuth.</source>
  <translation>Po jednym wierszu, z warning_mm lub alarm_mm oraz ewentualnie id, component, sign i azimuth.</translation></message>
<message><source>Folder that keeps the adjusted epochs for the next run</source>
  <translation>Folder przechowujący wyrównane epoki do następnego uruchomienia</translation></message>
<message><source>Field of the points: {label}</source>
  <translation>Pole punktów: {label}</translation></message>
<message><source>Dates of the files, separated by semicolons</source>
  <translation>Daty plików, oddzielone średnikami</translation></message>
<message><source>Number of epochs</source>
  <translation>Liczba epok</translation></message>
<message><source>Ids of the points in alarm</source>
  <translation>Numery punktów w alarmie</translation></message>
<message><source>Ids of the points that accelerate</source>
  <translation>Identyfikatory punktów, które przyspieszają</translation></message>
<message><source>Points that have reached an alarm limit</source>
  <translation>Punkty, które osiągnęły próg alarmowy</translation></message>
<message><source>Points that have reached a warning limit</source>
  <translation>Punkty, które osiągnęły próg ostrzegawczy</translation></message>
<message><source>Points for which an alarm cannot be ruled out</source>
  <translation>Punkty, dla których nie można wykluczyć alarmu</translation></message>
<message><source>Points for which a warning cannot be ruled out</source>
  <translation>Punkty, dla których nie można wykluczyć ostrzeżenia</translation></message>
<message><source>over it, and clearly not zero</source>
  <translation>powyżej niego i wyraźnie różna od zera</translation></message>
<message><source>significantly over it</source>
  <translation>istotnie powyżej niego</translation></message>
<message><source>A limit is reached when the value is</source>
  <translation>Próg jest osiągnięty, gdy wartość jest</translation></message>
<message><source>With date, and perhaps id, name and movement (no for a replaced prism).</source>
  <translation>Z date oraz ewentualnie id, name i movement (no dla wymienionego pryzmatu).</translation></message>
<message><source>Known events</source>
  <translation>Znane zdarzenia</translation></message>
<message><source>With date, and a column each for the water level, the temperature and so on.</source>
  <translation>Z date i osobną kolumną dla poziomu wody, temperatury i tak dalej.</translation></message>
<message><source>Influences</source>
  <translation>Wpływy</translation></message>
<message><source>Estimate the scatter and its correlation in time</source>
  <translation>Szacuj rozrzut i jego korelację w czasie</translation></message>
<message><source>day first</source>
  <translation>najpierw dzień</translation></message>
<message><source>month first</source>
  <translation>najpierw miesiąc</translation></message>
<message><source>year first</source>
  <translation>najpierw rok</translation></message>
<message><source>Order in dates such as 01/02/2024</source>
  <translation>Kolejność w datach takich jak 01/02/2024</translation></message>
<message><source>Strain and tilt in triangles</source>
  <translation>Odkształcenie i przechylenie w trójkątach</translation></message>
<message><source>Gives the principal strains, shear, dilatation, rotation and tilt of each triangle between the points, and marks those that are significant.</source>
  <translation>Podaje odkształcenia główne, ścinanie, dylatację, obrót i przechylenie każdego trójkąta między punktami i zaznacza istotne.</translation></message>
<message><source>Smallest angle of a triangle, degrees</source>
  <translation>Najmniejszy kąt trójkąta, stopnie</translation></message>
<message><source>Points to take, separated by commas</source>
  <translation>Punkty do użycia, oddzielone przecinkami</translation></message>
<message><source>Leave it empty for the object points.</source>
  <translation>Zostaw puste, aby wziąć punkty kontrolowane.</translation></message>
<message><source>Chance of a false alarm among the derived quantities</source>
  <translation>Prawdopodobieństwo fałszywego alarmu wśród wielkości pochodnych</translation></message>
<message><source>Give the epochs as for “Analyse two epochs”, which runs first. Every sigma comes from its full covariance, and its doubts hold here too.</source>
  <translation>Podaj epoki jak do analizy dwóch epok, która wykonuje się najpierw. Każda sigma pochodzi z jej pełnej kowariancji, a jej wątpliwości obowiązują także tutaj.</translation></message>
<message><source>Or a series: one table of all epochs</source>
  <translation>Albo seria: jedna tabela wszystkich epok</translation></message>
<message><source>Both two epochs and a series are given. Leave one of them empty.</source>
  <translation>Podano zarówno dwie epoki, jak i serię. Zostaw jedno z nich puste.</translation></message>
<message><source>Known events need a series. Give the epochs as one, with their dates.</source>
  <translation>Znane zdarzenia wymagają serii. Podaj epoki jako serię, z datami.</translation></message>
<message><source>Success rates by simulation</source>
  <translation>Skuteczność z symulacji</translation></message>
<message><source>Shows how often each method finds exactly the points that moved, on your own network. It moves random reference points, adds measuring noise, and runs the methods on the same draws many times.</source>
  <translation>Pokazuje na Twojej sieci, jak często każda metoda znajduje dokładnie punkty przemieszczone. Przesuwa losowe punkty odniesienia, dodaje szum pomiarowy i wielokrotnie uruchamia metody na tych samych losowaniach.</translation></message>
<message><source>Choose “Analyse two epochs”, or give flaws of field work, to judge the whole verdict on whole surveys. Each draw then takes as long as a comparison, so begin with 100.</source>
  <translation>Wybierz analizę dwóch epok lub podaj usterki pomiaru, aby ocenić cały werdykt na całych pomiarach. Każde losowanie trwa wtedy tyle co porównanie, więc zacznij od 100.</translation></message>
<message><source>The network may be planned or measured. The same seed always gives the same result.</source>
  <translation>Sieć może być projektowana lub zmierzona. To samo ziarno daje zawsze ten sam wynik.</translation></message>
<message><source>Methods</source>
  <translation>Metody</translation></message>
<message><source>Numbers of displaced points</source>
  <translation>Liczby punktów przemieszczonych</translation></message>
<message><source>A range such as 0-8 draws the number from it.</source>
  <translation>Zakres taki jak 0-8 oznacza losowanie liczby z niego.</translation></message>
<message><source>Smallest displacement</source>
  <translation>Najmniejsze przemieszczenie</translation></message>
<message><source>Largest displacement</source>
  <translation>Największe przemieszczenie</translation></message>
<message><source>Unit of the displacements</source>
  <translation>Jednostka przemieszczeń</translation></message>
<message><source>sigmas of an observation</source>
  <translation>sigmy obserwacji</translation></message>
<message><source>radii of the point's standard ellipse</source>
  <translation>promienie elipsy standardowej punktu</translation></message>
<message><source>both kinds</source>
  <translation>oba rodzaje</translation></message>
<message><source>Move neighbouring points together, as a block</source>
  <translation>Przesuwaj sąsiednie punkty wspólnie, jako blok</translation></message>
<message><source>Sigmas of the observations</source>
  <translation>Sigmy obserwacji</translation></message>
<message><source>as given</source>
  <translation>jak podano</translation></message>
<message><source>equal</source>
  <translation>równe</translation></message>
<message><source>growing with the root of the length</source>
  <translation>rosnące z pierwiastkiem długości</translation></message>
<message><source>Seed</source>
  <translation>Ziarno</translation></message>
<message><source>Flaw: true noise over the stated sigmas</source>
  <translation>Usterka: rzeczywisty szum względem podanych sigm</translation></message>
<message><source>Flaw: sigma of centring, mm</source>
  <translation>Usterka: sigma centrowania, mm</translation></message>
<message><source>Flaw: sigma of an epoch's distance scale, ppm</source>
  <translation>Usterka: sigma skali odległości epoki, ppm</translation></message>
<message><source>Flaw: sigma of an epoch's prism constant, mm</source>
  <translation>Usterka: sigma stałej pryzmatu epoki, mm</translation></message>
<message><source>Flaw: sigma of an epoch's coefficient of refraction</source>
  <translation>Usterka: sigma współczynnika refrakcji epoki</translation></message>
<message><source>Flaw: mean number of blunders in an epoch</source>
  <translation>Usterka: średnia liczba błędów grubych w epoce</translation></message>
<message><source>Flaw: size of a blunder, in sigmas</source>
  <translation>Usterka: wielkość błędu grubego, w sigmach</translation></message>
<message><source>Lowest success rate, from 0 to 1</source>
  <translation>Najniższa skuteczność, od 0 do 1</translation></message>
<message><source>“{text}” is not a number of displaced points. Write them like 0, 1, 2 or 0-8.</source>
  <translation>„{text}” nie jest liczbą punktów przemieszczonych. Zapisz je jak 0, 1, 2 lub 0-8.</translation></message>
<message><source>Surface of settlement or movement</source>
  <translation>Powierzchnia osiadania lub ruchu</translation></message>
<message><source>Interpolates the displacements to a raster with a band of sigmas, and gives its contours and the area where movement is significant. It is blank where no point is near.</source>
  <translation>Interpoluje przemieszczenia do rastra z kanałem sigm oraz podaje jego izolinie i obszar istotnego ruchu. Tam, gdzie nie ma blisko punktu, jest pusty.</translation></message>
<message><source>Size of a cell, m</source>
  <translation>Rozmiar komórki, m</translation></message>
<message><source>Greatest distance from a point, m</source>
  <translation>Największa odległość od punktu, m</translation></message>
<message><source>Area of significant movement, m²</source>
  <translation>Pole istotnego ruchu, m²</translation></message>
<message><source>Update a site</source>
  <translation>Zaktualizuj obiekt</translation></message>
<message><source>Adds a file or a folder to a site, analyses all its campaigns, and writes the client's report. Files that the site has already are passed over, so a script may give the same folder every night.</source>
  <translation>Dodaje do obiektu plik lub folder, analizuje wszystkie pomiary i zapisuje raport dla zleceniodawcy. Pliki, które obiekt już ma, są pomijane, więc skrypt może co noc podawać ten sam folder.</translation></message>
<message><source>Its outputs give the status, the counts and the news. Among the advanced parameters, whatever you fill in replaces that part of the site.</source>
  <translation>Wyniki podają stan, liczby i nowości. To, co wpiszesz w parametrach zaawansowanych, zastępuje tę część obiektu.</translation></message>
<message><source>Or a folder of files</source>
  <translation>Albo folder z plikami</translation></message>
<message><source>Date of the new file, if neither it nor its name has one</source>
  <translation>Data nowego pliku, jeśli nie ma jej w nim ani w jego nazwie</translation></message>
<message><source>Workbook</source>
  <translation>Skoroszyt</translation></message>
<message><source>Day on which the next campaign is overdue or not, if not today</source>
  <translation>Dzień oceny, czy następny pomiar jest zaległy, jeśli nie dziś</translation></message>
<message><source>Gravest level: green, amber or red</source>
  <translation>Najwyższy poziom: green, amber lub red</translation></message>
<message><source>Number of news</source>
  <translation>Liczba nowości</translation></message>
<message><source>{level}: number of points</source>
  <translation>{level}: liczba punktów</translation></message>
<message><source>{level}: ids</source>
  <translation>{level}: identyfikatory</translation></message>
<message><source>Amber and red points that are not acknowledged</source>
  <translation>Żółte i czerwone punkty bez potwierdzenia</translation></message>
<message><source>Date of the last campaign</source>
  <translation>Data ostatniego pomiaru</translation></message>
<message><source>Number of campaigns</source>
  <translation>Liczba pomiarów</translation></message>
<message><source>The next campaign is overdue</source>
  <translation>Następny pomiar jest zaległy</translation></message>
</context>
</TS>
