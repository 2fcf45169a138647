<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not checked by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context><name>GeoDef</name>
<message><source>“{value}” is no network. Read it with read_network first.</source>
  <translation>„{value}“ ist kein Netz. Lesen Sie es zuerst mit read_network.</translation></message>
<message><source>{file}: each group's sigmas were scaled to fit its residuals.</source>
  <translation>{file}: Die Sigmas jeder Gruppe wurden an ihre Verbesserungen angepasst.</translation></message>
<message><source>{file} is a plan without measured values, so it cannot be adjusted.</source>
  <translation>{file} ist eine Planung ohne Messwerte und kann daher nicht ausgeglichen werden.</translation></message>
<message><source>{file} keeps its flat model, as Gama's files and observations that are read as reduced do.</source>
  <translation>{file} behält sein ebenes Modell, wie Gama-Dateien und als reduziert gelesene Beobachtungen.</translation></message>
<message><source>{file} has no zenith angles from {ids}, so these cannot be stations that are not levelled. Correct the ids.</source>
  <translation>{file} hat keine Zenitwinkel von {ids}, daher können dies keine nicht horizontierten Standpunkte sein. Berichtigen Sie die Punktnummern.</translation></message>
<message><source>{file} has no points {ids} to take as datum points. Correct the ids.</source>
  <translation>{file} enthält die Datumspunkte {ids} nicht. Korrigieren Sie die Nummern.</translation></message>
<message><source>{file}: distances alone fit the network's mirror image as well, so east and north may be wrong. Give approximate coordinates for three points.</source>
  <translation>{file}: Strecken allein passen auch zum Spiegelbild des Netzes, daher können Ost und Nord falsch sein. Geben Sie Näherungskoordinaten für drei Punkte an.</translation></message>
<message><source>{file}: no height is given, so the heights start from zero.</source>
  <translation>{file}: Es ist keine Höhe gegeben, daher beginnen die Höhen bei null.</translation></message>
<message><source>{file}: the datum points {ids} are too few to hold the network, which has {count} open datum parameters. Choose more, or none for all.</source>
  <translation>{file}: Die Datumspunkte {ids} reichen für die {count} offenen Datumsparameter des Netzes nicht aus. Wählen Sie mehr, oder keine für alle.</translation></message>
<message><source>{file} holds a gross error of about {size:.1f} {unit}, most likely in: {labels}. Correct or delete that row, for it can feign or hide a displacement.</source>
  <translation>{file} enthält einen groben Fehler von etwa {size:.1f} {unit}, am ehesten in: {labels}. Berichtigen oder löschen Sie diese Zeile, denn sie kann eine Verschiebung vortäuschen oder verdecken.</translation></message>
<message><source>{place}: the adjustment does not converge. The {label} fits the approximate coordinates worst, by {gap:.3f} m. Check its ids, value and unit, and the coordinates of its points.</source>
  <translation>{place}: Die Ausgleichung konvergiert nicht. {label} passt mit {gap:.3f} m am schlechtesten zu den Näherungskoordinaten. Prüfen Sie Punktnummern, Wert, Einheit und die Koordinaten der Punkte.</translation></message>
<message><source>{file}: the given coordinates of {ids} lie up to {gap:.1f} m from where the observations put them, and were set aside. Check their ids and coordinates.</source>
  <translation>{file}: Die gegebenen Koordinaten von {ids} liegen bis zu {gap:.1f} m neben der Lage aus den Beobachtungen und wurden verworfen. Prüfen Sie Nummern und Koordinaten.</translation></message>
<message><source>{file}: the lengths lie in one line or plane, and were reduced to it.</source>
  <translation>{file}: Die Strecken liegen in einer Linie oder Ebene und wurden auf diese reduziert.</translation></message>
<message><source>{file}: the points {ids} are fixed but lack coordinates. Give them, or free the points.</source>
  <translation>{file}: Die Punkte {ids} sind fest, haben aber keine Koordinaten. Geben Sie diese an, oder geben Sie die Punkte frei.</translation></message>
<message><source>{file}: no observation names the points {ids}.</source>
  <translation>{file}: Keine Beobachtung nennt die Punkte {ids}.</translation></message>
<message><source>{file}: the ends of {labels} coincide in the given coordinates, which were set aside. Check their ids and coordinates.</source>
  <translation>{file}: Die Enden von {labels} fallen in den gegebenen Koordinaten zusammen; diese wurden verworfen. Prüfen Sie Punktnummern und Koordinaten.</translation></message>
<message><source>{file}: directions half a circle apart were taken for the two faces.</source>
  <translation>{file}: Um einen Halbkreis verschiedene Richtungen wurden als die beiden Lagen aufgefasst.</translation></message>
<message><source>{place}: the instrument model gives no positive sigma for the {label}. Correct the model, or give a sigma.</source>
  <translation>{place}: Das Instrumentenmodell ergibt kein positives Sigma für {label}. Korrigieren Sie das Modell, oder geben Sie ein Sigma an.</translation></message>
<message><source>{file}: nothing can be adjusted. {reason}</source>
  <translation>{file}: Nichts kann ausgeglichen werden. {reason}</translation></message>
<message><source>{file}: {reason} Observations left out: {count}.</source>
  <translation>{file}: {reason} Ausgelassene Beobachtungen: {count}.</translation></message>
<message><source>The points {ids} are not connected to the rest of the network. Add observations that tie them to it.</source>
  <translation>Die Punkte {ids} sind nicht mit dem übrigen Netz verbunden. Fügen Sie verbindende Beobachtungen hinzu.</translation></message>
<message><source>The points {ids} are not determined: the observations give them no single place. Add observations to them, or approximate coordinates.</source>
  <translation>Die Punkte {ids} sind nicht bestimmt: Die Beobachtungen ergeben keine eindeutige Lage. Fügen Sie Beobachtungen oder Näherungskoordinaten hinzu.</translation></message>
<message><source>The ends of {labels} coincide. Check their ids and coordinates.</source>
  <translation>Die Enden von {labels} fallen zusammen. Prüfen Sie Punktnummern und Koordinaten.</translation></message>
<message><source>The points {ids} are not determined: they can move without changing any observation. Add observations to them.</source>
  <translation>Die Punkte {ids} sind nicht bestimmt: Sie können sich bewegen, ohne eine Beobachtung zu ändern. Fügen Sie Beobachtungen hinzu.</translation></message>
<message><source>distance scale</source>
  <translation>Streckenmaßstab</translation></message>
<message><source>additive constant</source>
  <translation>Additionskonstante</translation></message>
<message><source>coefficient of refraction</source>
  <translation>Refraktionskoeffizient</translation></message>
<message><source>collimation error</source>
  <translation>Zielachsfehler</translation></message>
<message><source>tilt of the trunnion axis</source>
  <translation>Kippachsfehler</translation></message>
<message><source>index error</source>
  <translation>Höhenindexfehler</translation></message>
<message><source>error of a booked height</source>
  <translation>Fehler einer notierten Höhe</translation></message>
<message><source>tilt to the east</source>
  <translation>Neigung nach Osten</translation></message>
<message><source>tilt to the north</source>
  <translation>Neigung nach Norden</translation></message>
<message><source>centring east</source>
  <translation>Zentrierung Ost</translation></message>
<message><source>centring north</source>
  <translation>Zentrierung Nord</translation></message>
<message><source>instrument height</source>
  <translation>Instrumentenhöhe</translation></message>
<message><source>{file}: estimated: {sizes}.</source>
  <translation>{file}: geschätzt: {sizes}.</translation></message>
<message><source>{file}: the network cannot determine these, so they were taken as right: {names}. A scale needs fixed points or other lengths, and the others need sights that check each other.</source>
  <translation>{file}: Das Netz kann diese nicht bestimmen, daher galten sie als richtig: {names}. Ein Maßstab braucht Festpunkte oder andere Längen, die übrigen brauchen Visuren, die einander kontrollieren.</translation></message>
<message><source>{file}: the rows of each set-up and each target share errors of {centring:.2g} mm in centring and {height:.2g} mm in height.</source>
  <translation>{file}: Die Zeilen jeder Aufstellung und jedes Ziels teilen Fehler von {centring:.2g} mm in der Zentrierung und {height:.2g} mm in der Höhe.</translation></message>
<message><source>{file} has neither distances nor coordinates, so its scale is arbitrary, and no length in it is real. Give approximate coordinates for two points.</source>
  <translation>{file} hat weder Strecken noch Koordinaten, daher ist der Maßstab beliebig und keine Länge wirklich. Geben Sie Näherungskoordinaten für zwei Punkte an.</translation></message>
<message><source>{file}: the fixed points leave {count} of the datum parameters open. These were settled as in a free network.</source>
  <translation>{file}: Die Festpunkte lassen {count} der Datumsparameter offen. Diese wurden wie in einem freien Netz festgelegt.</translation></message>
<message><source>{file}: reduced for the Earth's curvature and for refraction (k = {refraction:g}), without a CRS.</source>
  <translation>{file}: wegen Erdkrümmung und Refraktion reduziert (k = {refraction:g}), ohne KBS.</translation></message>
<message><source>{file}: no reductions were applied; the observations were taken as plane Cartesian.</source>
  <translation>{file}: Es wurde nicht reduziert; die Beobachtungen gelten als eben kartesisch.</translation></message>
<message><source>{file}: reduced in {crs} for grid scale, height, arc-to-chord, meridian convergence, curvature and refraction (k = {refraction:g}), with a geoid height of {geoid:g} m.</source>
  <translation>{file}: reduziert in {crs} wegen Abbildungsmaßstab, Höhe, Richtungsreduktion, Meridiankonvergenz, Erdkrümmung und Refraktion (k = {refraction:g}), mit einer Geoidhöhe von {geoid:g} m.</translation></message>
<message><source>{file}: distances to points without a height were reduced from {height:.0f} m. Each 100 m of error in that changes the scale by 16 ppm.</source>
  <translation>{file}: Strecken zu Punkten ohne Höhe wurden aus {height:.0f} m Höhe reduziert. Je 100 m Fehler darin ändert sich der Maßstab um 16 ppm.</translation></message>
<message><source>{file}: the geoid and the deflections of the vertical are those of {grid}.</source>
  <translation>{file}: Geoid und Lotabweichungen stammen aus {grid}.</translation></message>
<message><source>{file} joins GNSS with levelling or zenith angles, and has no geoid. Their heights can disagree by centimetres in a kilometre. Give a geoid grid.</source>
  <translation>{file} verbindet GNSS mit Nivellement oder Zenitwinkeln und hat kein Geoid. Ihre Höhen können auf einem Kilometer um Zentimeter abweichen. Geben Sie ein Geoidgitter an.</translation></message>
<message><source>the angles were read as gon, but fit only as degrees. Set the angle unit to degrees.</source>
  <translation>Die Winkel wurden als Gon gelesen, passen aber nur als Grad. Stellen Sie die Winkeleinheit auf Grad.</translation></message>
<message><source>the angles were read as degrees, but fit only as gon. Set the angle unit to gon.</source>
  <translation>Die Winkel wurden als Grad gelesen, passen aber nur als Gon. Stellen Sie die Winkeleinheit auf Gon.</translation></message>
<message><source>the vertical angles were read as zenith angles, but fit only as elevations above the horizon. Give each as a right angle less its elevation.</source>
  <translation>die Vertikalwinkel wurden als Zenitwinkel gelesen, passen aber nur als Höhenwinkel über dem Horizont. Geben Sie jeden als rechten Winkel minus Höhenwinkel an.</translation></message>
<message><source>the distances were read as horizontal, but fit the point table only as slope distances. Map their column as in “slope=Distance”, or give them the type slope.</source>
  <translation>die Strecken wurden als horizontal gelesen, passen zur Punkttabelle aber nur als Schrägstrecken. Ordnen Sie ihre Spalte zu, etwa „slope=Distance“, oder geben Sie ihnen den Typ slope.</translation></message>
<message><source>the distances were read as slope distances, but fit the point table only as horizontal ones. Map their column as in “distance=SD”, or give them the type distance.</source>
  <translation>die Strecken wurden als Schrägstrecken gelesen, passen zur Punkttabelle aber nur als horizontale. Ordnen Sie ihre Spalte zu, etwa „distance=SD“, oder geben Sie ihnen den Typ distance.</translation></message>
<message><source>the height differences fit the point table only with their signs reversed. Each must be the height of “to” less that of “from”: turn the signs, or exchange these two columns.</source>
  <translation>die Höhenunterschiede passen nur mit umgekehrtem Vorzeichen zur Punkttabelle. Jeder muss die Höhe von „to“ minus die von „from“ sein: Kehren Sie die Vorzeichen um, oder vertauschen Sie die beiden Spalten.</translation></message>
<message><source>the distances fit the point table only if one of the two is in feet and the other in metres. Check the length unit and the CRS.</source>
  <translation>die Strecken passen nur zur Punkttabelle, wenn eines von beiden in Fuß und das andere in Metern ist. Prüfen Sie die Längeneinheit und das KBS.</translation></message>
<message><source>{file}: many observations miss the given coordinates by far, the {label} by {gap:.1f} m. Check the columns, the units and the point table.</source>
  <translation>{file}: Viele Beobachtungen weichen stark von den gegebenen Koordinaten ab, {label} um {gap:.1f} m. Prüfen Sie die Spalten, die Einheiten und die Punkttabelle.</translation></message>
<message><source>{file}: the distances are {ratio:.4g} times those between the given coordinates. Check the length unit and the CRS.</source>
  <translation>{file}: Die Strecken betragen das {ratio:.4g}-fache derer aus den gegebenen Koordinaten. Prüfen Sie Längeneinheit und KBS.</translation></message>
<message><source>That is the ratio of feet and metres.</source>
  <translation>Das ist das Verhältnis von Fuß zu Meter.</translation></message>
<message><source>the directions fit only the mirror image of the given coordinates. East and north are probably swapped (in surveying, x is often north): swap or map the two columns.</source>
  <translation>Die Richtungen passen nur zum Spiegelbild der Koordinaten. Vermutlich sind Ost und Nord vertauscht (in der Vermessung ist x oft Nord): Tauschen Sie die beiden Spalten, oder ordnen Sie sie zu.</translation></message>
<message><source>not testable</source>
  <translation>nicht prüfbar</translation></message>
<message><source>failed: residuals too large</source>
  <translation>nicht bestanden: Verbesserungen zu groß</translation></message>
<message><source>passed</source>
  <translation>bestanden</translation></message>
<message><source>failed: residuals too small</source>
  <translation>nicht bestanden: Verbesserungen zu klein</translation></message>
<message><source>directions at {id}</source>
  <translation>Richtungen auf {id}</translation></message>
<message><source>{file} has no redundancy, so it is not testable: an error in it would go unseen.</source>
  <translation>{file} hat keine Redundanz und ist nicht prüfbar: Ein Fehler bliebe unbemerkt.</translation></message>
<message><source>{file} fails the global model test: its residuals are {ratio:.3g} times what the sigmas promise. Look for outliers or sigmas that are too small, which both feign displacements.</source>
  <translation>{file} besteht den Globaltest nicht: Die Verbesserungen sind {ratio:.3g}-mal so groß, wie die Sigmas erwarten lassen. Suchen Sie nach Ausreißern oder zu kleinen Sigmas; beide täuschen Verschiebungen vor.</translation></message>
<message><source>{file}: the residuals are only {ratio:.2g} times what the sigmas promise. Sigmas that are too large hide small displacements.</source>
  <translation>{file}: Die Verbesserungen sind nur {ratio:.2g}-mal so groß, wie die Sigmas erwarten lassen. Zu große Sigmas verdecken kleine Verschiebungen.</translation></message>
<message><source>{file}: the residuals of the group “{group}” are about {ratio:.2g} times their sigmas. The sigmas may be in the wrong unit: the default is mm and mgon. Or the values are, as with levelling in mm.</source>
  <translation>{file}: Die Verbesserungen der Gruppe „{group}“ sind etwa {ratio:.2g}-mal so groß wie ihre Sigmas. Die Sigmas haben vielleicht die falsche Einheit: Voreingestellt sind mm und mgon. Oder die Werte, wie bei einem Nivellement in mm.</translation></message>
<message><source>{file}: suspect observations: {count}, where chance alone gives about {expected:.1f}. They were kept. Check first: {labels}.</source>
  <translation>{file}: Verdächtige Beobachtungen: {count}; der Zufall allein ergibt etwa {expected:.1f}. Sie wurden beibehalten. Prüfen Sie zuerst: {labels}.</translation></message>
<message><source>{place}: the {label} contradicts the other observations of its points, and too few are left to tell which is right. Check them all.</source>
  <translation>{place}: {label} widerspricht den anderen Beobachtungen seiner Punkte, und es bleiben zu wenige, um zu entscheiden. Prüfen Sie alle.</translation></message>
<message><source>{file}: data snooping removed the {label}, which is off by {error:+.1f} {unit}.</source>
  <translation>{file}: Data Snooping hat {label} entfernt, mit einem Fehler von {error:+.1f} {unit}.</translation></message>
<message><source>{file}: the error taken for one in the {label} could as well lie in: {others}.</source>
  <translation>{file}: Der Fehler, der {label} zugeschrieben wurde, kann ebenso liegen in: {others}.</translation></message>
<message><source>{file}: the network is too weak to be solved, or its sigmas differ by too many orders of magnitude. Check the sigmas, and sights that cross at very flat angles.</source>
  <translation>{file}: Das Netz ist zu schwach, oder seine Sigmas unterscheiden sich um zu viele Größenordnungen. Prüfen Sie die Sigmas und schleifende Schnitte.</translation></message>
<message><source>{file}: these sights are plumb, and were taken to put both ends at one place in plan: {labels}.</source>
  <translation>{file}: Diese Visuren sind lotrecht und setzen beide Enden auf dieselbe Lage: {labels}.</translation></message>
<message><source>{file}: no direction fixes the points {ids} in plan, so only their trigonometric heights were adjusted.</source>
  <translation>{file}: Keine Richtung legt die Lage der Punkte {ids} fest, daher wurden nur ihre trigonometrischen Höhen ausgeglichen.</translation></message>
<message><source>No epoch has zenith angles from {ids}, which are named as not levelled. Correct the ids.</source>
  <translation>Keine Epoche hat Zenitwinkel von {ids}, die als nicht horizontiert genannt sind. Berichtigen Sie die Punktnummern.</translation></message>
<message><source>So much is seldom chance: look for a wrong unit or more blunders.</source>
  <translation>So viel ist selten Zufall: Suchen Sie nach einer falschen Einheit oder weiteren groben Fehlern.</translation></message>
<message><source>The tests allow for that.</source>
  <translation>Die Tests berücksichtigen das.</translation></message>
<message><source>{file} was adjusted again without its fixed or weighted points.</source>
  <translation>{file} wurde ohne seine festen oder gewichteten Punkte neu ausgeglichen.</translation></message>
<message><source>No reference points are named, so what was taken for an error of scale may be an expansion of the structure. Name them.</source>
  <translation>Es sind keine Referenzpunkte genannt; der vermutete Maßstabsfehler kann daher eine Ausdehnung des Bauwerks sein. Nennen Sie sie.</translation></message>
<message><source>epoch {number}</source>
  <translation>Epoche {number}</translation></message>
<message><source>both epochs</source>
  <translation>beide Epochen</translation></message>
<message><source>The coefficient of refraction of {epoch} differs by {amount}.</source>
  <translation>Der Refraktionskoeffizient ({epoch}) weicht um {amount} ab.</translation></message>
<message><source>The zenith angles of {epoch} have an index error of {amount}.</source>
  <translation>Die Zenitwinkel von {epoch} haben einen Indexfehler von {amount}.</translation></message>
<message><source>All coordinates of {epoch} are shifted by {amount}.</source>
  <translation>Alle Koordinaten von {epoch} sind um {amount} versetzt.</translation></message>
<message><source>The distances of {epoch} are {amount} longer.</source>
  <translation>Die Strecken ({epoch}) sind um {amount} länger.</translation></message>
<message><source>The distances of {epoch} are {amount} shorter.</source>
  <translation>Die Strecken ({epoch}) sind um {amount} kürzer.</translation></message>
<message><source>It was taken out. If the reference points moved together, choose the transformation “none”.</source>
  <translation>Das wurde abgezogen. Haben sich die Referenzpunkte gemeinsam bewegt, wählen Sie die Transformation „keine“.</translation></message>
<message><source>{cause} The stable points may as well have moved apart or together by that much: the data cannot tell. Check the distance meter and the air's correction, or name three points on firm ground.</source>
  <translation>{cause} Ebenso gut können sich die stabilen Punkte um so viel auseinander oder zusammen bewegt haben: Die Daten entscheiden das nicht. Prüfen Sie den Entfernungsmesser und die meteorologische Korrektion, oder nennen Sie drei Punkte auf festem Grund.</translation></message>
<message><source>To tell, enter the temperature and the pressure, or sight a reference point as far away as these.</source>
  <translation>Zur Klärung geben Sie Temperatur und Luftdruck ein, oder zielen Sie einen ebenso fernen Referenzpunkt an.</translation></message>
<message><source>To tell, check the prism constant, or sight a reference point with the same kind of prism.</source>
  <translation>Zur Klärung prüfen Sie die Prismenkonstante, oder messen Sie einen Referenzpunkt mit demselben Prismentyp.</translation></message>
<message><source>To tell, level to one of them, or sight a reference point as far away as these.</source>
  <translation>Zur Klärung nivellieren Sie zu einem davon, oder zielen Sie einen ebenso fernen Referenzpunkt an.</translation></message>
<message><source>To tell, read the zenith angles in both faces.</source>
  <translation>Zur Klärung messen Sie die Zenitwinkel in beiden Lagen.</translation></message>
<message><source>To tell, measure more reference points in the same session.</source>
  <translation>Zur Klärung messen Sie mehr Referenzpunkte in derselben Session.</translation></message>
<message><source>The points {ids} moved together against the reference points, by {size:.1f} mm. That is too little to show at each alone.</source>
  <translation>Die Punkte {ids} haben sich gemeinsam um {size:.1f} mm gegen die Referenzpunkte bewegt. Das ist zu wenig, um sich an jedem einzeln zu zeigen.</translation></message>
<message><source>Or else this holds, which fits as well: {cause}</source>
  <translation>Oder es gilt dies, was ebenso passt: {cause}</translation></message>
<message><source>The points {ids} would count as displaced, but an error of the survey fits as well, and the reference points cannot rule it out.</source>
  <translation>Die Punkte {ids} gälten als verschoben, doch ein Fehler der Messung passt ebenso, und die Referenzpunkte können ihn nicht ausschließen.</translation></message>
<message><source>The points {ids} moved, or else this holds, which fits as well: {cause}</source>
  <translation>Die Punkte {ids} haben sich bewegt, oder es gilt dies, was ebenso passt: {cause}</translation></message>
<message><source>The zenith angles hold the Earth's curvature.</source>
  <translation>Die Zenitwinkel enthalten die Erdkrümmung.</translation></message>
<message><source>This was not allowed for, and can feign displacements. Turn its remedy on, or use “analyse”.</source>
  <translation>Das wurde nicht berücksichtigt und kann Verschiebungen vortäuschen. Schalten Sie die Abhilfe ein oder verwenden Sie „analyse“.</translation></message>
<message><source>the epochs</source>
  <translation>alle Epochen</translation></message>
<message><source>The scatter in {epochs} is {ratio:.2f} ± {sigma:.2f} times what the sigmas promise ({groups}).</source>
  <translation>Die Streuung ({epochs}) ist {ratio:.2f} ± {sigma:.2f}-mal so groß, wie die Sigmas versprechen ({groups}).</translation></message>
<message><source>Set-ups and targets are off centre by {size:.2f} ± {sigma:.2f} mm more than declared.</source>
  <translation>Aufstellungen und Ziele sind um {size:.2f} ± {sigma:.2f} mm schlechter zentriert als angegeben.</translation></message>
<message><source>Instrument and target heights scatter by {size:.2f} ± {sigma:.2f} mm more than declared.</source>
  <translation>Instrumenten- und Zielhöhen streuen um {size:.2f} ± {sigma:.2f} mm mehr als angegeben.</translation></message>
<message><source>{id} is stable, if {reference} moved</source>
  <translation>{id} ist stabil, falls sich {reference} bewegt hat</translation></message>
<message><source>Either the points {ids} moved, or the reference point {reference} did: without it they show no clear movement. Check {reference} from another station, or add a reference point near it.</source>
  <translation>Entweder haben sich die Punkte {ids} bewegt oder der Referenzpunkt {reference}: Ohne ihn zeigen sie keine klare Bewegung. Prüfen Sie {reference} von einem anderen Standpunkt, oder ergänzen Sie einen Referenzpunkt in seiner Nähe.</translation></message>
<message><source>{cause} Or else the points {ids} moved, which fits nearly as well. Measure those points again, or add reference points.</source>
  <translation>{cause} Oder die Punkte {ids} haben sich bewegt, was fast ebenso passt. Messen Sie diese Punkte erneut, oder ergänzen Sie Referenzpunkte.</translation></message>
<message><source>The displacements fit as well if all marks wander, or the sigmas are too small. Name the reference points, so that this can be told from movement.</source>
  <translation>Die Verschiebungen passen ebenso, wenn alle Vermarkungen wandern oder die Sigmas zu klein sind. Nennen Sie die Referenzpunkte, damit sich das von Bewegung unterscheiden lässt.</translation></message>
<message><source>The reference points show that marks wander by {size:.2f} ± {sigma:.2f} mm between the epochs.</source>
  <translation>Die Referenzpunkte zeigen, dass die Vermarkungen zwischen den Epochen um {size:.2f} ± {sigma:.2f} mm wandern.</translation></message>
<message><source>The reference points scatter {size:.1f} ± {sigma:.1f} times as much as their sigmas promise.</source>
  <translation>Die Referenzpunkte streuen {size:.1f} ± {sigma:.1f} Mal so stark, wie ihre Sigmas versprechen.</translation></message>
<message><source>The {label} is off by {size:+.1f} ± {sigma:.1f} {unit}, and was left out.</source>
  <translation>{label} ist um {size:+.1f} ± {sigma:.1f} {unit} falsch und wurde ausgelassen.</translation></message>
<message><source>In {file}, all distances to {id} are off by {size:+.1f} ± {sigma:.1f} mm, as with another prism.</source>
  <translation>In {file} sind alle Strecken zu {id} um {size:+.1f} ± {sigma:.1f} mm falsch, wie bei einem anderen Prisma.</translation></message>
<message><source>In {file}, the set-up on {id} is off its mark by {size:+.1f} ± {sigma:.1f} mm ({axis}).</source>
  <translation>In {file} liegt die Aufstellung auf {id} um {size:+.1f} ± {sigma:.1f} mm neben der Marke ({axis}).</translation></message>
<message><source>target height</source>
  <translation>Zielhöhe</translation></message>
<message><source>antenna height</source>
  <translation>Antennenhöhe</translation></message>
<message><source>In {file}, the {what} of {height:.3f} m on {id} is off by {size:+.1f} ± {sigma:.1f} mm.</source>
  <translation>In {file} ist die {what} von {height:.3f} m auf {id} um {size:+.1f} ± {sigma:.1f} mm falsch.</translation></message>
<message><source>In {file}, the stations lean against each other, so all were taken for not levelled.</source>
  <translation>In {file} sind die Standpunkte gegeneinander geneigt, daher gelten alle als nicht horizontiert.</translation></message>
<message><source>The coefficient of refraction differs by {size:.2f} ± {sigma:.2f} from sight to sight.</source>
  <translation>Der Refraktionskoeffizient schwankt von Visur zu Visur um {size:.2f} ± {sigma:.2f}.</translation></message>
<message><source>{cause} The displacement of {id} rests on that. Check its field notes.</source>
  <translation>{cause} Die Verschiebung von {id} beruht darauf. Prüfen Sie sein Feldbuch.</translation></message>
<message><source>{cause} That is the likeliest reason for this: {refusal}</source>
  <translation>{cause} Das ist der wahrscheinlichste Grund hierfür: {refusal}</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} und {count} weitere</translation></message>
<message><source>This Python has version {version}.</source>
  <translation>Dieses Python hat Version {version}.</translation></message>
<message><source>It is not installed.</source>
  <translation>Es ist nicht installiert.</translation></message>
<message><source>It fails to load: {error}.</source>
  <translation>Es lässt sich nicht laden: {error}.</translation></message>
<message><source>GeoDef needs the Python package {name}, version {oldest} or later.</source>
  <translation>GeoDef braucht das Python-Paket {name}, Version {oldest} oder neuer.</translation></message>
<message><source>Run “conda install -c conda-forge {name}” in this environment, then start again.</source>
  <translation>Führen Sie „conda install -c conda-forge {name}“ in dieser Umgebung aus, und starten Sie neu.</translation></message>
<message><source>Choose python3-{name} in the OSGeo4W Setup, or run “python -m pip install {name} --upgrade” in the OSGeo4W Shell. Then start QGIS again.</source>
  <translation>Wählen Sie python3-{name} im OSGeo4W-Setup, oder führen Sie „python -m pip install {name} --upgrade“ in der OSGeo4W-Shell aus. Starten Sie dann QGIS neu.</translation></message>
<message><source>Run “{python} -m pip install {name} --upgrade” in the Terminal, or install a newer QGIS. Then start QGIS again.</source>
  <translation>Führen Sie „{python} -m pip install {name} --upgrade“ im Terminal aus, oder installieren Sie ein neueres QGIS. Starten Sie dann QGIS neu.</translation></message>
<message><source>Install python3-{name} with the system's package manager, or run “python3 -m pip install {name} --upgrade”. Then start QGIS again.</source>
  <translation>Installieren Sie python3-{name} mit der Paketverwaltung des Systems, oder führen Sie „python3 -m pip install {name} --upgrade“ aus. Starten Sie dann QGIS neu.</translation></message>
<message><source>This result is in doubt: read the warnings.</source>
  <translation>Dieses Ergebnis ist zweifelhaft: Lesen Sie die Warnungen.</translation></message>
<message><source>In {count} of {total} epochs, such as this: {text}</source>
  <translation>In {count} von {total} Epochen, zum Beispiel: {text}</translation></message>
<message><source>In {count} of {total} epochs: {text}</source>
  <translation>In {count} von {total} Epochen: {text}</translation></message>
<message><source>The table of findings has {count} more of this kind.</source>
  <translation>Die Tabelle der Befunde enthält {count} weitere dieser Art.</translation></message>
<message><source>the full covariance of {order} coordinates</source>
  <translation>Die volle Kovarianz von {order} Koordinaten</translation></message>
<message><source>{place}: {job} needs about {needed:.1f} GB of memory, and this computer has {present:.1f} GB. Split the network, or use a computer with more memory.</source>
  <translation>{place}: {job} braucht etwa {needed:.1f} GB Speicher, dieser Rechner hat {present:.1f} GB. Teilen Sie das Netz, oder nutzen Sie einen Rechner mit mehr Speicher.</translation></message>
<message><source>{name} is “{value}”. Choose one of: {choices}.</source>
  <translation>{name} ist „{value}“. Wählen Sie eines von: {choices}.</translation></message>
<message><source>{name} is {value}. Give a probability between 0 and 1.</source>
  <translation>{name} ist {value}. Geben Sie eine Wahrscheinlichkeit zwischen 0 und 1 an.</translation></message>
<message><source>{name} is {value}. Give a whole number from {least}.</source>
  <translation>{name} ist {value}. Geben Sie eine ganze Zahl ab {least} an.</translation></message>
<message><source>{name} is {value}. Give zero or more.</source>
  <translation>{name} ist {value}. Geben Sie null oder mehr an.</translation></message>
<message><source>This method</source>
  <translation>Dieses Verfahren</translation></message>
<message><source>no axis in both epochs</source>
  <translation>keine Achse in beiden Epochen</translation></message>
<message><source>only in {file}</source>
  <translation>nur in {file}</translation></message>
<message><source>free station</source>
  <translation>freier Standpunkt</translation></message>
<message><source>left out</source>
  <translation>ausgelassen</translation></message>
<message><source>Not compared ({reason}): {ids}.</source>
  <translation>Nicht verglichen ({reason}): {ids}.</translation></message>
<message><source>The points {ids} were compared only on the axes that both epochs have.</source>
  <translation>Die Punkte {ids} wurden nur auf den Achsen verglichen, die beide Epochen haben.</translation></message>
<message><source>Only one coordinate changed ({axis}): {changes}. That may be a typing error. Check it in both lists.</source>
  <translation>Nur eine Koordinate hat sich geändert ({axis}): {changes}. Das kann ein Tippfehler sein. Prüfen Sie sie in beiden Listen.</translation></message>
<message><source>East</source>
  <translation>Ost</translation></message>
<message><source>North</source>
  <translation>Nord</translation></message>
<message><source>Up</source>
  <translation>Höhe</translation></message>
<message><source>Residuals are up to {ratio:.2g} times what the sigmas promise. With sigmas of that size, the points {ids} would not count as displaced. Correct the sigmas, or choose an estimated variance.</source>
  <translation>Die Residuen sind bis zu {ratio:.2g}-mal so groß, wie die Sigmas versprechen. Mit solchen Sigmas gälten die Punkte {ids} nicht als verschoben. Berichtigen Sie die Sigmas oder wählen Sie eine geschätzte Varianz.</translation></message>
<message><source>Residuals are only {ratio:.2g} times what the sigmas promise. With sigmas of that size, the points {ids} would count as displaced. Correct the sigmas, or choose an estimated variance.</source>
  <translation>Die Residuen sind nur {ratio:.2g}-mal so groß, wie die Sigmas versprechen. Mit solchen Sigmas gälten die Punkte {ids} als verschoben. Berichtigen Sie die Sigmas oder wählen Sie eine geschätzte Varianz.</translation></message>
<message><source>Suspect observations touch the displaced points {ids}, and could feign their displacement: {labels}.</source>
  <translation>Verdächtige Beobachtungen berühren die verschobenen Punkte {ids} und könnten deren Verschiebung vortäuschen: {labels}.</translation></message>
<message><source>In the second epoch, these points stand where the other one stood: {pairs}. Their ids were probably swapped. Correct them.</source>
  <translation>In der zweiten Epoche stehen diese Punkte dort, wo der andere stand: {pairs}. Ihre Nummern wurden wohl vertauscht. Berichtigen Sie sie.</translation></message>
<message><source>The points {ids} moved by up to {size:.2f} m, while most stayed within millimetres. If such a name was used again for a temporary or a new point, give it the role “station” or “ignored”.</source>
  <translation>Die Punkte {ids} haben sich um bis zu {size:.2f} m bewegt, die meisten nur um Millimeter. Wurde ein solcher Name für einen vorübergehenden oder neuen Punkt wiederverwendet, geben Sie ihm die Rolle „station“ oder „ignored“.</translation></message>
<message><source>{first} seems to be later than {second}, so every displacement points backwards in time. Give the earlier epoch first.</source>
  <translation>{first} scheint später zu liegen als {second}, daher zeigt jede Verschiebung zeitlich rückwärts. Geben Sie die frühere Epoche zuerst an.</translation></message>
<message><source>The test “{hypothesis}” is rejected (p = {chance:.1g}), although no single point is to blame.</source>
  <translation>Der Test „{hypothesis}“ wird verworfen (p = {chance:.1g}), obwohl kein einzelner Punkt schuld ist.</translation></message>
<message><source>Several points may have moved a little, or the sigmas are too small. Or it is chance: measure again.</source>
  <translation>Mehrere Punkte können sich ein wenig bewegt haben, oder die Sigmas sind zu klein. Oder es ist Zufall: Messen Sie erneut.</translation></message>
<message><source>The stable points {ids} only just hold the datum, so their stability is not testable.</source>
  <translation>Die stabilen Punkte {ids} legen gerade nur das Datum fest, daher ist ihre Stabilität nicht prüfbar.</translation></message>
<message><source>The points taken as stable fail the congruence test (p = {chance:.1g}). More of them may have moved, or the sigmas are too small. Try the penalised search, or an estimated variance.</source>
  <translation>Die als stabil angenommenen Punkte bestehen den Kongruenztest nicht (p = {chance:.1g}). Vielleicht haben sich weitere bewegt, oder die Sigmas sind zu klein. Versuchen Sie die Suche mit Strafterm oder eine geschätzte Varianz.</translation></message>
<message><source>Only the points {ids} are left as stable, and so few can agree by chance. Add reference points.</source>
  <translation>Nur die Punkte {ids} bleiben als stabil übrig, und so wenige können zufällig übereinstimmen. Fügen Sie Referenzpunkte hinzu.</translation></message>
<message><source>Ambiguous result: the points {ids} are congruent among themselves too. The data cannot say which group moved: these may be the stable ones, and the others displaced. Name the points on firm ground as reference.</source>
  <translation>Mehrdeutiges Ergebnis: Auch die Punkte {ids} sind untereinander kongruent. Die Daten können nicht sagen, welche Gruppe sich bewegt hat: Diese können die stabilen sein und die anderen verschoben. Benennen Sie die Punkte auf festem Grund als Referenz.</translation></message>
<message><source>The reference points {ids} were accepted with their group, but each fails its own test. Treat them with care.</source>
  <translation>Die Referenzpunkte {ids} wurden mit ihrer Gruppe angenommen, bestehen aber ihren eigenen Test nicht. Behandeln Sie sie mit Vorsicht.</translation></message>
<message><source>A model with {other} displaced in place of {best} fits nearly as well (Ω higher by {gap:.2f}).</source>
  <translation>Ein Modell, in dem {other} statt {best} verschoben ist, passt fast ebenso gut (Ω um {gap:.2f} höher).</translation></message>
<message><source>all points together are stable</source>
  <translation>alle Punkte zusammen sind stabil</translation></message>
<message><source>The points that pass their own tests fail the test of all together (p = {chance:.1g}). They may have moved a little each, as when a structure bends. Look for a pattern in the arrows.</source>
  <translation>Die Punkte, die ihre eigenen Tests bestehen, bestehen den gemeinsamen Test nicht (p = {chance:.1g}). Jeder kann sich ein wenig bewegt haben, etwa wenn sich ein Bauwerk biegt. Suchen Sie ein Muster in den Pfeilen.</translation></message>
<message><source>Most of the searched points moved, and the coordinates were compared as they stand. A difference of datum would look the same: choose a transformation if there may be one, and “none” if there is not.</source>
  <translation>Die meisten untersuchten Punkte haben sich bewegt, und die Koordinaten wurden unverändert verglichen. Ein Datumsunterschied sähe genauso aus: Wählen Sie eine Transformation, wenn es einen geben kann, und sonst „keine“.</translation></message>
<message><source>The data fit as well if the points {ids} stayed, and the others moved as one body that bends smoothly. Name the points on firm ground as reference.</source>
  <translation>Die Daten passen ebenso gut, wenn die Punkte {ids} geblieben sind und sich die anderen als ein Körper bewegt haben, der sich gleichmäßig biegt. Nennen Sie die Punkte auf festem Grund als Referenz.</translation></message>
<message><source>not tied to a stable point</source>
  <translation>mit keinem stabilen Punkt verbunden</translation></message>
<message><source>not observed in every direction</source>
  <translation>nicht in jeder Richtung beobachtet</translation></message>
<message><source>The observations of {ids} leave a direction open, such as along a single ray or across a line. A movement in it goes unseen, and is not part of their displacements.</source>
  <translation>Die Beobachtungen von {ids} lassen eine Richtung offen, etwa längs eines einzelnen Strahls oder quer zu einer Linie. Eine Bewegung darin bleibt unbemerkt und ist nicht Teil ihrer Verschiebungen.</translation></message>
<message><source>No observations tie the points {ids} to a stable point, so they could not be compared. Name a reference point among them, or connect them.</source>
  <translation>Keine Beobachtung verbindet die Punkte {ids} mit einem stabilen Punkt, daher konnten sie nicht verglichen werden. Nennen Sie unter ihnen einen Referenzpunkt, oder schließen Sie sie an.</translation></message>
<message><source>The displacement of {ids} could be one wrong reading that nothing checks: {labels}. Measure it again, from a second station if you can.</source>
  <translation>Die Verschiebung von {ids} könnte eine einzige falsche, unkontrollierte Ablesung sein: {labels}. Messen Sie noch einmal, möglichst von einem zweiten Standpunkt.</translation></message>
<message><source>The points {ids} rest on observations that nothing checks, so an error could feign or hide their movement.</source>
  <translation>Die Punkte {ids} beruhen auf unkontrollierten Beobachtungen, daher könnte ein Fehler ihre Bewegung vortäuschen oder verdecken.</translation></message>
<message><source>shift</source>
  <translation>Translation</translation></message>
<message><source>rotation</source>
  <translation>Drehung</translation></message>
<message><source>tilt</source>
  <translation>Neigung</translation></message>
<message><source>scale</source>
  <translation>Maßstab</translation></message>
<message><source>Nothing checks the datum's {parameter}: if one of the reference points {ids} moved in a certain direction, it would pass as stable, and the other points would seem to move. Add a reference point.</source>
  <translation>Nichts kontrolliert diesen Datumsparameter: {parameter}. Hätte sich einer der Referenzpunkte {ids} in eine bestimmte Richtung bewegt, gälte er als stabil, und die anderen Punkte schienen sich zu bewegen. Ergänzen Sie einen Referenzpunkt.</translation></message>
<message><source>In {file}, the points {ids} are up to {ratio:.0f} times less precise than in the other epoch ({axes}), so a movement there is found less easily. Look for lost observations.</source>
  <translation>In {file} sind die Punkte {ids} bis zu {ratio:.0f}-mal ungenauer als in der anderen Epoche ({axes}), daher wird eine Bewegung dort schwerer gefunden. Suchen Sie nach verlorenen Beobachtungen.</translation></message>
<message><source>At least half of the methods judge these points otherwise: {ids}.</source>
  <translation>Mindestens die Hälfte der Verfahren beurteilt diese Punkte anders: {ids}.</translation></message>
<message><source>With {count} searched points, the other methods would need the full covariance, and were skipped.</source>
  <translation>Bei {count} untersuchten Punkten bräuchten die anderen Verfahren die volle Kovarianzmatrix und wurden übersprungen.</translation></message>
<message><source>The cross-check by {method} gave no result. {cause}</source>
  <translation>Die Gegenprobe mit {method} ergab kein Ergebnis. {cause}</translation></message>
<message><source>Cross-checked with: {methods}.</source>
  <translation>Gegenprobe mit: {methods}.</translation></message>
<message><source>None of the {total} compared points moved significantly.</source>
  <translation>Keiner der {total} verglichenen Punkte hat sich signifikant bewegt.</translation></message>
<message><source>{count} of the {total} compared points moved: {ids}. The largest displacement is {size:.1f} mm, at {id}.</source>
  <translation>{count} der {total} verglichenen Punkte haben sich bewegt: {ids}. Die größte Verschiebung beträgt {size:.1f} mm, an {id}.</translation></message>
<message><source>Borderline: {ids}.</source>
  <translation>Grenzfälle: {ids}.</translation></message>
<message><source>{count} observations were left out as blunders.</source>
  <translation>{count} Beobachtungen wurden als grobe Fehler ausgelassen.</translation></message>
<message><source>The test of all points together shows further movement.</source>
  <translation>Der gemeinsame Test aller Punkte zeigt weitere Bewegung.</translation></message>
<message><source>Block {block} holds no compared point. Correct its ids or its outline.</source>
  <translation>Block {block} enthält keinen verglichenen Punkt. Korrigieren Sie seine Punktnummern oder seinen Umriss.</translation></message>
<message><source>Block {block}: the points {ids} are not compared.</source>
  <translation>Block {block}: Die Punkte {ids} werden nicht verglichen.</translation></message>
<message><source>The points {ids} lie in more than one block. Put each in one.</source>
  <translation>Die Punkte {ids} liegen in mehr als einem Block. Ordnen Sie jeden nur einem zu.</translation></message>
<message><source>Block {block}: a {motion} motion needs plan coordinates. Give them.</source>
  <translation>Block {block}: Die Bewegung „{motion}“ braucht Lagekoordinaten. Geben Sie diese an.</translation></message>
<message><source>Block {block}: its points do not determine a {motion} motion. Add points off their line, or choose a simpler motion.</source>
  <translation>Block {block}: Seine Punkte bestimmen die Bewegung „{motion}“ nicht. Fügen Sie Punkte abseits ihrer Linie hinzu, oder wählen Sie eine einfachere Bewegung.</translation></message>
<message><source>block {block} did not move</source>
  <translation>Block {block} hat sich nicht bewegt</translation></message>
<message><source>block {block} moved by a {motion} motion only</source>
  <translation>Block {block} hat nur die Bewegung „{motion}“ ausgeführt</translation></message>
<message><source>none of the blocks moved</source>
  <translation>keiner der Blöcke hat sich bewegt</translation></message>
<message><source>No congruent group was found among the points {ids}.</source>
  <translation>Unter den Punkten {ids} wurde keine kongruente Gruppe gefunden.</translation></message>
<message><source>No congruent group exists among the points {ids}.</source>
  <translation>Unter den Punkten {ids} gibt es keine kongruente Gruppe.</translation></message>
<message><source>Without stable points, no displacement can be stated. Add reference points on firm ground, or check the sigmas and the suspect observations.</source>
  <translation>Ohne stabile Punkte lässt sich keine Verschiebung angeben. Fügen Sie Referenzpunkte auf festem Grund hinzu, oder prüfen Sie die Sigmas und die verdächtigen Beobachtungen.</translation></message>
<message><source>found</source>
  <translation>gefunden</translation></message>
<message><source>Block {block} does not move by a {motion} motion alone, so its points are shown one by one.</source>
  <translation>Block {block} folgt nicht allein der Bewegung „{motion}“, daher werden seine Punkte einzeln gezeigt.</translation></message>
<message><source>{id} is stable</source>
  <translation>{id} ist stabil</translation></message>
<message><source>The line between {ids} changed by {size:.1f} mm. Two points cannot tell which of them moved, so each shows half. Another prism constant would change a measured length too. Add a third point.</source>
  <translation>Die Linie zwischen {ids} hat sich um {size:.1f} mm geändert. Zwei Punkte können nicht zeigen, welcher sich bewegt hat, daher erhält jeder die Hälfte. Auch eine andere Prismenkonstante würde eine gemessene Länge ändern. Ergänzen Sie einen dritten Punkt.</translation></message>
<message><source>Block search</source>
  <translation>Blocksuche</translation></message>
<message><source>Penalised search</source>
  <translation>Suche mit Strafterm</translation></message>
<message><source>Analyse two epochs</source>
  <translation>Zwei Epochen analysieren</translation></message>
<message><source>AICc needs more redundancy than these epochs have. Choose AIC or BIC, or another method.</source>
  <translation>AICc braucht mehr Redundanz, als diese Epochen haben. Wählen Sie AIC, BIC oder ein anderes Verfahren.</translation></message>
<message><source>The model weights are shares among the models that the search met, not among all.</source>
  <translation>Die Modellgewichte sind Anteile unter den Modellen, die die Suche antraf, nicht unter allen.</translation></message>
<message><source>The search covered {count} hypotheses of up to {most} points.</source>
  <translation>Die Suche umfasste {count} Hypothesen mit bis zu {most} Punkten.</translation></message>
<message><source>the points {ids} did not move individually</source>
  <translation>die Punkte {ids} haben sich nicht einzeln bewegt</translation></message>
<message><source>the points {ids} did not move together</source>
  <translation>die Punkte {ids} haben sich nicht gemeinsam bewegt</translation></message>
<message><source>The global test fails, but no hypothesis explains why. Try the penalised search.</source>
  <translation>Der Globaltest schlägt fehl, doch keine Hypothese erklärt das. Versuchen Sie die Suche mit Strafterm.</translation></message>
<message><source>test ratio</source>
  <translation>Testquotient</translation></message>
<message><source>The tests of the rejected levels show the best model found, which may not be the best.</source>
  <translation>Die Tests der verworfenen Stufen zeigen das beste gefundene Modell, das nicht das beste sein muss.</translation></message>
<message><source>dimension + Ω / critical value</source>
  <translation>Dimension + Ω / kritischer Wert</translation></message>
<message><source>GCT removes one point at a time, so it does not prove that no better stable group exists.</source>
  <translation>GCT entfernt jeweils einen Punkt und beweist daher nicht, dass es keine bessere stabile Gruppe gibt.</translation></message>
<message><source>the robust datum</source>
  <translation>dem robusten Datum</translation></message>
<message><source>IWST's local tests are approximate, and it is right only if most points are stable.</source>
  <translation>Die lokalen Tests von IWST sind Näherungen, und IWST stimmt nur, wenn die meisten Punkte stabil sind.</translation></message>
<message><source>{count} models are more than there are coordinates to fit. Choose fewer.</source>
  <translation>{count} Modelle sind mehr, als es Koordinaten gibt. Wählen Sie weniger.</translation></message>
<message><source>model {number}</source>
  <translation>Modell {number}</translation></message>
<message><source>The best Msplit(q) model failed its validation, so this result falls back to IWST.</source>
  <translation>Das beste Msplit(q)-Modell bestand seine Prüfung nicht, daher stammt dieses Ergebnis ersatzweise von IWST.</translation></message>
<message><source>Msplit(q) takes the largest congruent group that it finds, and does not prove it largest.</source>
  <translation>Msplit(q) nimmt die größte kongruente Gruppe, die es findet, und beweist nicht, dass sie die größte ist.</translation></message>
<message><source>With {count} models, some points still fit none of them.</source>
  <translation>Bei {count} Modellen passen manche Punkte noch zu keinem.</translation></message>
<message><source>Ω + penalty</source>
  <translation>Ω + Strafterm</translation></message>
<message><source>The covariance of the common points is singular beyond the datum. Give every coordinate a positive sigma, or choose a transformation with more parameters.</source>
  <translation>Die Kovarianz der gemeinsamen Punkte ist über das Datum hinaus singulär. Geben Sie jeder Koordinate ein positives Sigma, oder wählen Sie eine Transformation mit mehr Parametern.</translation></message>
<message><source>all reference points are stable</source>
  <translation>alle Referenzpunkte sind stabil</translation></message>
<message><source>the reference points are stable, except {ids}</source>
  <translation>die Referenzpunkte sind stabil, außer {ids}</translation></message>
<message><source>{file} (epoch {number})</source>
  <translation>{file} (Epoche {number})</translation></message>
<message><source>Its error shows as displacement: choose a transformation.</source>
  <translation>Ihr Fehler erscheint als Verschiebung: Wählen Sie eine Transformation.</translation></message>
<message><source>{source} and {target} drift apart by {drift:.1f} mm a year.</source>
  <translation>{source} und {target} driften um {drift:.1f} mm im Jahr auseinander.</translation></message>
<message><source>There is no date for {names}, so that can show as displacement. Give the date.</source>
  <translation>Für {names} fehlt das Datum, daher kann das als Verschiebung erscheinen. Geben Sie das Datum an.</translation></message>
<message><source>The epochs are compared in {target}, where a mark that stands still on its plate keeps moving. Give both in the frame of the plate, or choose a transformation.</source>
  <translation>Die Epochen werden in {target} verglichen, wo sich eine auf ihrer Platte ruhende Marke ständig bewegt. Geben Sie beide im Rahmen der Platte an, oder wählen Sie eine Transformation.</translation></message>
<message><source>Each epoch was taken over at its own date.</source>
  <translation>Jede Epoche wurde zu ihrem eigenen Datum überführt.</translation></message>
<message><source>The heights in {file} are 3.28 times those of the other epoch, so one list was read in feet and the other in metres. A GIS leaves heights as they are when it reprojects a layer. Set the unit of the heights.</source>
  <translation>Die Höhen in {file} sind 3,28-mal so groß wie die der anderen Epoche; eine Liste wurde also in Fuß und die andere in Metern gelesen. Ein GIS lässt Höhen beim Umprojizieren unverändert. Stellen Sie die Einheit der Höhen ein.</translation></message>
<message><source>The epochs do not determine {parameters}, so the transformation keeps these too.</source>
  <translation>Die Epochen bestimmen {parameters} nicht, daher behält die Transformation auch diese Parameter.</translation></message>
<message><source>The coordinates were compared as they stand, so a difference of datum between the epochs shows as displacement. If the datum may differ, choose a shift, rigid or similarity transformation.</source>
  <translation>Die Koordinaten wurden unverändert verglichen, daher erscheint ein Datumsunterschied zwischen den Epochen als Verschiebung. Wenn das Datum abweichen kann, wählen Sie eine Translation, eine starre oder eine Ähnlichkeitstransformation.</translation></message>
<message><source>Observed positions were kept, and take part in the datum.</source>
  <translation>Beobachtete Positionen wurden beibehalten und wirken am Datum mit.</translation></message>
<message><source>{second} is the mirror image of {first}. Check whether east and north are swapped in one of them, and give approximate coordinates to a network of distances.</source>
  <translation>{second} ist das Spiegelbild von {first}. Prüfen Sie, ob in einer der Epochen Ost und Nord vertauscht sind, und geben Sie einem Streckennetz Näherungskoordinaten.</translation></message>
<message><source>{placed} has a CRS and {local} has none.</source>
  <translation>{placed} hat ein KBS und {local} keines.</translation></message>
<message><source>Give both a CRS, or choose a transformation.</source>
  <translation>Geben Sie beiden ein KBS, oder wählen Sie eine Transformation.</translation></message>
<message><source>Distances without a CRS were taken as ground distances.</source>
  <translation>Strecken ohne KBS gelten als Naturstrecken.</translation></message>
<message><source>{first} and {second} have too few common points or reference points to be compared: {ids}. Check that the ids agree, and name enough reference points to hold the datum.</source>
  <translation>{first} und {second} haben zu wenige gemeinsame Punkte oder Referenzpunkte für einen Vergleich: {ids}. Prüfen Sie, ob die Nummern übereinstimmen, und benennen Sie genug Referenzpunkte für das Datum.</translation></message>
<message><source>none</source>
  <translation>keine</translation></message>
<message><source>No reference points are named, so the stable points were searched among all common points.</source>
  <translation>Es sind keine Referenzpunkte benannt, daher wurden die stabilen Punkte unter allen gemeinsamen gesucht.</translation></message>
<message><source>The reference points {ids} are in no epoch. Correct the ids.</source>
  <translation>Die Referenzpunkte {ids} kommen in keiner Epoche vor. Korrigieren Sie die Nummern.</translation></message>
<message><source>The epochs disagree on the roles of {ids}, which were taken as object points.</source>
  <translation>Die Epochen widersprechen sich in den Rollen von {ids}; diese gelten als Objektpunkte.</translation></message>
<message><source>The point table lists only {ids}, so these were taken as the reference points. Give roles to settle that.</source>
  <translation>Die Punkttabelle enthält nur {ids}, daher gelten diese als Referenzpunkte. Geben Sie Rollen an, um das festzulegen.</translation></message>
<message><source>The stations {ids} are never sighted and stand up to {gap:.2f} m from their earlier place, so they were taken for free stations. Give them a role to settle that.</source>
  <translation>Die Standpunkte {ids} werden nie angezielt und stehen bis zu {gap:.2f} m neben ihrem früheren Ort, daher galten sie als freie Standpunkte. Geben Sie ihnen eine Rolle, um das festzulegen.</translation></message>
<message><source>{names} hold the same values in every digit, so one survey was probably given twice. Check the files.</source>
  <translation>{names} enthalten in jeder Ziffer dieselben Werte; eine Messung wurde wohl doppelt angegeben. Prüfen Sie die Dateien.</translation></message>
<message><source>In {file}, the prism constant of {ids} is {after} mm, and was {before} mm. That is right only if the prism was changed too.</source>
  <translation>In {file} beträgt die Prismenkonstante von {ids} {after} mm, zuvor {before} mm. Das stimmt nur, wenn auch das Prisma gewechselt wurde.</translation></message>
<message><source>The numbered points {ids} return up to {gap:.2f} m higher or lower, so they were taken for turning points and not compared. Give a role to any that is a benchmark.</source>
  <translation>Die nummerierten Punkte {ids} kehren bis zu {gap:.2f} m höher oder tiefer wieder. Sie gelten daher als Wechselpunkte und wurden nicht verglichen. Geben Sie jedem Höhenpunkt darunter eine Rolle.</translation></message>
<message><source>The numbered points {ids} changed their height. They were compared, but may be turning points. Give them the role “object” or “station” to settle that.</source>
  <translation>Die nummerierten Punkte {ids} haben ihre Höhe geändert. Sie wurden verglichen, können aber Wechselpunkte sein. Geben Sie ihnen die Rolle „object“ oder „station“.</translation></message>
<message><source>The best model is proven. The runners-up are the best that the search met.</source>
  <translation>Das beste Modell ist bewiesen. Die nächstbesten sind die besten, die die Suche antraf.</translation></message>
<message><source>This is the best model found, and it is not proven to be the best.</source>
  <translation>Dies ist das beste gefundene Modell; dass es das beste ist, ist nicht bewiesen.</translation></message>
<message><source>No model scores more than {gap:.1f} better.</source>
  <translation>Kein Modell ist um mehr als {gap:.1f} besser.</translation></message>
<message><source>In any better one, these are displaced too: {ids}.</source>
  <translation>Auch in jedem besseren sind diese verschoben: {ids}.</translation></message>
<message><source>In any better one, these are stable too: {ids}.</source>
  <translation>Auch in jedem besseren sind diese stabil: {ids}.</translation></message>
<message><source>Raise the search effort, or name fewer reference points.</source>
  <translation>Erhöhen Sie den Suchaufwand oder nennen Sie weniger Referenzpunkte.</translation></message>
<message><source>Block {block}: the point {id} has no proportion. Give it one.</source>
  <translation>Block {block}: Der Punkt {id} hat keinen Anteil. Geben Sie einen an.</translation></message>
<message><source>power is {power}. Give a power above alpha, which is {alpha}.</source>
  <translation>Die Testgüte ist {power}. Geben Sie eine Güte über Alpha an, das {alpha} beträgt.</translation></message>
<message><source>With more than {count} points, common shifts are searched among connected sets only, so the result is not proven to be the best.</source>
  <translation>Bei mehr als {count} Punkten werden gemeinsame Verschiebungen nur unter zusammenhängenden Mengen gesucht; das Ergebnis ist daher nicht nachweislich das beste.</translation></message>
<message><source>the reference points are stable, except a common shift of {ids}</source>
  <translation>die Referenzpunkte sind stabil, bis auf eine gemeinsame Verschiebung von {ids}</translation></message>
<message><source>{id} is stable in {datum}</source>
  <translation>{id} ist stabil in {datum}</translation></message>
<message><source>checked on the reference points: {factor:.3g}, as sure as with {dof} degrees of freedom</source>
  <translation>an den Referenzpunkten geprüft: {factor:.3g}, so sicher wie mit {dof} Freiheitsgraden</translation></message>
<message><source>by group: sigmas that were too small were raised, with {dof} degrees of freedom</source>
  <translation>nach Gruppen: Zu kleine Sigmas wurden erhöht, mit {dof} Freiheitsgraden</translation></message>
<message><source>known: the sigmas count as they are given</source>
  <translation>bekannt: Die Sigmas gelten wie angegeben</translation></message>
<message><source>estimated: {factor:.3g}, from {dof} degrees of freedom</source>
  <translation>geschätzt: {factor:.3g}, aus {dof} Freiheitsgraden</translation></message>
<message><source>The variance factor cannot be estimated, because the epochs have no residuals. Choose a known variance.</source>
  <translation>Der Varianzfaktor kann nicht geschätzt werden, weil die Epochen keine Verbesserungen haben. Wählen Sie eine bekannte Varianz.</translation></message>
<message><source>Variance “auto” chose the known factor, because the epochs have no residuals.</source>
  <translation>Varianz „auto“ wählte den bekannten Faktor, weil die Epochen keine Verbesserungen haben.</translation></message>
<message><source>Variance “auto” chose the estimated factor, because {factor:.3g} differs significantly from 1.</source>
  <translation>Varianz „auto“ wählte den geschätzten Faktor, weil {factor:.3g} signifikant von 1 abweicht.</translation></message>
<message><source>Variance “auto” chose the known factor, because the estimate {factor:.3g} agrees with 1.</source>
  <translation>Varianz „auto“ wählte den bekannten Faktor, weil die Schätzung {factor:.3g} mit 1 verträglich ist.</translation></message>
<message><source>the epochs have the same variance factor</source>
  <translation>die Epochen haben denselben Varianzfaktor</translation></message>
<message><source>The variance factors differ significantly: {high:.3g} in {first} and {low:.3g} in {second}. The tests assume one factor, so check the sigmas.</source>
  <translation>Die Varianzfaktoren unterscheiden sich signifikant: {high:.3g} in {first} und {low:.3g} in {second}. Die Tests setzen einen einzigen Faktor voraus; prüfen Sie die Sigmas.</translation></message>
<message><source>{file}: the points lie far outside the area in which {crs} is used, so the reductions and the map are wrong. Set the right CRS, or none for local coordinates.</source>
  <translation>{file}: Die Punkte liegen weit außerhalb des Gebiets von {crs}, daher sind die Reduktionen und die Karte falsch. Wählen Sie das richtige KBS, oder keines für lokale Koordinaten.</translation></message>
<message><source>swapped</source>
  <translation>vertauscht</translation></message>
<message><source>negated</source>
  <translation>negiert</translation></message>
<message><source>swapped and negated</source>
  <translation>vertauscht und negiert</translation></message>
<message><source>the first negated</source>
  <translation>die erste negiert</translation></message>
<message><source>the second negated</source>
  <translation>die zweite negiert</translation></message>
<message><source>{file}: the points lie in the area of {crs} only with their plan coordinates {change}.</source>
  <translation>{file}: Die Punkte liegen nur mit geänderten Lagekoordinaten im Gebiet von {crs}: {change}.</translation></message>
<message><source>X and Y were read so.</source>
  <translation>X und Y wurden so gelesen.</translation></message>
<message><source>Correct or map the columns, or set the right CRS.</source>
  <translation>Berichtigen Sie die Spalten, ordnen Sie sie zu, oder wählen Sie das richtige KBS.</translation></message>
<message><source>{file}: there are no observations. Check that it is the right file.</source>
  <translation>{file}: Es gibt keine Beobachtungen. Prüfen Sie, ob es die richtige Datei ist.</translation></message>
<message><source>the {kind} names {count} of its {wanted} points. Add the missing one.</source>
  <translation>{kind} nennt {count} von {wanted} Punkten. Ergänzen Sie den fehlenden.</translation></message>
<message><source>the {label} runs from a point to itself. Correct one of the ids.</source>
  <translation>{label} führt von einem Punkt zu ihm selbst. Korrigieren Sie eine der Nummern.</translation></message>
<message><source>the {label} has no value. Fill it in, or delete it.</source>
  <translation>{label} hat keinen Wert. Tragen Sie ihn ein, oder löschen Sie die Beobachtung.</translation></message>
<message><source>sigma is {sigma} for the {label}. Give a positive sigma, or leave it empty to use the default.</source>
  <translation>Sigma ist {sigma} für {label}. Geben Sie ein positives Sigma an, oder lassen Sie es für die Vorgabe leer.</translation></message>
<message><source>negative</source>
  <translation>negativ</translation></message>
<message><source>out of range</source>
  <translation>außerhalb des Bereichs</translation></message>
<message><source>the {label} is not positive. Correct it, or delete it.</source>
  <translation>{label} ist nicht positiv. Korrigieren oder löschen Sie die Beobachtung.</translation></message>
<message><source>the {label} lies outside the circle. If the vertical angles were booked as elevations above the horizon, give each as a right angle less its elevation.</source>
  <translation>{label} liegt außerhalb des Kreises. Wurden die Vertikalwinkel als Höhenwinkel über dem Horizont notiert, geben Sie jeden als rechten Winkel minus Höhenwinkel an.</translation></message>
<message><source>the {label} lies outside the circle. Check the value and the angle unit.</source>
  <translation>{label} liegt außerhalb des Kreises. Prüfen Sie Wert und Winkeleinheit.</translation></message>
<message><source>{place}: a variance is zero, negative or missing. Give a positive one.</source>
  <translation>{place}: Eine Varianz ist null, negativ oder fehlt. Geben Sie eine positive an.</translation></message>
<message><source>{place}: the covariance holds a correlation of {correlation:.3g}, but correlations lie below 1. Check the order and the unit of its values.</source>
  <translation>{place}: Die Kovarianz enthält eine Korrelation von {correlation:.3g}, doch Korrelationen liegen unter 1. Prüfen Sie Reihenfolge und Einheit der Werte.</translation></message>
<message><source>{place}: the covariance is not positive definite. Check the order of its values.</source>
  <translation>{place}: Die Kovarianz ist nicht positiv definit. Prüfen Sie die Reihenfolge der Werte.</translation></message>
<message><source>The times have a zone, so all are given in UTC. Those of events count as UTC too.</source>
  <translation>Die Zeiten haben eine Zone, daher stehen alle in UTC. Auch die der Ereignisse gelten als UTC.</translation></message>
<message><source>this time has no zone while others have, and was taken as UTC. Give each its zone.</source>
  <translation>Diese Zeit hat anders als die übrigen keine Zone und wurde als UTC genommen. Geben Sie jeder ihre Zone.</translation></message>
<message><source>in “{text}” the year could stand first or last. Set the date order to year first, day first or month first, or write dates like 2024-03-31.</source>
  <translation>In „{text}“ kann das Jahr vorn oder hinten stehen. Stellen Sie die Datumsfolge auf Jahr, Tag oder Monat zuerst, oder schreiben Sie Daten wie 2024-03-31.</translation></message>
<message><source>in “{text}” either number could be the year. Set the date order to month first or year first, or write dates like 2024-03.</source>
  <translation>In „{text}“ kann jede Zahl das Jahr sein. Stellen Sie die Datumsfolge auf Monat oder Jahr zuerst, oder schreiben Sie Daten wie 2024-03.</translation></message>
<message><source>“{text}” could be a year and its month, or a decimal year. Set the date order to year first for months, or write decimal years with three decimals.</source>
  <translation>„{text}“ kann Jahr und Monat oder ein Dezimaljahr sein. Stellen Sie für Monate die Datumsfolge auf Jahr zuerst, oder schreiben Sie Dezimaljahre mit drei Stellen.</translation></message>
<message><source>“{text}” could be a month or a quarter. Write it like 2024-03 or 2024-Q3.</source>
  <translation>„{text}“ kann ein Monat oder ein Quartal sein. Schreiben Sie 2024-03 oder 2024-Q3.</translation></message>
<message><source>{place}: “{text}” is not a date. Write it like 2024-03-31.</source>
  <translation>{place}: „{text}“ ist kein Datum. Schreiben Sie es wie 2024-03-31.</translation></message>
<message><source>Dates with dots were read as day.month.year.</source>
  <translation>Daten mit Punkten wurden als Tag.Monat.Jahr gelesen.</translation></message>
<message><source>{place}: in “{text}” the day and the month could be either way round. Set the date order to day first or month first, or write dates like 2024-03-31.</source>
  <translation>{place}: In „{text}“ können Tag und Monat in beiden Reihenfolgen stehen. Stellen Sie die Reihenfolge auf Tag zuerst oder Monat zuerst, oder schreiben Sie Daten wie 2024-03-31.</translation></message>
<message><source>Years of two digits were taken to lie between 1970 and 2069.</source>
  <translation>Zweistellige Jahre wurden zwischen 1970 und 2069 angenommen.</translation></message>
<message><source>Numbers such as 45000 were taken for a spreadsheet's dates, which count days from 1900.</source>
  <translation>Zahlen wie 45000 wurden als Daten einer Tabellenkalkulation aufgefasst, die Tage ab 1900 zählt.</translation></message>
<message><source>There are {count} dates for {total} epochs. Give one for each.</source>
  <translation>Es gibt {count} Messtage für {total} Epochen. Geben Sie für jede einen an.</translation></message>
<message><source>Dates were taken from the names of the files.</source>
  <translation>Die Messtage wurden den Dateinamen entnommen.</translation></message>
<message><source>These epochs have no date, while others have: {names}. Give each its date.</source>
  <translation>Diese Epochen haben keinen Messtag, andere dagegen schon: {names}. Geben Sie jeder ihren Messtag.</translation></message>
<message><source>The epochs have no dates. They were taken in their order and one year apart from 2001, so a velocity per year is one per epoch.</source>
  <translation>Die Epochen haben keine Messtage. Sie gelten in ihrer Reihenfolge und ab 2001 je ein Jahr auseinander; eine Geschwindigkeit je Jahr ist daher eine je Epoche.</translation></message>
<message><source>this is not gama-local input with one &lt;network&gt;. Choose such a file.</source>
  <translation>Dies ist keine gama-local-Eingabe mit einem &lt;network&gt;. Wählen Sie eine solche Datei.</translation></message>
<message><source>angles is “{sense}”. Use left-handed or right-handed.</source>
  <translation>angles ist „{sense}“. Verwenden Sie left-handed oder right-handed.</translation></message>
<message><source>the points {ids} are neither fixed nor adjusted. Give them fix or adj.</source>
  <translation>Die Punkte {ids} sind weder fest noch auszugleichen. Geben Sie ihnen fix oder adj.</translation></message>
<message><source>{file}: the points {ids} are observed but never declared, so {count} observations were left out. Correct the id, or add a &lt;point&gt; with adj.</source>
  <translation>{file}: Die Punkte {ids} sind beobachtet, aber nie deklariert, daher wurden {count} Beobachtungen weggelassen. Berichtigen Sie die Nummer, oder ergänzen Sie einen &lt;point&gt; mit adj.</translation></message>
<message><source>{file}: observations left out, because they need coordinates of {ids} that have neither fix nor adj: {count}.</source>
  <translation>{file}: Ausgelassene Beobachtungen, weil sie Koordinaten von {ids} ohne fix oder adj brauchen: {count}.</translation></message>
<message><source>&lt;{tag}&gt; does not belong here. Use one of: {tags}.</source>
  <translation>&lt;{tag}&gt; gehört nicht hierher. Verwenden Sie eines von: {tags}.</translation></message>
<message><source>&lt;{tag}&gt; has no attribute “{name}”. Correct or remove it.</source>
  <translation>&lt;{tag}&gt; hat kein Attribut „{name}“. Korrigieren oder entfernen Sie es.</translation></message>
<message><source>the point has no id. Give it one.</source>
  <translation>Der Punkt hat keine Nummer. Geben Sie ihm eine.</translation></message>
<message><source>fix and adj take xy, z or xyz. Correct the point {id}.</source>
  <translation>fix und adj nehmen xy, z oder xyz. Korrigieren Sie den Punkt {id}.</translation></message>
<message><source>the point {id} has only one of its plan coordinates. Give both, or none.</source>
  <translation>Der Punkt {id} hat nur eine seiner Lagekoordinaten. Geben Sie beide oder keine an.</translation></message>
<message><source>the point {id} is given two positions. Keep one, or rename one.</source>
  <translation>Der Punkt {id} hat zwei Positionen. Behalten Sie eine, oder benennen Sie eine um.</translation></message>
<message><source>the {kind} has no standard deviation. Give it stdev, a cov-mat, or a default in &lt;points-observations&gt;.</source>
  <translation>{kind} hat keine Standardabweichung. Geben Sie stdev, eine cov-mat oder eine Vorgabe in &lt;points-observations&gt; an.</translation></message>
<message><source>cov-mat must have dim {count}, one for each observation.</source>
  <translation>cov-mat muss dim {count} haben, eine Zeile je Beobachtung.</translation></message>
<message><source>axes-xy is “{order}”. Use ne, sw, es, wn, en, nw, se or ws.</source>
  <translation>axes-xy ist „{order}“. Verwenden Sie ne, sw, es, wn, en, nw, se oder ws.</translation></message>
<message><source>cov-mat holds {count} values, which does not fit dim {order:g} and band {band:g}. Correct it.</source>
  <translation>cov-mat enthält {count} Werte, was nicht zu dim {order:g} und band {band:g} passt. Korrigieren Sie das.</translation></message>
<message><source>Gama's coordinates are metres on a grid. Choose a projected CRS, or none.</source>
  <translation>Gamas Koordinaten sind Meter in einem Gitter. Wählen Sie ein projiziertes KBS oder keines.</translation></message>
<message><source>{name} makes Gama reduce to the ellipsoid. GeoDef keeps the flat model, so long sights can give other heights.</source>
  <translation>Mit {name} reduziert Gama auf das Ellipsoid. GeoDef behält das ebene Modell, daher können lange Visuren andere Höhen ergeben.</translation></message>
<message><source>&lt;{tag}&gt; has no attribute “{name}”, so it was ignored.</source>
  <translation>&lt;{tag}&gt; hat kein Attribut „{name}“; es wurde übergangen.</translation></message>
<message><source>Write {name} if that is meant.</source>
  <translation>Schreiben Sie {name}, wenn das gemeint ist.</translation></message>
<message><source>The geoid was not used, for it needs points with a CRS, and observations that are to be reduced.</source>
  <translation>Das Geoid wurde nicht verwendet, denn es braucht Punkte mit einem KBS und Beobachtungen, die zu reduzieren sind.</translation></message>
<message><source>Both a geoid grid and one geoid height are given. Leave one of them empty.</source>
  <translation>Ein Geoidgitter und eine einzelne Geoidhöhe sind zugleich angegeben. Lassen Sie eines davon leer.</translation></message>
<message><source>{file} does not cover the network. Choose another geoid, or check the CRS.</source>
  <translation>{file} deckt das Netz nicht ab. Wählen Sie ein anderes Geoid oder prüfen Sie das KBS.</translation></message>
<message><source>{file} is no geoid grid, or is damaged. Choose a GeoTIFF, GTX or DynAdjust NTv2 geoid.</source>
  <translation>{file} ist kein Geoidgitter oder ist beschädigt. Wählen Sie ein Geoid als GeoTIFF, GTX oder DynAdjust-NTv2.</translation></message>
<message><source>{file}: the readings of the {label} in the lines {lines} differ by {gap:.1f} {unit}. They were kept apart, for the adjustment to test.</source>
  <translation>{file}: Die Ablesungen ({label}) in den Zeilen {lines} weichen um {gap:.1f} {unit} voneinander ab. Sie bleiben getrennt, damit die Ausgleichung sie prüft.</translation></message>
<message><source>the reading of the {label} lies {gap:.1f} {unit} from its fellows, and was left out.</source>
  <translation>Die Ablesung ({label}) liegt {gap:.1f} {unit} neben den übrigen und wurde weggelassen.</translation></message>
<message><source>the direction to {id} jumps, so a new set begins here.</source>
  <translation>Die Richtung nach {id} springt, daher beginnt hier ein neuer Satz.</translation></message>
<message><source>{file}: {count} sights of the kind {kind} were averaged. Their readings spread by {typical:.2f} {unit} typically, and by {largest:.2f} {unit} at {origin}-{target}.</source>
  <translation>{file}: {count} Zielungen der Art {kind} wurden gemittelt. Ihre Ablesungen streuen typisch um {typical:.2f} {unit}, und um {largest:.2f} {unit} bei {origin}-{target}.</translation></message>
<message><source>a length without any angle</source>
  <translation>eine Länge ohne jeden Winkel</translation></message>
<message><source>{file}: the word {index} is not known, and was not used.</source>
  <translation>{file}: Das Wort {index} ist unbekannt und wurde nicht verwendet.</translation></message>
<message><source>no station is named, so the measurements from here on were taken from one called {id}. If the instrument moved, put a station record (words 11 and 88) before each set-up.</source>
  <translation>Es ist kein Standpunkt genannt, daher gelten die Messungen ab hier für einen Standpunkt {id}. Wurde das Instrument umgestellt, setzen Sie vor jede Aufstellung einen Standpunktsatz (Wörter 11 und 88).</translation></message>
<message><source>{file}: word {index} of the code blocks {code} was taken for the target height.</source>
  <translation>{file}: Wort {index} der Codeblöcke {code} wurde als Zielhöhe gelesen.</translation></message>
<message><source>{file}: the code blocks in the lines {lines} were not used.</source>
  <translation>{file}: Die Codeblöcke in den Zeilen {lines} wurden nicht verwendet.</translation></message>
<message><source>If they hold target heights, give these the code 3, or export word 87.</source>
  <translation>Enthalten sie Zielhöhen, geben Sie ihnen den Code 3, oder exportieren Sie Wort 87.</translation></message>
<message><source>{file}: staff readings outside a levelling line (word 330) were not used.</source>
  <translation>{file}: Lattenablesungen außerhalb eines Zuges (Wort 330) wurden nicht verwendet.</translation></message>
<message><source>an intermediate sight has no backsight before it. Add one, or delete the line.</source>
  <translation>Vor einem Zwischenblick fehlt der Rückblick. Ergänzen Sie ihn, oder löschen Sie die Zeile.</translation></message>
<message><source>word {index} holds “{text}”, which is no number. Correct it.</source>
  <translation>Wort {index} enthält „{text}“, was keine Zahl ist. Korrigieren Sie das.</translation></message>
<message><source>word {index} has a unit that does not suit it. Export the file again.</source>
  <translation>Wort {index} hat eine unpassende Einheit. Exportieren Sie die Datei neu.</translation></message>
<message><source>“{text}” is not a GSI word, or is repeated. Correct the line.</source>
  <translation>„{text}“ ist kein GSI-Wort oder kommt doppelt vor. Korrigieren Sie die Zeile.</translation></message>
<message><source>this record doubles that of line {line}, and was left out.</source>
  <translation>Dieser Satz wiederholt den aus Zeile {line} und wurde weggelassen.</translation></message>
<message><source>a sight with an offset</source>
  <translation>eine Zielung mit Exzentrum</translation></message>
<message><source>no record before this one gives the units. Add one, such as UNITS M,D.</source>
  <translation>kein Satz vor diesem nennt die Einheiten. Fügen Sie einen ein, etwa UNITS M,D.</translation></message>
<message><source>{file} repeats its sights on {dates}, and all were taken as one epoch. Split the file.</source>
  <translation>{file} wiederholt seine Zielungen am {dates}, und alle wurden als eine Epoche genommen. Teilen Sie die Datei.</translation></message>
<message><source>no remark “{title}” before this line names a known unit. Export the file with its head.</source>
  <translation>keine Bemerkung „{title}“ vor dieser Zeile nennt eine bekannte Einheit. Exportieren Sie die Datei mit ihrem Kopf.</translation></message>
<message><source>this record is cut short or garbled, and those after it depend on it. Correct it.</source>
  <translation>dieser Datensatz ist abgeschnitten oder verstümmelt, und die folgenden hängen von ihm ab. Korrigieren Sie ihn.</translation></message>
<message><source>cut short or garbled</source>
  <translation>abgeschnitten oder verstümmelt</translation></message>
<message><source>marked as repeated or deleted</source>
  <translation>als wiederholt oder gelöscht markiert</translation></message>
<message><source>a height of the instrument or the target is empty, so such sights give no heights.</source>
  <translation>eine Instrumenten- oder Zielhöhe ist leer, daher liefern solche Visuren keine Höhen.</translation></message>
<message><source>{file}: vectors without a covariance got their vertical precision on all axes.</source>
  <translation>{file}: Vektoren ohne Kovarianz erhielten auf allen Achsen ihre vertikale Genauigkeit.</translation></message>
<message><source>the target has the name of its station; rename one</source>
  <translation>das Ziel trägt den Namen seines Standpunkts; benennen Sie eines um</translation></message>
<message><source>The prism constant was not in the distances, and was added.</source>
  <translation>Die Prismenkonstante war nicht in den Strecken enthalten und wurde addiert.</translation></message>
<message><source>The atmospheric correction of the controller was not in the distances, and was applied.</source>
  <translation>Die atmosphärische Korrektion des Feldrechners war nicht in den Strecken enthalten und wurde angebracht.</translation></message>
<message><source>the units are missing or unknown. Export the file in metres or feet.</source>
  <translation>die Einheiten fehlen oder sind unbekannt. Exportieren Sie die Datei in Metern oder Fuß.</translation></message>
<message><source>flagged by the instrument as an error</source>
  <translation>vom Instrument als Fehler markiert</translation></message>
<message><source>values to be set out, which are no measurements</source>
  <translation>Absteckwerte, die keine Messungen sind</translation></message>
<message><source>no station is named, so the measurements from here on were taken from one called {id}.</source>
  <translation>kein Standpunkt ist genannt, daher gelten die Messungen ab hier als von einem Standpunkt {id} aus gemacht.</translation></message>
<message><source>a staff reading outside a levelling line</source>
  <translation>eine Lattenablesung außerhalb eines Nivellementzugs</translation></message>
<message><source>{file}: in the lines {lines}, the instrument's own result differs from what the readings give, by up to {gap:.0f} mm. Check the heights, the prism constant and any offset there.</source>
  <translation>{file}: In den Zeilen {lines} weicht das eigene Ergebnis des Instruments um bis zu {gap:.0f} mm von dem ab, was die Ablesungen ergeben. Prüfen Sie dort die Höhen, die Prismenkonstante und etwaige Exzentren.</translation></message>
<message><source>an eccentric target without its slope distance</source>
  <translation>ein exzentrisches Ziel ohne Schrägstrecke</translation></message>
<message><source>the height of the instrument or the target is missing or impossible</source>
  <translation>die Instrumenten- oder Zielhöhe fehlt oder ist unmöglich</translation></message>
<message><source>The constants are {sizes} mm.</source>
  <translation>Die Konstanten betragen {sizes} mm.</translation></message>
<message><source>{file}: the circle's setting in the lines {lines} was taken as the direction to the backsight.</source>
  <translation>{file}: Die Kreisstellung in den Zeilen {lines} wurde als Richtung zum Anschlusspunkt genommen.</translation></message>
<message><source>{file}: its coordinates fit its sights only with east and north swapped, and were read so.</source>
  <translation>{file}: Die Koordinaten passen nur mit vertauschtem Ost und Nord zu den Zielungen und wurden so gelesen.</translation></message>
<message><source>another position of a point, whose first was taken</source>
  <translation>eine weitere Position eines Punktes, dessen erste genommen wurde</translation></message>
<message><source>{file}: its feet were taken for international feet. US survey feet are 2 ppm longer.</source>
  <translation>{file}: Fuß wurden als internationale Fuß aufgefasst. US-Vermessungsfuß sind 2 ppm länger.</translation></message>
<message><source>{file}: the targets in the lines {lines} are eccentric. Their offsets were applied, and are less precise than the sights.</source>
  <translation>{file}: Die Ziele in den Zeilen {lines} sind exzentrisch. Ihre Exzentren wurden angebracht und sind weniger genau als die Zielungen.</translation></message>
<message><source>{file} was read as {format}, and holds no measurements or points. Check the export.</source>
  <translation>{file} wurde als {format} gelesen und enthält weder Messungen noch Punkte. Prüfen Sie den Export.</translation></message>
<message><source>The instrument has put the prism constant into the distances.</source>
  <translation>Das Instrument hat die Prismenkonstante an den Strecken angebracht.</translation></message>
<message><source>The instrument has put its atmospheric correction into the distances.</source>
  <translation>Das Instrument hat seine atmosphärische Korrektion an den Strecken angebracht.</translation></message>
<message><source>{file} holds {count} surveys, of {dates}, and all were taken as one epoch. Read it as a series.</source>
  <translation>{file} enthält {count} Messungen, vom {dates}, und alle wurden als eine Epoche genommen. Lesen Sie die Datei als Zeitreihe.</translation></message>
<message><source>GNSS positions, of which only the grid coordinates are read</source>
  <translation>GNSS-Positionen, von denen nur die Gitterkoordinaten gelesen werden</translation></message>
<message><source>the file has an offset of the distance meter, which was not applied. Check that the distances hold it.</source>
  <translation>die Datei nennt einen Versatz des Distanzmessers, der nicht angebracht wurde. Prüfen Sie, ob die Strecken ihn enthalten.</translation></message>
<message><source>no record before this one gives the units. Add one, such as MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0 for metres and degrees.</source>
  <translation>kein Datensatz vor diesem nennt die Einheiten. Fügen Sie einen hinzu, etwa MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0 für Meter und Grad.</translation></message>
<message><source>derived values, or readings kept as a note</source>
  <translation>abgeleitete Werte oder als Notiz gespeicherte Ablesungen</translation></message>
<message><source>taken from a station that has no record of its own</source>
  <translation>von einem Standpunkt ohne eigenen Datensatz gemessen</translation></message>
<message><source>{file}: its records 09MC were taken as reduced from mark to mark.</source>
  <translation>{file}: Die Sätze 09MC wurden als von Marke zu Marke reduziert genommen.</translation></message>
<message><source>The distances were corrected for the recorded air, as the job asks. Delete the records 05 if they hold that already.</source>
  <translation>Die Strecken wurden für die aufgezeichnete Luft korrigiert, wie es der Auftrag verlangt. Löschen Sie die Datensätze 05, wenn das schon enthalten ist.</translation></message>
<message><source>The instrument was taken to need no correction at {temperature:g} °C and {pressure:g} hPa.</source>
  <translation>Es wurde angenommen, dass das Instrument bei {temperature:g} °C und {pressure:g} hPa keine Korrektur braucht.</translation></message>
<message><source>The prism constant of the instrument record was added to the distances. Set it to 0 there if they hold it already.</source>
  <translation>Die Prismenkonstante des Instrumentensatzes wurde zu den Strecken addiert. Setzen Sie sie dort auf 0, wenn sie schon enthalten ist.</translation></message>
<message><source>this set-up was taken for the one before, measured again.</source>
  <translation>diese Aufstellung wurde als Wiederholung der vorigen genommen.</translation></message>
<message><source>this set-up has the readings of the one before, under other ids. If it was measured again, delete one, or its height difference counts twice.</source>
  <translation>diese Aufstellung hat die Ablesungen der vorigen unter anderen Nummern. Wurde sie wiederholt, löschen Sie eine, sonst zählt ihr Höhenunterschied doppelt.</translation></message>
<message><source>the two readings of one staff name different points. Correct the ids.</source>
  <translation>Die beiden Ablesungen einer Latte nennen verschiedene Punkte. Korrigieren Sie die Nummern.</translation></message>
<message><source>staff on {id}</source>
  <translation>Latte auf {id}</translation></message>
<message><source>this set-up lacks its backsight or foresight, and was left out.</source>
  <translation>Dieser Aufstellung fehlt der Rück- oder Vorblick; sie wurde ausgelassen.</translation></message>
<message><source>records of a kind that is not read: {kind}</source>
  <translation>Datensätze einer Art, die nicht gelesen wird: {kind}</translation></message>
<message><source>{file}: the lines {lines} were left out: {reason}.</source>
  <translation>{file}: die Zeilen {lines} wurden weggelassen: {reason}.</translation></message>
<message><source>{file}: the numbers {ids} return at other heights, so they were taken for turning points and kept apart as line/number.</source>
  <translation>{file}: Die Nummern {ids} kehren in anderen Höhen wieder. Sie gelten daher als Wechselpunkte und bleiben als Linie/Nummer getrennt.</translation></message>
<message><source>{file}: {ids} may be turning points. Their heights in the other epochs will tell.</source>
  <translation>{file}: {ids} können Wechselpunkte sein. Ihre Höhen in den anderen Epochen entscheiden.</translation></message>
<message><source>this set-up runs from {id} to itself, and was left out.</source>
  <translation>Diese Aufstellung führt von {id} zu sich selbst und wurde weggelassen.</translation></message>
<message><source>the levelling starts from a point without a name. Give it one.</source>
  <translation>Das Nivellement beginnt an einem Punkt ohne Namen. Geben Sie ihm einen.</translation></message>
<message><source>{file} cannot be written ({cause}). Choose another place for it.</source>
  <translation>{file} kann nicht geschrieben werden ({cause}). Wählen Sie einen anderen Ort.</translation></message>
<message><source>{file} is open in QGIS or another program, so no output was changed. Remove its layer from the project, close the other program, or choose another name.</source>
  <translation>{file} ist in QGIS oder einem anderen Programm geöffnet, daher wurde keine Ausgabe geändert. Entfernen Sie den Layer aus dem Projekt, schließen Sie das andere Programm, oder wählen Sie einen anderen Namen.</translation></message>
<message><source>{file} was written by another run in the meantime, and was kept. Choose another file, or run again.</source>
  <translation>{file} wurde inzwischen von einem anderen Lauf geschrieben und bleibt erhalten. Wählen Sie eine andere Datei, oder starten Sie erneut.</translation></message>
<message><source>the disk is full</source>
  <translation>der Datenträger ist voll</translation></message>
<message><source>it came out incomplete; the disk may be full</source>
  <translation>sie blieb unvollständig; der Datenträger ist vielleicht voll</translation></message>
<message><source>{file} exists and is no {kind} file, so it was kept. Choose another name.</source>
  <translation>{file} existiert, ist keine {kind}-Datei und bleibt erhalten. Wählen Sie einen anderen Namen.</translation></message>
<message><source>{file} holds measurements and no stations. Give the station file as the points.</source>
  <translation>{file} enthält Messungen und keine Stationen. Geben Sie die Stationsdatei als Punkte an.</translation></message>
<message><source>{file} holds stations and no measurements. Give it as the points.</source>
  <translation>{file} enthält Stationen und keine Messungen. Geben Sie die Datei als Punkte an.</translation></message>
<message><source>{file} needs its stations, with a CRS. Give the station file as the points.</source>
  <translation>{file} braucht seine Stationen mit einem KBS. Geben Sie die Stationsdatei als Punkte an.</translation></message>
<message><source>the station {id} is not among the points. Add it, with rough coordinates.</source>
  <translation>die Station {id} fehlt unter den Punkten. Fügen Sie sie mit groben Koordinaten hinzu.</translation></message>
<message><source>marked as free, or to be ignored</source>
  <translation>als frei oder als zu übergehen markiert</translation></message>
<message><source>{file}: distances on the ellipsoid or at sea level were raised to the stations' given heights. Each 6 m of error in those is 1 ppm.</source>
  <translation>{file}: Strecken auf dem Ellipsoid oder in Meereshöhe wurden auf die gegebenen Höhen der Stationen gehoben. Je 6 m Fehler darin ergeben 1 ppm.</translation></message>
<message><source>{file}: its GNSS in {frame} cannot be brought to the frame of the points, and was taken as it stands. Transform it in DynAdjust first.</source>
  <translation>{file}: Sein GNSS in {frame} lässt sich nicht in den Rahmen der Punkte bringen und wurde unverändert genommen. Transformieren Sie es zuerst in DynAdjust.</translation></message>
<message><source>{file}: the frame {frame} is not known, and was taken for WGS 84.</source>
  <translation>{file}: Der Bezugsrahmen {frame} ist unbekannt und wurde als WGS 84 genommen.</translation></message>
<message><source>a station that is fixed on only some geocentric axes, and is free here</source>
  <translation>eine Station, die nur auf einigen geozentrischen Achsen fest ist und hier frei bleibt</translation></message>
<message><source>this line is cut short or garbled. Correct it, or fetch the file again.</source>
  <translation>diese Zeile ist abgeschnitten oder verstümmelt. Korrigieren Sie sie oder holen Sie die Datei erneut.</translation></message>
<message><source>{file}: observations without a sigma: {count}. They got it from the instrument model: {model}.</source>
  <translation>{file}: Beobachtungen ohne Sigma: {count}. Sie erhielten es aus dem Instrumentenmodell: {model}.</translation></message>
<message><source>GNSS needs points with a CRS. Choose the CRS of the coordinates.</source>
  <translation>GNSS braucht Punkte mit einem KBS. Wählen Sie das KBS der Koordinaten.</translation></message>
<message><source>other files are not taken in. Put their lines in the place of this one.</source>
  <translation>andere Dateien werden nicht eingebunden. Setzen Sie deren Zeilen an die Stelle dieser Zeile.</translation></message>
<message><source>the option .{name} was not applied. Check that it changes no reading.</source>
  <translation>die Option .{name} wurde nicht angewandt. Prüfen Sie, dass sie keine Ablesung ändert.</translation></message>
<message><source>the angle {text} has no dashes. Put .UNITS GONS or .PACKED ON before it, or choose degrees as the unit.</source>
  <translation>der Winkel {text} hat keine Bindestriche. Setzen Sie .UNITS GONS oder .PACKED ON davor oder wählen Sie Grad als Einheit.</translation></message>
<message><source>lengths are in {unit}</source>
  <translation>Längen sind in {unit}</translation></message>
<message><source>north comes before east</source>
  <translation>Nord steht vor Ost</translation></message>
<message><source>the survey is in three dimensions</source>
  <translation>die Messung ist dreidimensional</translation></message>
<message><source>distances are horizontal</source>
  <translation>Strecken sind horizontal</translation></message>
<message><source>{file} does not say so, but it was taken that: {facts}. Put .UNITS, .ORDER and .2D or .3D at its head.</source>
  <translation>{file} sagt es nicht, doch es wurde angenommen: {facts}. Setzen Sie .UNITS, .ORDER und .2D oder .3D an den Anfang.</translation></message>
<message><source>{file} holds only coordinates, as from GNSS, and no sights. Read it as points, with a sigma.</source>
  <translation>{file} enthält nur Koordinaten, etwa aus GNSS, und keine Zielungen. Lesen Sie die Datei als Punkte mit einem Sigma.</translation></message>
<message><source>data frame</source>
  <translation>Dataframe</translation></message>
<message><source>{file} holds adjusted coordinates and no observations. Use it as an epoch.</source>
  <translation>{file} enthält ausgeglichene Koordinaten und keine Beobachtungen. Verwenden Sie die Datei als Epoche.</translation></message>
<message><source>{file} has its own model of the Earth, so the geoid was not used.</source>
  <translation>{file} hat ein eigenes Erdmodell, daher wurde das Geoid nicht verwendet.</translation></message>
<message><source>{file} holds its own points, so the point layer gave only roles, blocks and limits.</source>
  <translation>{file} enthält eigene Punkte; der Punktlayer lieferte nur Rollen, Blöcke und Grenzwerte.</translation></message>
<message><source>{file} holds observations and no adjusted coordinates. Adjust it.</source>
  <translation>{file} enthält Beobachtungen und keine ausgeglichenen Koordinaten. Gleichen Sie sie aus.</translation></message>
<message><source>The default sigma is {value}. Give a positive one.</source>
  <translation>Das Vorgabe-Sigma ist {value}. Geben Sie ein positives an.</translation></message>
<message><source>The correlations between the points are missing, and were taken as zero. The tests are only as right as that is.</source>
  <translation>Die Korrelationen zwischen den Punkten fehlen und wurden als null angenommen. Die Tests stimmen nur so weit wie diese Annahme.</translation></message>
<message><source>{file} has north before east, but each point's rows of the matrix were read as east, north, up. Put both in that order.</source>
  <translation>{file} hat Nord vor Ost, aber die Zeilen jedes Punkts in der Matrix wurden als Ost, Nord, Höhe gelesen. Bringen Sie beide in diese Reihenfolge.</translation></message>
<message><source>{file}: the sigmas are about {size:.2g} mm, so they are probably metres. Set the unit of the sigmas to metres, or add [m] or [mm] to their titles.</source>
  <translation>{file}: Die Sigmas betragen etwa {size:.2g} mm, sind also wohl Meter. Stellen Sie die Einheit der Sigmas auf Meter, oder ergänzen Sie ihre Titel um [m] oder [mm].</translation></message>
<message><source>{file}: the sigmas look wrong for their unit, which is {unit}.</source>
  <translation>{file}: Die Sigmas scheinen nicht zu ihrer Einheit {unit} zu passen.</translation></message>
<message><source>{file}: the points {ids} have no height, while the others have, so they could sink unseen. Fill it in.</source>
  <translation>{file}: Die Punkte {ids} haben anders als die übrigen keine Höhe und könnten unbemerkt sinken. Tragen Sie sie ein.</translation></message>
<message><source>the point {id} lacks coordinates or their sigmas. Fill them in, or give a default sigma.</source>
  <translation>Dem Punkt {id} fehlen Koordinaten oder deren Sigmas. Tragen Sie sie ein, oder geben Sie ein Vorgabe-Sigma an.</translation></message>
<message><source>{file}: coordinates without a sigma are not compared: {axes} of {ids}.</source>
  <translation>{file}: Koordinaten ohne Sigma werden nicht verglichen: {axes} von {ids}.</translation></message>
<message><source>{place}: “{text}” is not a number. Correct it.</source>
  <translation>{place}: „{text}“ ist keine Zahl. Korrigieren Sie das.</translation></message>
<message><source>{file}: the rows form neither a square matrix nor a triangle. Write one row a line.</source>
  <translation>{file}: Die Zeilen bilden weder eine quadratische Matrix noch ein Dreieck. Schreiben Sie eine Matrixzeile je Zeile.</translation></message>
<message><source>{place}: the matrix is not symmetric. Correct it.</source>
  <translation>{place}: Die Matrix ist nicht symmetrisch. Korrigieren Sie sie.</translation></message>
<message><source>{file}: the matrix has {order} rows, and the points have {count} coordinates. It needs a row for each, point by point in the order of the table.</source>
  <translation>{file}: Die Matrix hat {order} Zeilen, die Punkte haben {count} Koordinaten. Sie braucht für jede eine Zeile, Punkt für Punkt in der Reihenfolge der Tabelle.</translation></message>
<message><source>{file}: the matrix is that of a free network with {count} open datum parameters.</source>
  <translation>{file}: Die Matrix gehört zu einem freien Netz mit {count} offenen Datumsparametern.</translation></message>
<message><source>{file} is a table of EGMS, with many dates. Read it as a series.</source>
  <translation>{file} ist eine Tabelle des EGMS mit vielen Daten. Lesen Sie sie als Zeitreihe.</translation></message>
<message><source>{file} holds movement to the east, without north. Choose the vertical table, _U.</source>
  <translation>{file} enthält Bewegung nach Osten ohne Nord. Wählen Sie die vertikale Tabelle _U.</translation></message>
<message><source>{file}: the column {title} stands among the dates, but is no date. Give it a title such as 20210315.</source>
  <translation>{file}: Die Spalte {title} steht zwischen den Daten, ist aber kein Datum. Geben Sie ihr einen Titel wie 20210315.</translation></message>
<message><source>{file} holds movement along the satellite's line of sight, which is shown as a change of height. For true heights, choose the vertical table, _U.</source>
  <translation>{file} enthält Bewegung entlang der Blickrichtung des Satelliten, die als Höhenänderung gezeigt wird. Wählen Sie für wahre Höhen die vertikale Tabelle _U.</translation></message>
<message><source>{file} was read as vertical movement from EGMS, in mm. It has none in plan.</source>
  <translation>{file} wurde als vertikale Bewegung des EGMS in mm gelesen. Eine Lagebewegung ist nicht enthalten.</translation></message>
<message><source>{file} is not an epoch file of GeoDef. Make one by adjusting a network.</source>
  <translation>{file} ist keine Epochendatei von GeoDef. Erzeugen Sie eine, indem Sie ein Netz ausgleichen.</translation></message>
<message><source>{file} has format version {version}, and this GeoDef reads up to version {known}. Update GeoDef.</source>
  <translation>{file} hat die Formatversion {version}, dieses GeoDef liest bis Version {known}. Aktualisieren Sie GeoDef.</translation></message>
<message><source>{file}: the epoch file is damaged. Restore it, or adjust the network again.</source>
  <translation>{file}: Die Epochendatei ist beschädigt. Stellen Sie sie wieder her, oder gleichen Sie das Netz neu aus.</translation></message>
<message><source>{file}: Gama held {ids} fixed, so their stability is assumed and cannot be tested. Use Gama's input file to test it.</source>
  <translation>{file}: Gama hielt {ids} fest; ihre Stabilität wird daher vorausgesetzt und ist nicht prüfbar. Verwenden Sie zum Prüfen Gamas Eingabedatei.</translation></message>
<message><source>{file}: the datum defect of {count} is unusual. Choose the transformation yourself.</source>
  <translation>{file}: Der Datumsdefekt {count} ist ungewöhnlich. Wählen Sie die Transformation selbst.</translation></message>
<message><source>&lt;{tag}&gt; is missing. Write the result again with gama-local --xml.</source>
  <translation>&lt;{tag}&gt; fehlt. Schreiben Sie das Ergebnis mit gama-local --xml neu.</translation></message>
<message><source>{file} holds no result, for gama-local failed: {reason}. Correct its input, and run it again.</source>
  <translation>{file} enthält kein Ergebnis, denn gama-local ist gescheitert: {reason}. Berichtigen Sie seine Eingabe, und starten Sie es erneut.</translation></message>
<message><source>line {number}</source>
  <translation>Zeile {number}</translation></message>
<message><source>the adjusted points are missing, or an id is repeated. Write the result again.</source>
  <translation>Die ausgeglichenen Punkte fehlen, oder eine Nummer ist doppelt. Schreiben Sie das Ergebnis neu.</translation></message>
<message><source>a variance is zero or negative. Adjust with sigma-act="apriori", and write the result again.</source>
  <translation>Eine Varianz ist null oder negativ. Gleichen Sie mit sigma-act="apriori" aus, und schreiben Sie das Ergebnis neu.</translation></message>
<message><source>{file}: the covariance holds only a band, so correlations are missing and the tests are approximate. Run gama-local with --cov-band -1.</source>
  <translation>{file}: Die Kovarianz enthält nur ein Band; Korrelationen fehlen, und die Tests sind Näherungen. Starten Sie gama-local mit --cov-band -1.</translation></message>
<message><source>cov-mat has fewer rows than there are coordinates. Write the result again.</source>
  <translation>cov-mat hat weniger Zeilen, als es Koordinaten gibt. Schreiben Sie das Ergebnis neu.</translation></message>
<message><source>A GeoTIFF needs GDAL's Python package. Install it, or run this in QGIS.</source>
  <translation>Ein GeoTIFF braucht das Python-Paket von GDAL. Installieren Sie es, oder führen Sie dies in QGIS aus.</translation></message>
<message><source>{file}, rows {lines}: the point {id} has positions {gap:.0f} mm apart, far more than their sigmas allow. Check the antenna heights. Keep one, or rename one.</source>
  <translation>{file}, Zeilen {lines}: Der Punkt {id} hat Lagen, die {gap:.0f} mm auseinanderliegen, weit mehr, als ihre Sigmas erlauben. Prüfen Sie die Antennenhöhen. Behalten Sie eine, oder benennen Sie eine um.</translation></message>
<message><source>{file}: the points {ids} have several rows, which were averaged.</source>
  <translation>{file}: Die Punkte {ids} haben mehrere Zeilen, die gemittelt wurden.</translation></message>
<message><source>{file} is no file of RTKLIB's positions, as the others are. Leave it out.</source>
  <translation>{file} ist anders als die übrigen keine Positionsdatei von RTKLIB. Lassen Sie sie weg.</translation></message>
<message><source>{file} names no point, so it was called {id}.</source>
  <translation>{file} nennt keinen Punkt, daher wurde er {id} genannt.</translation></message>
<message><source>{file}: the positions are of different kinds. Write them all alike.</source>
  <translation>{file}: Die Positionen sind von verschiedener Art. Schreiben Sie alle gleich.</translation></message>
<message><source>{file}: the base has different coordinates, and each position shifts with its own: {places}.</source>
  <translation>{file}: Die Basis hat verschiedene Koordinaten, und jede Position verschiebt sich mit der ihren: {places}.</translation></message>
<message><source>{file} holds no fixed, float or PPP solution. Process it again.</source>
  <translation>{file} enthält keine Fix-, Float- oder PPP-Lösung. Werten Sie erneut aus.</translation></message>
<message><source>solutions of a lower quality</source>
  <translation>Lösungen geringerer Güte</translation></message>
<message><source>{file} holds only float solutions, which can be off by decimetres.</source>
  <translation>{file} enthält nur Float-Lösungen, die um Dezimeter falsch sein können.</translation></message>
<message><source>the block {title} has no end, so the file is cut short. Fetch it again.</source>
  <translation>der Block {title} hat kein Ende, die Datei ist also abgeschnitten. Holen Sie sie erneut.</translation></message>
<message><source>{file}: the stations {ids} have several solutions, and the last was taken.</source>
  <translation>{file}: die Stationen {ids} haben mehrere Lösungen, die letzte wurde genommen.</translation></message>
<message><source>{file} lacks the stations {ids}.</source>
  <translation>In {file} fehlen die Stationen {ids}.</translation></message>
<message><source>It has: {ids}.</source>
  <translation>Enthalten sind: {ids}.</translation></message>
<message><source>{file} (SINEX): its stations lie more than 1,000 km from their centre. Choose the stations of one region, such as these: {ids}.</source>
  <translation>{file} (SINEX): die Stationen liegen mehr als 1.000 km von ihrer Mitte entfernt. Wählen Sie die Stationen einer Region, etwa diese: {ids}.</translation></message>
<message><source>{file}: {count} of its {total} stations were taken.</source>
  <translation>{file}: {count} der {total} Stationen wurden genommen.</translation></message>
<message><source>{file}: the stations {ids} were brought to {date} by their velocities.</source>
  <translation>{file}: Die Stationen {ids} wurden mit ihren Geschwindigkeiten auf den {date} gebracht.</translation></message>
<message><source>{file}: most stations refer to {date}, but not these: {others}. Their drift between the two shows as movement. Give a solution of one epoch, or with velocities.</source>
  <translation>{file}: Die meisten Stationen beziehen sich auf den {date}, diese aber nicht: {others}. Ihre Drift dazwischen erscheint als Bewegung. Geben Sie eine Lösung einer Epoche oder mit Geschwindigkeiten an.</translation></message>
<message><source>{file}: the stations {ids} were held fixed, so their stability is assumed.</source>
  <translation>{file}: Die Stationen {ids} wurden festgehalten, ihre Stabilität ist also angenommen.</translation></message>
<message><source>{file} (SINEX) holds no estimated positions. Choose a file with a solution.</source>
  <translation>{file} (SINEX) enthält keine geschätzten Positionen. Wählen Sie eine Datei mit einer Lösung.</translation></message>
<message><source>The list of files is empty. Give a tenv3 file for each station.</source>
  <translation>Die Dateiliste ist leer. Geben Sie für jede Station eine tenv3-Datei an.</translation></message>
<message><source>this is no line of a tenv3 file. Correct or delete it.</source>
  <translation>Dies ist keine Zeile einer tenv3-Datei. Berichtigen oder löschen Sie sie.</translation></message>
<message><source>the reference meridian changes here, so the eastings do not compare. Split the file.</source>
  <translation>hier wechselt der Bezugsmeridian, daher sind die Ostwerte nicht vergleichbar. Teilen Sie die Datei.</translation></message>
<message><source>{file}: the lines {lines} are cut short, and were left out.</source>
  <translation>{file}: Die Zeilen {lines} sind abgeschnitten und wurden weggelassen.</translation></message>
<message><source>{file} holds one survey. Give one file for each epoch.</source>
  <translation>{file} enthält eine Messung. Geben Sie für jede Epoche eine Datei an.</translation></message>
<message><source>{file}: this folder holds no surveys. Choose another.</source>
  <translation>{file}: Dieser Ordner enthält keine Messungen. Wählen Sie einen anderen.</translation></message>
<message><source>{file} holds one survey, or its sights have no times. Give one file for each epoch, or export the times.</source>
  <translation>{file} enthält eine einzige Messung, oder die Zielungen haben keine Zeiten. Geben Sie je Epoche eine Datei an, oder exportieren Sie die Zeiten.</translation></message>
<message><source>{file}: without a CRS, dx, dy and dz were taken for east, north and up. Geocentric baselines need points with a CRS.</source>
  <translation>{file}: Ohne KBS gelten dx, dy und dz als Ost, Nord und Höhe. Geozentrische Basislinien brauchen Punkte mit einem KBS.</translation></message>
<message><source>The table has {ids}.</source>
  <translation>Die Tabelle enthält {ids}.</translation></message>
<message><source>the point {id} is not in {file}. Correct the id, or add the point; its coordinates may be empty.</source>
  <translation>Der Punkt {id} steht nicht in {file}. Korrigieren Sie die Nummer, oder ergänzen Sie den Punkt; seine Koordinaten dürfen leer sein.</translation></message>
<message><source>{file}: these points are not in {points}, and were placed from the observations: {ids}.</source>
  <translation>{file}: Diese Punkte stehen nicht in {points} und wurden aus den Beobachtungen berechnet: {ids}.</translation></message>
<message><source>the point {id} is fixed but lacks coordinates. Give them, or free it.</source>
  <translation>Der Punkt {id} ist fest, hat aber keine Koordinaten. Geben Sie diese an, oder geben Sie ihn frei.</translation></message>
<message><source>the point {id} is weighted but has no sigma. Give it one.</source>
  <translation>Der Punkt {id} ist gewichtet, hat aber kein Sigma. Geben Sie eines an.</translation></message>
<message><source>{file}: each row is there twice in every digit, so it was delivered again. The copies were left out.</source>
  <translation>{file}: Jede Zeile steht ziffergleich zweimal da, wurde also erneut geliefert. Die Kopien wurden weggelassen.</translation></message>
<message><source>{file}: these dates have no reading, and were left out: {labels}.</source>
  <translation>{file}: Diese Daten haben keine Ablesung und wurden weggelassen: {labels}.</translation></message>
<message><source>{file}: its rows have times, but no date. Add a column “date”, or put the date into the file's name, like 2024-03-31.</source>
  <translation>{file}: Die Zeilen haben Uhrzeiten, aber kein Datum. Fügen Sie eine Spalte „date“ hinzu, oder schreiben Sie das Datum in den Dateinamen, etwa 2024-03-31.</translation></message>
<message><source>{file}: the time goes back from {earlier} to {later}, as when summer time ends, so those epochs may have changed places. Give the times in UTC, or with their zone.</source>
  <translation>{file}: Die Zeit springt von {earlier} auf {later} zurück, wie am Ende der Sommerzeit, daher können diese Epochen vertauscht sein. Geben Sie die Zeiten in UTC oder mit ihrer Zone an.</translation></message>
<message><source>{file}: {count} times were grouped into {rounds} rounds.</source>
  <translation>{file}: {count} Zeitpunkte wurden zu {rounds} Runden zusammengefasst.</translation></message>
<message><source>the epoch {label} has no date, while others have. Give it one.</source>
  <translation>Die Epoche {label} hat anders als die übrigen kein Datum. Geben Sie ihr eines.</translation></message>
<message><source>The epochs {labels} overlap in time. If their column does not name the epochs, map the date column as “epoch”.</source>
  <translation>Die Epochen {labels} überschneiden sich zeitlich. Benennt ihre Spalte nicht die Epochen, ordnen Sie die Datumsspalte als „epoch“ zu.</translation></message>
<message><source>{file}: the epochs were taken in this order: {labels}.</source>
  <translation>{file}: Die Epochen wurden in dieser Reihenfolge genommen: {labels}.</translation></message>
<message><source>so large a table</source>
  <translation>Eine so große Tabelle</translation></message>
<message><source>{place}: the row has {count} cells and the header has {columns}. Look for a missing cell, or for a decimal comma or a name that needs quotes.</source>
  <translation>{place}: Die Zeile hat {count} Zellen, die Kopfzeile {columns}. Suchen Sie nach einer fehlenden Zelle, oder nach einem Dezimalkomma oder Namen, der Anführungszeichen braucht.</translation></message>
<message><source>{place}: a quotation mark is not closed. Close or remove it.</source>
  <translation>{place}: Ein Anführungszeichen ist nicht geschlossen. Schließen oder entfernen Sie es.</translation></message>
<message><source>{file}: the file is empty. Choose a file with data.</source>
  <translation>{file}: Die Datei ist leer. Wählen Sie eine Datei mit Daten.</translation></message>
<message><source>{place}: no header with known column names was found. Add one, such as “id,east,north,up” or “type,from,to,value,sigma”, or map the columns by number, as in “id=1, east=2”.</source>
  <translation>{place}: Keine Kopfzeile mit bekannten Spaltennamen gefunden. Fügen Sie eine hinzu, etwa „id,east,north,up“ oder „type,from,to,value,sigma“, oder ordnen Sie die Spalten nach Nummer zu, wie in „id=1, east=2“.</translation></message>
<message><source>{file} has no sheet “{sheet}” with data. Choose one of: {sheets}.</source>
  <translation>{file} hat kein Blatt „{sheet}“ mit Daten. Wählen Sie eines von: {sheets}.</translation></message>
<message><source>{file}: the sheets {sheets} were not read. To choose one, write {file}|layername={sheet}.</source>
  <translation>{file}: Die Blätter {sheets} wurden nicht gelesen. Um eines zu wählen, schreiben Sie {file}|layername={sheet}.</translation></message>
<message><source>{file}: workbooks need openpyxl. Install it (pip install openpyxl), or save the sheet as CSV.</source>
  <translation>{file}: Arbeitsmappen brauchen openpyxl. Installieren Sie es (pip install openpyxl), oder speichern Sie das Blatt als CSV.</translation></message>
<message><source>{file}: this workbook cannot be read. Save it again as .xlsx or CSV.</source>
  <translation>{file}: Diese Arbeitsmappe ist nicht lesbar. Speichern Sie sie erneut als .xlsx oder CSV.</translation></message>
<message><source>{file}: the columns {titles} were not read as gauges. Give them as influences if they matter.</source>
  <translation>{file}: Die Spalten {titles} wurden nicht als Messstellen gelesen. Geben Sie sie als Einflüsse an, wenn sie wichtig sind.</translation></message>
<message><source>{file}: any of the columns {titles} could be the reading. Map one as “up”.</source>
  <translation>{file}: Jede der Spalten {titles} könnte die Ablesung sein. Ordnen Sie eine als „up“ zu.</translation></message>
<message><source>{file}: the column “{title}” has no unit. Add it to the title, as in [mm].</source>
  <translation>{file}: Die Spalte „{title}“ hat keine Einheit. Ergänzen Sie sie im Titel, etwa [mm].</translation></message>
<message><source>{file}: the column “{title}” was read as a height.</source>
  <translation>{file}: Die Spalte „{title}“ wurde als Höhe gelesen.</translation></message>
<message><source>{file}: the columns {titles} name different units than the others. Give all the same, or ignore them.</source>
  <translation>{file}: Die Spalten {titles} nennen andere Einheiten als die übrigen. Geben Sie allen dieselbe, oder ignorieren Sie sie.</translation></message>
<message><source>{file}: each column of numbers was read as the heights of one point.</source>
  <translation>{file}: Jede Spalte mit Zahlen wurde als die Höhen eines Punkts gelesen.</translation></message>
<message><source>{file}: all values start at zero, so they are changes, and may be millimetres. Set the unit of the points' heights, or add it to the titles, as in [mm].</source>
  <translation>{file}: Alle Werte beginnen bei null, sind also Änderungen und vielleicht Millimeter. Stellen Sie die Einheit der Punkthöhen ein, oder ergänzen Sie die Titel, wie in [mm].</translation></message>
<message><source>“{column}” is empty. Fill it in, or delete the row.</source>
  <translation>„{column}“ ist leer. Füllen Sie das Feld aus, oder löschen Sie die Zeile.</translation></message>
<message><source>this reading has no backsight before it. Add one, or delete the row.</source>
  <translation>Vor dieser Ablesung steht kein Rückblick. Ergänzen Sie einen, oder löschen Sie die Zeile.</translation></message>
<message><source>{file}: the rows {lines} hold totals, and were left out.</source>
  <translation>{file}: Die Zeilen {lines} enthalten Summen und wurden weggelassen.</translation></message>
<message><source>{file}: empty cells of “{column}” repeat the cell above.</source>
  <translation>{file}: Leere Zellen von „{column}“ wiederholen die Zelle darüber.</translation></message>
<message><source>{place}: “{text}” under “{column}” is no angle in degrees, minutes and seconds. Correct it.</source>
  <translation>{place}: „{text}“ unter „{column}“ ist kein Winkel in Grad, Minuten und Sekunden. Berichtigen Sie ihn.</translation></message>
<message><source>{file}: the columns of the dates name different units. Give all the same.</source>
  <translation>{file}: Die Spalten der Daten nennen verschiedene Einheiten. Geben Sie allen dieselbe.</translation></message>
<message><source>{file}: two columns have the date {date}. Correct one.</source>
  <translation>{file}: Zwei Spalten haben das Datum {date}. Berichtigen Sie eine.</translation></message>
<message><source>{file}: the numbers under {columns} were left out, since the title is no date. Correct it, or pass the column over with “unused={number}”.</source>
  <translation>{file}: Die Zahlen unter {columns} wurden ausgelassen, weil der Titel kein Datum ist. Berichtigen Sie ihn, oder übergehen Sie die Spalte mit „unused={number}“.</translation></message>
<message><source>{file}: each column with a date was read as one epoch of: {titles}.</source>
  <translation>{file}: Jede Spalte mit einem Datum wurde als eine Epoche gelesen, mit: {titles}.</translation></message>
<message><source>{file}: the columns {columns} could each be “{key}”. Rename one, or map the right one.</source>
  <translation>{file}: Jede der Spalten {columns} könnte „{key}“ sein. Benennen Sie eine um, oder ordnen Sie die richtige zu.</translation></message>
<message><source>{file}: there is no column “{wanted}” to use as “{key}”. Map one of these: {columns}. To map one file alone, put its name and a colon first.</source>
  <translation>{file}: Es gibt keine Spalte „{wanted}“ für „{key}“. Ordnen Sie eine von diesen zu: {columns}. Für nur eine Datei stellen Sie ihren Namen und einen Doppelpunkt voran.</translation></message>
<message><source>{file}: the column “{key}” is missing. Add it, or map one of these to it: {columns}.</source>
  <translation>{file}: Die Spalte „{key}“ fehlt. Ergänzen Sie sie, oder ordnen Sie ihr eine von diesen zu: {columns}.</translation></message>
<message><source>{file}: columns read: {pairs}.</source>
  <translation>{file}: Gelesene Spalten: {pairs}.</translation></message>
<message><source>{file}: columns not used: {columns}.</source>
  <translation>{file}: Nicht verwendete Spalten: {columns}.</translation></message>
<message><source>“{text}” in the column “{column}” is not a usable number. Correct it.</source>
  <translation>„{text}“ in der Spalte „{column}“ ist keine brauchbare Zahl. Korrigieren Sie das.</translation></message>
<message><source>“{text}” in the column “{column}” may be a decimal or a thousand, as other cells use another decimal mark. Use one decimal mark, and no thousands separator.</source>
  <translation>„{text}“ in der Spalte „{column}“ kann eine Dezimalzahl oder ein Tausender sein, da andere Zellen ein anderes Dezimalzeichen haben. Verwenden Sie ein einziges Dezimalzeichen und keine Tausendertrennung.</translation></message>
<message><source>Column mapping: “{key}” is not understood. Write meaning=column, as in “id=Name, east=2”.</source>
  <translation>Spaltenzuordnung: „{key}“ ist unverständlich. Schreiben Sie Bedeutung=Spalte, wie in „id=Name, east=2“.</translation></message>
<message><source>the temperature, pressure or humidity is missing or impossible. Give °C, hPa and per cent, or pass them over with “unused={title}”.</source>
  <translation>Temperatur, Druck oder Feuchte fehlt oder ist unmöglich. Geben Sie °C, hPa und Prozent an, oder übergehen Sie sie mit „unused={title}“.</translation></message>
<message><source>{file}: the distances were corrected for the air by {least:+.1f} to {most:+.1f} ppm, at {wavelength:g} nm. If the instrument has done that, pass the air over with “unused={title}”.</source>
  <translation>{file}: die Strecken wurden bei {wavelength:g} nm um {least:+.1f} bis {most:+.1f} ppm atmosphärisch korrigiert. Hat das Instrument das schon getan, übergehen Sie die Luft mit „unused={title}“.</translation></message>
<message><source>{file}: prism constants of {sizes} mm were added to the distances. If they hold them already, pass them over with “unused={title}”. If they are metres, add [m] to the title.</source>
  <translation>{file}: Prismenkonstanten von {sizes} mm wurden zu den Strecken addiert. Sind sie schon enthalten, übergehen Sie sie mit „unused={title}“. Sind es Meter, ergänzen Sie den Titel um [m].</translation></message>
<message><source>{file}: the column “type” is missing, and the values do not show what was observed. Add it, name the value column after the kind (dh, distance), or choose the observation type.</source>
  <translation>{file}: Die Spalte „type“ fehlt, und die Werte zeigen nicht, was beobachtet wurde. Ergänzen Sie sie, benennen Sie die Wertespalte nach der Art (dh, distance), oder wählen Sie die Beobachtungsart.</translation></message>
<message><source>{file} has no column “type”. Its values fit {kind}, and were read so.</source>
  <translation>{file} hat keine Spalte „type“. Die Werte passen zu {kind} und wurden so gelesen.</translation></message>
<message><source>{file}: heights were taken for metres, which fits the observations.</source>
  <translation>{file}: Höhen wurden als Meter aufgefasst, was zu den Beobachtungen passt.</translation></message>
<message><source>{file}: heights were taken to be in the unit of the CRS.</source>
  <translation>{file}: Höhen wurden in der Einheit des KBS angenommen.</translation></message>
<message><source>{file}: the height differences were read as metres, but {crs} is in feet. If they are feet, each movement comes out 3.28 times too large. Set the length unit, or the unit of the heights.</source>
  <translation>{file}: Die Höhenunterschiede wurden als Meter gelesen, aber {crs} ist in Fuß. Sind es Fuß, wird jede Bewegung 3,28-mal zu groß. Stellen Sie die Längeneinheit oder die Einheit der Höhen ein.</translation></message>
<message><source>{file}: one sigma column cannot serve {columns}. Give each its own, such as sigma_direction.</source>
  <translation>{file}: Eine Sigma-Spalte kann nicht für {columns} gelten. Geben Sie jeder eine eigene, etwa sigma_direction.</translation></message>
<message><source>{file}: its column “{column}” holds {labels}, and all rows were taken as one epoch. Filter the table if they are not.</source>
  <translation>{file}: Die Spalte „{column}“ enthält {labels}, und alle Zeilen gelten als eine Epoche. Filtern Sie die Tabelle, falls das nicht stimmt.</translation></message>
<message><source>the type “{text}” is unknown. Use one of: {choices}.</source>
  <translation>Die Art „{text}“ ist unbekannt. Verwenden Sie eine von: {choices}.</translation></message>
<message><source>face is “{text}”. Use 1 or 2.</source>
  <translation>face ist „{text}“. Verwenden Sie 1 oder 2.</translation></message>
<message><source>“{text}” is not in degrees, minutes and seconds, as this table's angles are. Write it like 12-34-56.7, or choose another angle unit.</source>
  <translation>„{text}“ steht nicht in Grad, Minuten und Sekunden wie die Winkel dieser Tabelle. Schreiben Sie es wie 12-34-56.7, oder wählen Sie eine andere Winkeleinheit.</translation></message>
<message><source>{file}: angles are in degrees, so their sigmas were taken for seconds.</source>
  <translation>{file}: Die Winkel stehen in Grad, daher gelten ihre Sigmas als Sekunden.</translation></message>
<message><source>the length of the line is not positive. Correct it, or give a sigma.</source>
  <translation>Die Länge der Linie ist nicht positiv. Korrigieren Sie sie, oder geben Sie ein Sigma an.</translation></message>
<message><source>{file}: levelling lines with neither sigma nor length were taken as 1 km long.</source>
  <translation>{file}: Nivellementlinien ohne Sigma und Länge wurden als 1 km lang angenommen.</translation></message>
<message><source>{file}: some levelling lines are shorter than 2 m. If lengths are in kilometres, call the column length_km.</source>
  <translation>{file}: Manche Nivellementlinien sind kürzer als 2 m. Falls die Längen in Kilometern stehen, nennen Sie die Spalte length_km.</translation></message>
<message><source>the {kind} lacks components. A baseline needs de, dn, du or dx, dy, dz; a position needs east, north, up.</source>
  <translation>{kind} fehlen Komponenten. Eine Basislinie braucht de, dn, du oder dx, dy, dz; eine Position braucht east, north, up.</translation></message>
<message><source>the rows of a cluster need one correlation, and each its sigma. Give them.</source>
  <translation>Die Zeilen eines Clusters brauchen eine gemeinsame Korrelation und je ein Sigma. Geben Sie diese an.</translation></message>
<message><source>{file} has no column for {missing}, and its numbers under {columns} were not used. Map the column, as in “{key}={title}”, or pass it over with “unused={title}”.</source>
  <translation>{file} hat keine Spalte für {missing}, und die Zahlen unter {columns} wurden nicht verwendet. Ordnen Sie die Spalte zu, wie in „{key}={title}“, oder übergehen Sie sie mit „unused={title}“.</translation></message>
<message><source>{file}: “{column}” is empty in the rows {lines}, and was taken for zero. Fill it in, with 0 if that is right.</source>
  <translation>{file}: „{column}“ ist in den Zeilen {lines} leer und gilt als null. Füllen Sie es aus, mit 0, wenn das stimmt.</translation></message>
<message><source>{file}: these rows repeat others in every digit: {pairs}. Delete them, unless they were measured again.</source>
  <translation>{file}: Diese Zeilen wiederholen andere in jeder Ziffer: {pairs}. Löschen Sie sie, wenn sie nicht erneut gemessen wurden.</translation></message>
<message><source>{file}: the height differences reach {size:.0f} m, so they are probably millimetres. Set the length unit to mm, or add [mm] to the column's title.</source>
  <translation>{file}: Die Höhenunterschiede erreichen {size:.0f} m, sind also wohl Millimeter. Stellen Sie die Längeneinheit auf mm, oder ergänzen Sie den Spaltentitel um [mm].</translation></message>
<message><source>If they are metres, add [m].</source>
  <translation>Sind es Meter, ergänzen Sie [m].</translation></message>
<message><source>{file}: the points {ids} have no values, and were taken for lost.</source>
  <translation>{file}: Die Punkte {ids} haben keine Werte und gelten als verloren.</translation></message>
<message><source>both a covariance and a correlation are given. Keep one of them.</source>
  <translation>Sowohl eine Kovarianz als auch eine Korrelation ist angegeben. Behalten Sie eine davon.</translation></message>
<message><source>fixed is “{text}”. Use one of: {choices}.</source>
  <translation>fixed ist „{text}“. Verwenden Sie eines von: {choices}.</translation></message>
<message><source>{file}: longitudes and latitudes need a CRS. Choose one.</source>
  <translation>{file}: Längen und Breiten brauchen ein KBS. Wählen Sie eines.</translation></message>
<message><source>{file}: there are no points. Check the file, its filter and its selection.</source>
  <translation>{file}: Es gibt keine Punkte. Prüfen Sie Datei, Filter und Auswahl.</translation></message>
<message><source>{file} has no CRS, and its points lie at the Earth's radius from the origin, so they were read as geocentric. Choose a CRS to settle that.</source>
  <translation>{file} hat kein KBS, und seine Punkte liegen einen Erdradius vom Ursprung entfernt, daher wurden sie als geozentrisch gelesen. Wählen Sie ein KBS, um das festzulegen.</translation></message>
<message><source>{file}: x was taken for east and y for north, as in a GIS.</source>
  <translation>{file}: x gilt als Ost und y als Nord, wie in einem GIS.</translation></message>
<message><source>the point {id} lies far from all others. Look for a wrong or missing digit.</source>
  <translation>der Punkt {id} liegt weit von allen anderen. Suchen Sie nach einer falschen oder fehlenden Ziffer.</translation></message>
<message><source>{file}: the coordinate columns differ from the geometry, which was used.</source>
  <translation>{file}: Die Koordinatenspalten weichen von der Geometrie ab; verwendet wurde die Geometrie.</translation></message>
<message><source>the role “{role}” is unknown. Use reference, object, station or ignored, or leave it empty.</source>
  <translation>Die Rolle „{role}“ ist unbekannt. Verwenden Sie reference, object, station oder ignored, oder lassen Sie sie leer.</translation></message>
<message><source>{file}: the coordinates 0, 0 of {ids} were taken for unknown.</source>
  <translation>{file}: Die Koordinaten 0, 0 von {ids} galten als unbekannt.</translation></message>
<message><source>the point {id} has another position or role in row {line}. Keep one, or rename one.</source>
  <translation>Der Punkt {id} hat in Zeile {line} eine andere Position oder Rolle. Behalten Sie einen, oder benennen Sie einen um.</translation></message>
<message><source>{file}: these roles were not applied, because the ids are spelt otherwise there: {pairs}. Spell them alike.</source>
  <translation>{file}: Diese Rollen wurden nicht angewandt, weil die Nummern dort anders geschrieben sind: {pairs}. Schreiben Sie sie gleich.</translation></message>
<message><source>the earlier ids of {id} run in a circle. Correct them.</source>
  <translation>Die früheren Nummern von {id} laufen im Kreis. Berichtigen Sie sie.</translation></message>
<message><source>{file} holds the points {ids}, which the point table calls one and the same. Remove the link, or correct the ids.</source>
  <translation>{file} enthält die Punkte {ids}, die laut Punkttabelle ein und derselbe sind. Entfernen Sie die Verknüpfung oder berichtigen Sie die Nummern.</translation></message>
<message><source>{file}: renamed: {pairs}.</source>
  <translation>{file}: umbenannt: {pairs}.</translation></message>
<message><source>{file}: the file is larger than the limit of {limit} MB. Split it, or check that it is the right file.</source>
  <translation>{file}: Die Datei überschreitet die Grenze von {limit} MB. Teilen Sie sie, oder prüfen Sie, ob es die richtige ist.</translation></message>
<message><source>{file}: the file cannot be read ({cause}). Check its path.</source>
  <translation>{file}: Die Datei kann nicht gelesen werden ({cause}). Prüfen Sie den Pfad.</translation></message>
<message><source>{file}: this is not a text file. Save it as CSV, or open it as a layer in QGIS.</source>
  <translation>{file}: Dies ist keine Textdatei. Speichern Sie sie als CSV, oder öffnen Sie sie in QGIS als Layer.</translation></message>
<message><source>{file}: the file is not text in {encoding}. Save it as UTF-8.</source>
  <translation>{file}: Die Datei ist kein Text in {encoding}. Speichern Sie sie als UTF-8.</translation></message>
<message><source>{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, name its encoding.</source>
  <translation>{file} ist nicht UTF-8 und wurde als Windows-{page} gelesen. Sehen Namen falsch aus, geben Sie die Kodierung an.</translation></message>
<message><source>{file}: there are more than {limit} rows, which is the limit. Split it.</source>
  <translation>{file}: Die Grenze von {limit} Zeilen ist überschritten. Teilen Sie die Datei.</translation></message>
<message><source>{file} is in the format {format}, which GeoDef does not read. Export it as one of these: {instead}.</source>
  <translation>{file} hat das Format {format}, das GeoDef nicht liest. Exportieren Sie in eines von diesen: {instead}.</translation></message>
<message><source>{name} is “{text}”, which is not a number with a decimal point. Correct it.</source>
  <translation>{name} ist „{text}“, also keine Zahl mit Dezimalpunkt. Korrigieren Sie das.</translation></message>
<message><source>elements are nested more than {limit} deep. Check the file.</source>
  <translation>Elemente sind tiefer als {limit} verschachtelt. Prüfen Sie die Datei.</translation></message>
<message><source>XML entities are not accepted. Write their values out.</source>
  <translation>XML-Entitäten werden nicht angenommen. Schreiben Sie ihre Werte aus.</translation></message>
<message><source>this is not well-formed XML ({cause}). Correct it.</source>
  <translation>Dies ist kein wohlgeformtes XML ({cause}). Korrigieren Sie das.</translation></message>
<message><source>“{value}” is neither a network nor an epoch. Read it first.</source>
  <translation>„{value}“ ist weder ein Netz noch eine Epoche. Lesen Sie es zuerst ein.</translation></message>
<message><source>No gauge is given. Give a table of them, or a line with its spacing.</source>
  <translation>Keine Messgröße ist angegeben. Geben Sie eine Tabelle an oder eine Linie mit ihrem Abstand.</translation></message>
<message><source>name, kind, points, amber or red</source>
  <translation>name, kind, points, amber oder red</translation></message>
<message><source>“{text}” are no weights. Write numbers with spaces between.</source>
  <translation>„{text}“ sind keine Gewichte. Schreiben Sie Zahlen mit Leerzeichen dazwischen.</translation></message>
<message><source>“{text}” is no line. Write it as LINESTRING (x y, x y).</source>
  <translation>„{text}“ ist keine Linie. Schreiben Sie sie als LINESTRING (x y, x y).</translation></message>
<message><source>{file} has no rows, so it adds no errors.</source>
  <translation>{file} hat keine Zeilen und fügt daher keine Fehler hinzu.</translation></message>
<message><source>A series needs at least two epochs, and has {count}. Add more.</source>
  <translation>Eine Reihe braucht mindestens zwei Epochen und hat {count}. Fügen Sie weitere hinzu.</translation></message>
<message><source>The limits are a table already. Put those of single points in it, with a column “id”.</source>
  <translation>Die Grenzwerte sind bereits eine Tabelle. Tragen Sie die einzelner Punkte dort ein, mit einer Spalte „id“.</translation></message>
<message><source>{file} is no GeoPackage. Give a name that ends in .gpkg.</source>
  <translation>{file} ist kein GeoPackage. Geben Sie einen Namen an, der auf .gpkg endet.</translation></message>
<message><source>{file}: this folder holds no site. Choose another.</source>
  <translation>{file}: Dieser Ordner enthält kein Objekt. Wählen Sie einen anderen.</translation></message>
<message><source>{file} would serve several sites. Give each its own, as in in/{{site}}.</source>
  <translation>{file} würde mehreren Objekten dienen. Geben Sie jedem einen eigenen, wie in in/{{site}}.</translation></message>
<message><source>{file}: there is no such folder of new files. Make it.</source>
  <translation>{file}: Diesen Ordner für neue Dateien gibt es nicht. Legen Sie ihn an.</translation></message>
<message><source>Both a table of possible sights and a way to make them are given. Leave one empty.</source>
  <translation>Eine Tabelle möglicher Zielungen und Angaben zu ihrer Erzeugung sind zugleich gegeben. Lassen Sie eines leer.</translation></message>
<message><source>the cost is not positive. Correct it, or leave it empty for 1.</source>
  <translation>die Kosten sind nicht positiv. Berichtigen Sie sie oder lassen Sie das Feld für 1 leer.</translation></message>
<message><source>id, group, component, sign, warning_mm or alarm_mm</source>
  <translation>id, group, component, sign, warning_mm oder alarm_mm</translation></message>
<message><source>{file} gives no limit for {ids}, so no alert can come from that. Fill it in, if it is not meant so.</source>
  <translation>{file} nennt keinen Grenzwert für {ids}, daher kann daraus keine Meldung entstehen. Tragen Sie ihn ein, falls das nicht gewollt ist.</translation></message>
<message><source>all points</source>
  <translation>allen Punkten</translation></message>
<message><source>no point is in the group “{group}”. Give the points a column “group”, or name one of these: {groups}.</source>
  <translation>Kein Punkt gehört zur Gruppe „{group}“. Geben Sie den Punkten eine Spalte „group“, oder nennen Sie eine von diesen: {groups}.</translation></message>
<message><source>the limit {value} under “{title}” has no unit, and could be metres. Add [mm] or [m] to the title.</source>
  <translation>Der Grenzwert {value} unter „{title}“ hat keine Einheit und könnte in Metern sein. Fügen Sie dem Titel [mm] oder [m] hinzu.</translation></message>
<message><source>{file}: the columns {columns} were not understood, so they count for nothing. Give each a title such as {usual}, or call it “remark”.</source>
  <translation>{file}: Die Spalten {columns} wurden nicht verstanden und zählen daher nicht. Geben Sie jeder einen Titel wie {usual}, oder nennen Sie sie „remark“.</translation></message>
<message><source>“{word}” under “{title}” is not understood. Write yes or no.</source>
  <translation>„{word}“ unter „{title}“ wird nicht verstanden. Schreiben Sie ja oder nein.</translation></message>
<message><source>“{text}” is not a date. Write it like 2024-03-31.</source>
  <translation>„{text}“ ist kein Datum. Schreiben Sie es wie 2024-03-31.</translation></message>
<message><source>date, id, name or movement</source>
  <translation>date, id, name oder movement</translation></message>
<message><source>known event</source>
  <translation>bekanntes Ereignis</translation></message>
<message><source>{file} has no column of numbers beside its dates. Add one, such as the water level.</source>
  <translation>{file} hat neben den Daten keine Spalte mit Zahlen. Ergänzen Sie eine, etwa den Wasserstand.</translation></message>
<message><source>A temporary file</source>
  <translation>Eine temporäre Datei</translation></message>
<message><source>One date cannot serve several files. Add them one by one.</source>
  <translation>Ein Datum kann nicht für mehrere Dateien gelten. Fügen Sie sie einzeln hinzu.</translation></message>
<message><source>The site has these files already: {names}.</source>
  <translation>Das Objekt enthält diese Dateien bereits: {names}.</translation></message>
<message><source>{id} is neither amber nor red, so there is nothing to acknowledge.</source>
  <translation>{id} ist weder gelb noch rot, daher gibt es nichts zu quittieren.</translation></message>
<message><source>No decision {number} is in force. Choose another.</source>
  <translation>Keine Entscheidung {number} ist in Kraft. Wählen Sie eine andere.</translation></message>
<message><source>A decision needs its reason, which goes into the report. Give one.</source>
  <translation>Eine Entscheidung braucht ihre Begründung, die in den Bericht kommt. Geben Sie eine an.</translation></message>
<message><source>{file} was added for {dates}.</source>
  <translation>{file} wurde für {dates} hinzugefügt.</translation></message>
<message><source>{file} cannot be used, so its readings are not judged. {reason}</source>
  <translation>{file} ist nicht verwendbar, daher werden die Messwerte darin nicht beurteilt. {reason}</translation></message>
<message><source>The site has no campaign in use. Add the zero survey.</source>
  <translation>Das Objekt hat keine verwendete Messung. Fügen Sie die Nullmessung hinzu.</translation></message>
<message><source>These points have limits, and have not been measured yet: {ids}.</source>
  <translation>Diese Punkte haben Grenzwerte und wurden noch nicht gemessen: {ids}.</translation></message>
<message><source>The next survey is overdue: it was due on {date}.</source>
  <translation>Die nächste Messung ist überfällig: Sie war am {date} fällig.</translation></message>
<message><source>{file} is no PNG, JPEG or SVG picture of up to 5 MB. Choose another logo.</source>
  <translation>{file} ist kein PNG-, JPEG- oder SVG-Bild bis 5 MB. Wählen Sie ein anderes Logo.</translation></message>
<message><source>{file} is no template of a QGIS layout. Save the layout as a template (.qpt).</source>
  <translation>{file} ist keine Vorlage eines QGIS-Layouts. Speichern Sie das Layout als Vorlage (.qpt).</translation></message>
<message><source>Status</source>
  <translation>Status</translation></message>
<message><source>Group</source>
  <translation>Gruppe</translation></message>
<message><source>Remark</source>
  <translation>Bemerkung</translation></message>
<message><source>This needs GeoPandas. Install it with: pip install geopandas</source>
  <translation>Dies braucht GeoPandas. Installieren Sie es mit: pip install geopandas</translation></message>
<message><source>A field is named, but no point layer. Choose the points.</source>
  <translation>Ein Feld ist genannt, aber kein Punktlayer. Wählen Sie die Punkte.</translation></message>
<message><source>{file} has no field “{name}”. Choose one that it has.</source>
  <translation>{file} hat kein Feld „{name}“. Wählen Sie ein vorhandenes.</translation></message>
<message><source>{file} cannot be brought into the CRS of the points. Check its CRS.</source>
  <translation>{file} lässt sich nicht in das KBS der Punkte bringen. Prüfen Sie sein KBS.</translation></message>
<message><source>The axis has {count} lines. Select one, or merge them.</source>
  <translation>Die Achse hat {count} Linien. Wählen Sie eine aus, oder vereinigen Sie sie.</translation></message>
<message><source>Line {number} does not end at one compared point on each side. Snap it to them, or give the fields from and to.</source>
  <translation>Die Linie {number} endet nicht beiderseits an genau einem verglichenen Punkt. Fangen Sie sie dort, oder geben Sie die Felder from und to an.</translation></message>
<message><source>{file}, feature {number}: it has several points. Keep one.</source>
  <translation>{file}, Objekt {number}: Es hat mehrere Punkte. Behalten Sie einen.</translation></message>
<message><source>{file} is an input, and an output would overwrite it. Choose another file.</source>
  <translation>{file} ist eine Eingabe und würde von einer Ausgabe überschrieben. Wählen Sie eine andere Datei.</translation></message>
<message><source>Two outputs would go to {file}. Give each its own file or table.</source>
  <translation>Zwei Ausgaben gingen nach {file}. Geben Sie jeder eine eigene Datei oder Tabelle.</translation></message>
<message><source>{file} has a table {table} of your own, so the output went to {other}.</source>
  <translation>{file} enthält eine eigene Tabelle {table}, daher ging die Ausgabe nach {other}.</translation></message>
<message><source>The style could not be stored with {file}.</source>
  <translation>Der Stil konnte nicht mit {file} gespeichert werden.</translation></message>
<message><source>Click a point of a result, or select it.</source>
  <translation>Klicken Sie auf einen Punkt eines Ergebnisses, oder wählen Sie ihn aus.</translation></message>
<message><source>The plots need the Python package matplotlib.</source>
  <translation>Die Diagramme brauchen das Python-Paket matplotlib.</translation></message>
<message><source>Inspect a point of a GeoDef result</source>
  <translation>Einen Punkt eines GeoDef-Ergebnisses ansehen</translation></message>
<message><source>GeoDef site</source>
  <translation>GeoDef-Objekt</translation></message>
<message><source>Appendix: plots</source>
  <translation>Anhang: Diagramme</translation></message>
<message><source>Appendix: the points</source>
  <translation>Anhang: die Punkte</translation></message>
<message><source>Appendix: the findings</source>
  <translation>Anhang: die Befunde</translation></message>
<message><source>Another run has replaced this result. Print the result again.</source>
  <translation>Ein anderer Lauf hat dieses Ergebnis ersetzt. Drucken Sie das Ergebnis erneut.</translation></message>
<message><source>The layers {names} do not belong together. Give one layer of the result, and leave the others empty.</source>
  <translation>Die Layer {names} gehören nicht zusammen. Geben Sie einen Layer des Ergebnisses an und lassen Sie die anderen leer.</translation></message>
<message><source>Arrows and ellipses are drawn {factor} times their true size.</source>
  <translation>Pfeile und Ellipsen sind {factor}-fach vergrößert.</translation></message>
<message><source>This result is in doubt. Read its findings before you rely on it.</source>
  <translation>Dieses Ergebnis ist zweifelhaft. Lesen Sie seine Befunde, bevor Sie sich darauf verlassen.</translation></message>
<message><source>Doubts: the verdict may be wrong</source>
  <translation>Zweifel: Das Urteil kann falsch sein</translation></message>
<message><source>What moved</source>
  <translation>Was sich bewegt hat</translation></message>
<message><source>Which method to believe</source>
  <translation>Welcher Methode zu glauben ist</translation></message>
<message><source>What was not checked</source>
  <translation>Was nicht geprüft wurde</translation></message>
<message><source>Map</source>
  <translation>Karte</translation></message>
<message><source>{file} has no points to draw. Choose another layer.</source>
  <translation>{file} hat keine Punkte zum Zeichnen. Wählen Sie einen anderen Layer.</translation></message>
<message><source>A diagram: the places are not true.</source>
  <translation>Ein Schema: die Lage ist nicht die wahre.</translation></message>
<message><source>Each strip goes on in the one below.</source>
  <translation>Jeder Streifen setzt sich darunter fort.</translation></message>
<message><source>Page {number} of {total}</source>
  <translation>Seite {number} von {total}</translation></message>
<message><source>Sections</source>
  <translation>Schnitte</translation></message>
<message><source>QGIS cannot read the site's layout template. Give the site another.</source>
  <translation>QGIS kann die Layoutvorlage des Objekts nicht lesen. Geben Sie dem Objekt eine andere.</translation></message>
<message><source>The next page has them all.</source>
  <translation>Die nächste Seite nennt alle.</translation></message>
<message><source>Doubt: {text}</source>
  <translation>Zweifel: {text}</translation></message>
<message><source>Take a decision</source>
  <translation>Entscheidung treffen</translation></message>
<message><source>Acknowledge an alert</source>
  <translation>Meldung quittieren</translation></message>
<message><source>The mark was replaced</source>
  <translation>Die Marke wurde ersetzt</translation></message>
<message><source>Set a new zero</source>
  <translation>Neuen Nullwert setzen</translation></message>
<message><source>Switch off a point</source>
  <translation>Punkt ausschalten</translation></message>
<message><source>Switch off a row of a file</source>
  <translation>Zeile einer Datei ausschalten</translation></message>
<message><source>Switch off a campaign or a file</source>
  <translation>Messung oder Datei ausschalten</translation></message>
<message><source>Take back a decision</source>
  <translation>Entscheidung zurücknehmen</translation></message>
<message><source>Decision</source>
  <translation>Entscheidung</translation></message>
<message><source>About</source>
  <translation>Betrifft</translation></message>
<message><source>Campaign</source>
  <translation>Messung</translation></message>
<message><source>Row</source>
  <translation>Zeile</translation></message>
<message><source>Reason</source>
  <translation>Begründung</translation></message>
<message><source>all</source>
  <translation>alle</translation></message>
<message><source>Movement since the zero survey</source>
  <translation>Bewegung seit der Nullmessung</translation></message>
<message><source>Levels of the points</source>
  <translation>Stufen der Punkte</translation></message>
<message><source>Gauges</source>
  <translation>Messgrößen</translation></message>
<message><source>New…</source>
  <translation>Neu…</translation></message>
<message><source>Open…</source>
  <translation>Öffnen…</translation></message>
<message><source>Add…</source>
  <translation>Hinzu…</translation></message>
<message><source>Update</source>
  <translation>Auswerten</translation></message>
<message><source>Decide…</source>
  <translation>Entscheid…</translation></message>
<message><source>Print</source>
  <translation>Drucken</translation></message>
<message><source>Open a site, or create one. Then drop each campaign's file here.</source>
  <translation>Öffnen Sie ein Objekt oder legen Sie eines an. Ziehen Sie dann die Datei jeder Messung hierher.</translation></message>
<message><source>Site</source>
  <translation>Objekt</translation></message>
<message><source>New file</source>
  <translation>Neue Datei</translation></message>
<message><source>Working…</source>
  <translation>In Arbeit…</translation></message>
<message><source>Written to {folder}:</source>
  <translation>Geschrieben nach {folder}:</translation></message>
<message><source>For the surveyor</source>
  <translation>Für die Vermessung</translation></message>
<message><source>Height, or value</source>
  <translation>Höhe oder Wert</translation></message>
<message><source>Height</source>
  <translation>Höhe</translation></message>
<message><source>Point</source>
  <translation>Punkt</translation></message>
<message><source>Horiz.</source>
  <translation>Lage</translation></message>
<message><source>Cancelled.</source>
  <translation>Abgebrochen.</translation></message>
<message><source>Give the smaller end of the acceptance first, and a critical rejectability from 0 to below 1.</source>
  <translation>Nennen Sie das kleinere Ende des Annahmebereichs zuerst, und eine kritische Verwerfbarkeit von 0 bis unter 1.</translation></message>
<message><source>With many errors, the upper end of a cut is the largest value found; the table gives a proven bound too. The degree of rejectability uses the value found.</source>
  <translation>Bei vielen Fehlern ist das obere Ende eines Schnitts der größte gefundene Wert; die Tabelle nennt auch eine bewiesene Schranke. Der Grad der Verwerfbarkeit nutzt den gefundenen Wert.</translation></message>
<message><source>{file} has no observations for systematic errors to act on. Use its observations.</source>
  <translation>{file} hat keine Beobachtungen, auf die systematische Fehler wirken könnten. Verwenden Sie die Beobachtungen.</translation></message>
<message><source>With the systematic errors allowed for, the points {ids} are congruent. Each point is tested against them.</source>
  <translation>Mit Rücksicht auf die systematischen Fehler sind die Punkte {ids} kongruent. Jeder Punkt wird gegen sie getestet.</translation></message>
<message><source>all points are stable</source>
  <translation>alle Punkte sind stabil</translation></message>
<message><source>no gross error in: {name}</source>
  <translation>kein grober Fehler in: {name}</translation></message>
<message><source>{name}: the radius is {radius} and the core {core}. Give a radius of zero or more, and a core from zero to the radius.</source>
  <translation>{name}: Der Radius ist {radius}, der Kern {core}. Geben Sie einen Radius von null oder mehr an, und einen Kern von null bis zum Radius.</translation></message>
<message><source>The influence “{name}” acts on no observation. Check where it applies.</source>
  <translation>Der Einfluss „{name}“ wirkt auf keine Beobachtung. Prüfen Sie, wo er gilt.</translation></message>
<message><source>In so large a series, the points that show no sign of movement were followed together. Their speed is that of a straight line, and their single bad readings are not listed.</source>
  <translation>In einer so großen Zeitreihe wurden die Punkte ohne Anzeichen einer Bewegung gemeinsam verfolgt. Ihre Geschwindigkeit ist die einer Geraden, und ihre einzelnen Fehlmessungen sind nicht aufgeführt.</translation></message>
<message><source>The reference point {id} stopped being stable in epoch {number}, {file}.</source>
  <translation>Der Referenzpunkt {id} ist seit Epoche {number}, {file}, nicht mehr stabil.</translation></message>
<message><source>in plan</source>
  <translation>in der Lage</translation></message>
<message><source>in height</source>
  <translation>in der Höhe</translation></message>
<message><source>The last epoch lacks the points {ids}, or a component of them. Their state and their alerts are those of an earlier one: measure them again.</source>
  <translation>In der letzten Epoche fehlen die Punkte {ids} oder eine ihrer Komponenten. Ihr Zustand und ihre Meldungen stammen aus einer früheren: Messen Sie sie erneut.</translation></message>
<message><source>At {ids}, a limit is finer than the survey can tell, so it can be passed without a sure alert. Measure more precisely, or raise the limit.</source>
  <translation>Bei {ids} ist ein Grenzwert feiner, als die Messung auflöst; er kann ohne sichere Meldung überschritten werden. Messen Sie genauer, oder erhöhen Sie den Grenzwert.</translation></message>
<message><source>No point clearly follows the influence “{name}”, so it was dropped.</source>
  <translation>Kein Punkt folgt deutlich dem Einfluss „{name}“, daher wurde er weggelassen.</translation></message>
<message><source>The points {ids} do not clearly follow the influence “{name}”, so it was dropped for them.</source>
  <translation>Die Punkte {ids} folgen dem Einfluss „{name}“ nicht deutlich, daher wurde er für sie weggelassen.</translation></message>
<message><source>No simple motion fits the points {ids}: the ground is rough, they swing, or their sigmas are too small.</source>
  <translation>Zu den Punkten {ids} passt keine einfache Bewegung: Der Boden bewegt sich unregelmäßig, sie schwingen, oder ihre Sigmen sind zu klein.</translation></message>
<message><source>The points {ids} scatter more than the others, and their tests allow for that.</source>
  <translation>Die Punkte {ids} streuen stärker als die übrigen; ihre Tests berücksichtigen das.</translation></message>
<message><source>The points {ids} jumped in their last epoch. That is a bad reading, a step or the start of a slide: measure again.</source>
  <translation>Die Punkte {ids} sind in ihrer letzten Epoche gesprungen. Das ist eine Fehlmessung, ein Sprung oder der Beginn einer Rutschung: Messen Sie nach.</translation></message>
<message><source>Single readings of {ids} lie off their history and were left out: {count}. The table of events lists them.</source>
  <translation>Einzelne Messungen von {ids} liegen abseits ihres Verlaufs und wurden weggelassen: {count}. Die Tabelle der Ereignisse nennt sie.</translation></message>
<message><source>Over time, the points scatter {where} by {ratio:.2f} times their sigmas, with a correlation of {correlation:.2f} from one epoch to the next.</source>
  <translation>Über die Zeit streuen die Punkte {where} um das {ratio:.2f}-Fache ihrer Sigmas, mit einer Korrelation von {correlation:.2f} von einer Epoche zur nächsten.</translation></message>
<message><source>So much may be movement that all points share: look at their plots.</source>
  <translation>So viel kann eine Bewegung aller Punkte sein: Sehen Sie ihre Diagramme an.</translation></message>
<message><source>So large a series takes no repeatability. Leave it out: the noise in time covers it.</source>
  <translation>Eine so große Reihe nimmt keine Wiederholbarkeit an. Lassen Sie sie weg: Das zeitliche Rauschen deckt sie ab.</translation></message>
<message><source>{id} is stable in all epochs</source>
  <translation>{id} ist in allen Epochen stabil</translation></message>
<message><source>That was allowed for, but it rests on the targets, and a movement of them all could look the same.</source>
  <translation>Das wurde berücksichtigt, beruht aber auf den Objektpunkten, und eine Bewegung aller könnte ebenso aussehen.</translation></message>
<message><source>Known events and influences need the dates of the epochs. Give them.</source>
  <translation>Bekannte Ereignisse und Einflüsse brauchen die Daten der Epochen. Geben Sie sie an.</translation></message>
<message><source>The known events name the points {ids}, which are in no epoch. Correct the ids.</source>
  <translation>Die bekannten Ereignisse nennen die Punkte {ids}, die in keiner Epoche vorkommen. Berichtigen Sie die Nummern.</translation></message>
<message><source>The influence “{name}” has no value near any epoch. Check its dates.</source>
  <translation>Der Einfluss „{name}“ hat bei keiner Epoche einen Wert. Prüfen Sie seine Daten.</translation></message>
<message><source>The influence “{name}” has no value near {count} of the epochs, so its neighbours stood in. Complete it.</source>
  <translation>Der Einfluss „{name}“ hat bei {count} Epochen keinen Wert, daher gelten die benachbarten. Ergänzen Sie ihn.</translation></message>
<message><source>The event “{name}” of {date} lies before or after all readings of {ids}, so it has no effect. Check its date.</source>
  <translation>Das Ereignis „{name}“ vom {date} liegt vor oder nach allen Messungen von {ids} und hat daher keine Wirkung. Prüfen Sie sein Datum.</translation></message>
<message><source>A limit along or across an axis needs the azimuth of that axis. Give it.</source>
  <translation>Ein Grenzwert längs oder quer zu einer Achse braucht deren Azimut. Geben Sie es an.</translation></message>
<message><source>A length has no sign. Choose a single component, such as up.</source>
  <translation>Eine Länge hat kein Vorzeichen. Wählen Sie eine einzelne Komponente, etwa up.</translation></message>
<message><source>The limit {name} is {value}. Give a positive one, or none.</source>
  <translation>Der Grenzwert {name} ist {value}. Geben Sie einen positiven oder keinen an.</translation></message>
<message><source>A window is given, but no limit on the change within it. Give one.</source>
  <translation>Ein Zeitfenster ist angegeben, aber kein Grenzwert für die Änderung darin. Geben Sie einen an.</translation></message>
<message><source>A warning limit lies above its alarm limit. Swap or correct them.</source>
  <translation>Ein Warnwert liegt über seinem Alarmwert. Tauschen oder korrigieren Sie beide.</translation></message>
<message><source>All reference points are shifted alike in {files}, so every epoch was shifted onto them. If they moved together, choose the transformation “none”.</source>
  <translation>Alle Referenzpunkte sind in {files} gleich versetzt, daher wurde jede Epoche auf sie verschoben. Haben sie sich gemeinsam bewegt, wählen Sie die Transformation „keine“.</translation></message>
<message><source>No forecast: the speed has not clearly risen three times running, or sets no end.</source>
  <translation>Keine Prognose: Die Geschwindigkeit ist nicht dreimal in Folge deutlich gestiegen oder weist auf kein Ende.</translation></message>
<message><source>No forecast: the record is too short, or the speed is not clear.</source>
  <translation>Keine Prognose: Die Reihe ist zu kurz, oder die Geschwindigkeit ist nicht deutlich.</translation></message>
<message><source>No forecast: it is not expected within {count} times the span of the series.</source>
  <translation>Keine Prognose: Innerhalb der {count}-fachen Dauer der Reihe ist es nicht zu erwarten.</translation></message>
<message><source>In so large a series, the first {count} epochs tell the precision of all, and the errors of the instrument are found from the reference points alone.</source>
  <translation>In einer so großen Zeitreihe bestimmen die ersten {count} Epochen die Genauigkeit aller, und die Instrumentenfehler ergeben sich allein aus den Referenzpunkten.</translation></message>
<message><source>{id} accelerates towards failure about {date} (90 %: {earliest} to {latest}).</source>
  <translation>{id} beschleunigt auf ein Versagen um {date} hin (90 %: {earliest} bis {latest}).</translation></message>
<message><source>A later failure is forecast for {ids}.</source>
  <translation>Ein späterer Bruch wird für {ids} vorhergesagt.</translation></message>
<message><source>The movement accelerates at {ids}.</source>
  <translation>Die Bewegung beschleunigt sich bei {ids}.</translation></message>
<message><source>Alarm: {ids}.</source>
  <translation>Alarm: {ids}.</translation></message>
<message><source>An alarm cannot be ruled out for {ids}.</source>
  <translation>Ein Alarm ist für {ids} nicht auszuschließen.</translation></message>
<message><source>Warning: {ids}.</source>
  <translation>Warnung: {ids}.</translation></message>
<message><source>A warning cannot be ruled out for {ids}.</source>
  <translation>Eine Warnung ist für {ids} nicht auszuschließen.</translation></message>
<message><source>{count} of the {total} points moved over {epochs} epochs: {ids}.</source>
  <translation>{count} der {total} Punkte haben sich über {epochs} Epochen bewegt: {ids}.</translation></message>
<message><source>None of the {total} points moved significantly over {epochs} epochs.</source>
  <translation>Keiner der {total} Punkte hat sich über {epochs} Epochen signifikant bewegt.</translation></message>
<message><source>The jump of {ids} in the last epoch is unconfirmed.</source>
  <translation>Der Sprung von {ids} in der letzten Epoche ist unbestätigt.</translation></message>
<message><source>No limit is reached.</source>
  <translation>Kein Grenzwert ist erreicht.</translation></message>
<message><source>A limit on the velocity needs the dates of the epochs. Give them.</source>
  <translation>Ein Grenzwert der Geschwindigkeit braucht die Messtage der Epochen. Geben Sie diese an.</translation></message>
<message><source>The points {ids} have limits but are not compared, so they can raise no alert.</source>
  <translation>Die Punkte {ids} haben Grenzwerte, werden aber nicht verglichen und können keine Meldung auslösen.</translation></message>
<message><source>The points {ids} have a limit on a component that was not measured, so it can raise no alert.</source>
  <translation>Die Punkte {ids} haben einen Grenzwert für eine nicht gemessene Komponente; er kann keine Meldung auslösen.</translation></message>
<message><source>a series of {count} such epochs</source>
  <translation>Eine Zeitreihe aus {count} solchen Epochen</translation></message>
<message><source>In so large a series, the stable base was searched among {most} of the {count} reference points. The others were tested against it. Name the best reference points to choose them yourself.</source>
  <translation>In einer so großen Zeitreihe wurde die stabile Basis unter {most} der {count} Referenzpunkte gesucht. Die übrigen wurden gegen sie getestet. Nennen Sie die besten Referenzpunkte, um sie selbst zu wählen.</translation></message>
<message><source>the base is stable in all epochs</source>
  <translation>die Basis ist in allen Epochen stabil</translation></message>
<message><source>{first} and {second} have the same date. Correct one, or leave one out.</source>
  <translation>{first} und {second} haben denselben Messtag. Korrigieren Sie einen, oder lassen Sie eine Epoche weg.</translation></message>
<message><source>{second} repeats {first} with its date, and was left out.</source>
  <translation>{second} wiederholt {first} samt Messtag und wurde weggelassen.</translation></message>
<message><source>measured once</source>
  <translation>nur einmal gemessen</translation></message>
<message><source>{file} has too few reference points to hold its datum in plan, so only its heights were used.</source>
  <translation>{file} hat zu wenige Referenzpunkte für das Datum der Lage, daher wurden nur die Höhen verwendet.</translation></message>
<message><source>{file} does not determine {parameters}, as the other epochs do. Complete its observations.</source>
  <translation>{file} bestimmt anders als die übrigen Epochen nicht: {parameters}. Vervollständigen Sie die Beobachtungen.</translation></message>
<message><source>{file} has too few reference points in common with the other epochs to hold its datum ({parameters}): {ids}.</source>
  <translation>{file} hat mit den übrigen Epochen zu wenige Referenzpunkte gemeinsam für sein Datum ({parameters}): {ids}.</translation></message>
<message><source>Nor does its geometry fix the points, as with distances alone from one pillar. Add directions, or give each line's length as the coordinate of a gauge.</source>
  <translation>Auch die Geometrie legt die Punkte nicht fest, wie bei Strecken von nur einem Pfeiler. Fügen Sie Richtungen hinzu, oder geben Sie die Länge jeder Linie als Koordinate eines Gebers an.</translation></message>
<message><source>Check that the ids agree, and name or measure more reference points.</source>
  <translation>Prüfen Sie, ob die Punktnummern übereinstimmen, und nennen oder messen Sie mehr Referenzpunkte.</translation></message>
<message><source>{file} has too few of the stable points to hold its datum. Add reference points.</source>
  <translation>{file} hat zu wenige der stabilen Punkte für sein Datum. Fügen Sie Referenzpunkte hinzu.</translation></message>
<message><source>{file} was left out of the series. {reason}</source>
  <translation>{file} wurde aus der Zeitreihe weggelassen. {reason}</translation></message>
<message><source>So the latest readings of {ids} are not judged.</source>
  <translation>Die jüngsten Messungen von {ids} sind daher nicht beurteilt.</translation></message>
<message><source>So the displacements of {ids} count from a later epoch.</source>
  <translation>Die Verschiebungen von {ids} zählen daher ab einer späteren Epoche.</translation></message>
<message><source>The CRS cannot be used: {cause}. Choose another CRS, or none.</source>
  <translation>Das KBS ist nicht verwendbar: {cause}. Wählen Sie ein anderes oder keines.</translation></message>
<message><source>All points were taken from {source} to {target} by one operation: {name}.</source>
  <translation>Alle Punkte wurden mit einer Operation von {source} nach {target} gebracht: {name}.</translation></message>
<message><source>It is good to {accuracy:g} m.</source>
  <translation>Sie ist auf {accuracy:g} m genau.</translation></message>
<message><source>Its accuracy is unknown.</source>
  <translation>Ihre Genauigkeit ist unbekannt.</translation></message>
<message><source>{operation} gives no result here. If it needs a grid that PROJ cannot download, install that grid</source>
  <translation>{operation} liefert hier kein Ergebnis. Braucht sie ein Gitter, das PROJ nicht laden kann, so installieren Sie dieses</translation></message>
<message><source>{file}, line {number}</source>
  <translation>{file}, Zeile {number}</translation></message>
<message><source>{file}, feature {number}</source>
  <translation>{file}, Objekt {number}</translation></message>
<message><source>{file}, row {number}</source>
  <translation>{file}, Zeile {number}</translation></message>
<message><source>{second} has the date of {first}, and cannot join it: only observations join observations, and plain lists of coordinates join such lists. Give it another date, or switch the other file off.</source>
  <translation>{second} hat das Datum von {first} und lässt sich nicht damit verbinden: Nur Beobachtungen verbinden sich mit Beobachtungen, und einfache Koordinatenlisten mit solchen Listen. Geben Sie ein anderes Datum an oder schalten Sie die andere Datei aus.</translation></message>
<message><source>{place}: no point has coordinates in {crs}. Give some, or choose no CRS.</source>
  <translation>{place}: Kein Punkt hat Koordinaten in {crs}. Geben Sie welche an, oder wählen Sie kein KBS.</translation></message>
<message><source>{place}: the coordinates are not those of a survey network in {crs}. Set the right CRS, or none for local coordinates.</source>
  <translation>{place}: Die Koordinaten sind nicht die eines Vermessungsnetzes in {crs}. Setzen Sie das richtige KBS, oder keines für lokale Koordinaten.</translation></message>
<message><source>These ids differ only by letter case or leading zeros, and were taken for different points: {ids}.</source>
  <translation>Diese Nummern unterscheiden sich nur durch Großschreibung oder führende Nullen und gelten als verschiedene Punkte: {ids}.</translation></message>
<message><source>These ids differ between the epochs only by letter case or leading zeros, and were taken for different points: {ids}. Spell each alike in all epochs.</source>
  <translation>Diese Punktnummern unterscheiden sich zwischen den Epochen nur durch Groß- und Kleinschreibung oder führende Nullen und galten als verschiedene Punkte: {ids}. Schreiben Sie jede in allen Epochen gleich.</translation></message>
<message><source>Instrument model: {name} is {value}. Give zero or more.</source>
  <translation>Instrumentenmodell: {name} ist {value}. Geben Sie null oder mehr an.</translation></message>
<message><source>Instrument model: give the wavelength in nanometres, such as 658, and the reference in ppm, such as 286.3.</source>
  <translation>Instrumentenmodell: geben Sie die Wellenlänge in Nanometern an, etwa 658, und den Bezugswert in ppm, etwa 286.3.</translation></message>
<message><source>directions {direction_mgon:g} mgon, zenith angles {zenith_mgon:g} mgon, distances {distance_mm:g} mm + {distance_ppm:g} ppm, centring {centring_mm:g} mm, levelling {levelling_mm_per_root_km:g} mm per root km</source>
  <translation>Richtungen {direction_mgon:g} mgon, Zenitwinkel {zenith_mgon:g} mgon, Strecken {distance_mm:g} mm + {distance_ppm:g} ppm, Zentrierung {centring_mm:g} mm, Nivellement {levelling_mm_per_root_km:g} mm je Wurzel km</translation></message>
<message><source>shift to the east</source>
  <translation>Verschiebung nach Osten</translation></message>
<message><source>shift to the north</source>
  <translation>Verschiebung nach Norden</translation></message>
<message><source>shift in height</source>
  <translation>Verschiebung in der Höhe</translation></message>
<message><source>horizontal scale</source>
  <translation>Lagemaßstab</translation></message>
<message><source>The required size is {value} mm. Give a positive one.</source>
  <translation>Die geforderte Größe ist {value} mm. Geben Sie eine positive an.</translation></message>
<message><source>The reference points {ids} could move in some direction without being noticed. Add more.</source>
  <translation>Die Referenzpunkte {ids} könnten sich in einer Richtung unbemerkt bewegen. Fügen Sie weitere hinzu.</translation></message>
<message><source>Each size holds for that point or block moving alone, and for its own test under the B-method.</source>
  <translation>Jede Größe gilt, wenn sich dieser Punkt oder Block allein bewegt, und für seinen eigenen Test nach der B-Methode.</translation></message>
<message><source>Block {block} leaves too few reference points outside it. Make it smaller.</source>
  <translation>Block {block} lässt außerhalb zu wenige Referenzpunkte übrig. Verkleinern Sie ihn.</translation></message>
<message><source>The displacement of {id} cannot be used. Name a compared point, and give east, north and up.</source>
  <translation>Die Verschiebung von {id} ist nicht verwendbar. Nennen Sie einen verglichenen Punkt, und geben Sie Ost, Nord und Höhe an.</translation></message>
<message><source>The displacement is zero on every axis that the network measures. Give another.</source>
  <translation>Die Verschiebung ist auf jeder gemessenen Achse null. Geben Sie eine andere an.</translation></message>
<message><source>{file}: the planned points {ids} have no coordinates. Give them.</source>
  <translation>{file}: Die geplanten Punkte {ids} haben keine Koordinaten. Geben Sie diese an.</translation></message>
<message><source>{file}: the plan does not determine the points {ids}. Add lines to them.</source>
  <translation>{file}: Die Planung bestimmt die Punkte {ids} nicht. Fügen Sie Linien zu ihnen hinzu.</translation></message>
<message><source>The same network is taken to be measured in both epochs.</source>
  <translation>Es wird angenommen, dass in beiden Epochen dasselbe Netz gemessen wird.</translation></message>
<message><source>{file} holds coordinates and no observations. To plan sights, give the observations.</source>
  <translation>{file} enthält Koordinaten und keine Beobachtungen. Geben Sie zum Planen von Zielungen die Beobachtungen an.</translation></message>
<message><source>{place}: an end of the {label} has no coordinates. Check its ids, or add it to the points.</source>
  <translation>{place}: Ein Ende von {label} hat keine Koordinaten. Prüfen Sie die Nummern oder fügen Sie es den Punkten hinzu.</translation></message>
<message><source>The stations have {count} sights within {reach:.0f} m. Change the longest sight or the stations, so that there are from 1 to {most}.</source>
  <translation>Die Standpunkte haben {count} Zielungen bis {reach:.0f} m. Ändern Sie die längste Zielung oder die Standpunkte, sodass es 1 bis {most} sind.</translation></message>
<message><source>To repeat a sight helps only against its random errors.</source>
  <translation>Eine Zielung zu wiederholen hilft nur gegen ihre zufälligen Fehler.</translation></message>
<message><source>The possible sights are all those up to {reach:.0f} m long, as precise as the given ones. Check on site that nothing blocks them.</source>
  <translation>Als möglich gelten alle Zielungen bis {reach:.0f} m Länge, so genau wie die gegebenen. Prüfen Sie vor Ort, dass die Sicht frei ist.</translation></message>
<message><source>The only possible sights are the given ones. Give a table of others, or more stations with places.</source>
  <translation>Möglich sind nur die gegebenen Zielungen. Geben Sie eine Tabelle weiterer an, oder mehr Standpunkte mit Lage.</translation></message>
<message><source>{place}: no given sight shows how to measure {sight}. Check its ids and their coordinates, or give the table a column “type”.</source>
  <translation>{place}: Keine gegebene Zielung zeigt, wie {sight} zu messen ist. Prüfen Sie die Nummern und ihre Koordinaten oder geben Sie der Tabelle eine Spalte „type“.</translation></message>
<message><source>The stations {ids} are not among the points. Add them there.</source>
  <translation>Die Standpunkte {ids} fehlen unter den Punkten. Fügen Sie sie dort hinzu.</translation></message>
<message><source>That chance is the one of a point's own test. “Analyse two epochs” guards more against false alarms, so plan for two thirds of the size that it must find.</source>
  <translation>Diese Wahrscheinlichkeit gilt für den eigenen Test eines Punktes. „Zwei Epochen analysieren“ schützt stärker vor Fehlalarmen; planen Sie daher für zwei Drittel der Größe, die dort gefunden werden muss.</translation></message>
<message><source>The points {ids} miss the required size with any choice. Allow longer sights, more stations or more reference points, or measure more precisely.</source>
  <translation>Die Punkte {ids} verfehlen die geforderte Größe bei jeder Auswahl. Erlauben Sie längere Zielungen, mehr Standpunkte oder mehr Referenzpunkte, oder messen Sie genauer.</translation></message>
<message><source>Further sights: {count}. New set-ups: {set_ups}.</source>
  <translation>Weitere Zielungen: {count}. Neue Aufstellungen: {set_ups}.</translation></message>
<message><source>No further sight is of use.</source>
  <translation>Keine weitere Zielung nützt.</translation></message>
<message><source>No further sight is needed.</source>
  <translation>Es ist keine weitere Zielung nötig.</translation></message>
<message><source>No choice reaches {size:g} mm with a chance of {power:.0%} at these points, whose best is given: {ids}.</source>
  <translation>Keine Auswahl erreicht {size:g} mm mit einer Wahrscheinlichkeit von {power:.0%} an diesen Punkten, deren Bestwert angegeben ist: {ids}.</translation></message>
<message><source>A movement of {size:g} mm at any point is then found with a chance of {power:.0%}.</source>
  <translation>Eine Bewegung von {size:g} mm wird dann an jedem Punkt mit einer Wahrscheinlichkeit von {power:.0%} gefunden.</translation></message>
<message><source>Given sights that can be spared: {count}.</source>
  <translation>Gegebene Zielungen, die entfallen können: {count}.</translation></message>
<message><source>The magnitudes run from {low} to {high}. Give positive ones, the smaller first.</source>
  <translation>Die Beträge reichen von {low} bis {high}. Geben Sie positive an, den kleineren zuerst.</translation></message>
<message><source>Only reference points are displaced and judged, since the methods search among them.</source>
  <translation>Nur Referenzpunkte werden verschoben und beurteilt, da die Verfahren unter ihnen suchen.</translation></message>
<message><source>One σ is {value:.3g} mm, the network's typical sigma of a length.</source>
  <translation>Ein σ ist {value:.3g} mm, das typische Sigma einer Länge im Netz.</translation></message>
<message><source>Whole surveys are simulated and adjusted. Any compared point may move, and the whole verdict is judged.</source>
  <translation>Ganze Messungen werden simuliert und ausgeglichen. Jeder verglichene Punkt kann sich bewegen, und das ganze Urteil wird bewertet.</translation></message>
<message><source>{count} displaced points are impossible: of the {total} reference points, 0 to {most} can move and leave a stable group to test.</source>
  <translation>{count} verschobene Punkte sind unmöglich: Von den {total} Referenzpunkten können sich 0 bis {most} bewegen und eine prüfbare stabile Gruppe übrig lassen.</translation></message>
<message><source>{file}: other sigmas need observations, and lengths need plan coordinates. Give them.</source>
  <translation>{file}: Andere Sigmas brauchen Beobachtungen, und Längen brauchen Lagekoordinaten. Geben Sie diese an.</translation></message>
<message><source>{first}, and {last}</source>
  <translation>{first} und {last}</translation></message>
<message><source>rose {size}</source>
  <translation>hob sich um {size}</translation></message>
<message><source>sank {size}</source>
  <translation>senkte sich um {size}</translation></message>
<message><source>turned {size} mm/m clockwise</source>
  <translation>um {size} mm/m im Uhrzeigersinn gedreht</translation></message>
<message><source>turned {size} mm/m anticlockwise</source>
  <translation>um {size} mm/m gegen den Uhrzeigersinn gedreht</translation></message>
<message><source>moved by no amount that is sure</source>
  <translation>um keinen sicheren Betrag bewegt</translation></message>
<message><source>moved {size} or more horizontally, in a direction that is not sure</source>
  <translation>bewegte sich waagerecht um {size} oder mehr, in unsicherer Richtung</translation></message>
<message><source>slid {size} mm towards {azimuth}</source>
  <translation>um {size} mm in Richtung {azimuth} verschoben</translation></message>
<message><source>tilted {size} mm/m down towards {azimuth}</source>
  <translation>um {size} mm/m in Richtung {azimuth} abwärts gekippt</translation></message>
<message><source>changed its shape</source>
  <translation>in der Form verändert</translation></message>
<message><source>lengthened {size} mm/m along {azimuth}°</source>
  <translation>um {size} mm/m entlang {azimuth}° gedehnt</translation></message>
<message><source>shortened {size} mm/m along {azimuth}°</source>
  <translation>um {size} mm/m entlang {azimuth}° gestaucht</translation></message>
<message><source>No slip is seen between the bodies {first} and {second}.</source>
  <translation>Zwischen den Körpern {first} und {second} ist kein Versatz zu sehen.</translation></message>
<message><source>The bodies {first} and {second} slipped {size:.1f} mm against each other, with a sigma of {sigma:.1f} mm.</source>
  <translation>Die Körper {first} und {second} haben sich um {size:.1f} mm gegeneinander versetzt, mit einem Sigma von {sigma:.1f} mm.</translation></message>
<message><source>Survey {number} of {date}</source>
  <translation>Messung {number} vom {date}</translation></message>
<message><source>Nothing is known of the ground between the points.</source>
  <translation>Über den Boden zwischen den Punkten ist nichts bekannt.</translation></message>
<message><source>A movement that all reference points share cannot be seen.</source>
  <translation>Eine Bewegung, die alle Referenzpunkte teilen, ist nicht zu erkennen.</translation></message>
<message><source>What is new</source>
  <translation>Was neu ist</translation></message>
<message><source>No level has changed, and nothing else is new.</source>
  <translation>Keine Stufe hat sich geändert, und auch sonst ist nichts neu.</translation></message>
<message><source>Alerts that still stand</source>
  <translation>Meldungen, die weiter bestehen</translation></message>
<message><source>What is not certain</source>
  <translation>Was nicht sicher ist</translation></message>
<message><source>Monitoring report: {site}</source>
  <translation>Überwachungsbericht: {site}</translation></message>
<message><source>Last measured on {date}.</source>
  <translation>Zuletzt gemessen am {date}.</translation></message>
<message><source>Acknowledged on {date}: {reason}</source>
  <translation>Quittiert am {date}: {reason}</translation></message>
<message><source>Horiz. is the distance moved in plan. A height with a minus sign has sunk.</source>
  <translation>Lage ist die waagerecht zurückgelegte Strecke. Eine Höhe mit Minus hat sich gesenkt.</translation></message>
<message><source>The speed is the present one, in the direction that has the limit. Limits are given as amber/red.</source>
  <translation>Die Geschwindigkeit ist die jetzige, in der Richtung des Grenzwerts. Grenzwerte stehen als gelb/rot.</translation></message>
<message><source>A single value is good to about ±{size:.1f} mm, so a smaller one may be noise.</source>
  <translation>Ein einzelner Wert ist auf etwa ±{size:.1f} mm genau, ein kleinerer kann also Rauschen sein.</translation></message>
<message><source>Each point</source>
  <translation>Jeder Punkt</translation></message>
<message><source>Level</source>
  <translation>Stufe</translation></message>
<message><source>Since the zero, mm</source>
  <translation>Seit der Nullmessung, mm</translation></message>
<message><source>Since the survey before, mm</source>
  <translation>Seit der Vormessung, mm</translation></message>
<message><source>Speed</source>
  <translation>Tempo</translation></message>
<message><source>Limits</source>
  <translation>Grenzen</translation></message>
<message><source>Name</source>
  <translation>Name</translation></message>
<message><source>Since the zero</source>
  <translation>Seit der Nullmessung</translation></message>
<message><source>Since the survey before</source>
  <translation>Seit der Vormessung</translation></message>
<message><source>These are changes since the zero survey, worked out from the points. A smaller one than ± may be noise.</source>
  <translation>Dies sind Änderungen seit der Nullmessung, aus den Punkten berechnet. Eine kleinere als ± kann Rauschen sein.</translation></message>
<message><source>Pairs and gauges</source>
  <translation>Paare und Messgrößen</translation></message>
<message><source>It is largest at {id}.</source>
  <translation>Am größten bei {id}.</translation></message>
<message><source>{levels} at {amount}</source>
  <translation>{levels} bei {amount}</translation></message>
<message><source>Close to the {level} limit.</source>
  <translation>Nahe am Grenzwert für {level}.</translation></message>
<message><source>New zero on {date}.</source>
  <translation>Neuer Nullwert am {date}.</translation></message>
<message><source>First measured on {date}.</source>
  <translation>Erstmals gemessen am {date}.</translation></message>
<message><source>Its reading before is that of {date}.</source>
  <translation>Sein voriger Messwert ist vom {date}.</translation></message>
<message><source>The jump to its new mark is taken out.</source>
  <translation>Der Sprung zur neuen Marke ist abgezogen.</translation></message>
<message><source>It has moved, and is no longer relied on.</source>
  <translation>Er hat sich bewegt und dient nicht mehr als Bezug.</translation></message>
<message><source>Displacements and their sigmas</source>
  <translation>Verschiebungen und ihre Sigmas</translation></message>
<message><source>Each survey was adjusted by least squares, and all were analysed together. The tests of the whole job share one α of {alpha:g} %.</source>
  <translation>Jede Messung wurde nach kleinsten Quadraten ausgeglichen, und alle wurden gemeinsam ausgewertet. Die Tests des ganzen Auftrags teilen sich ein α von {alpha:g} %.</translation></message>
<message><source>Stable base</source>
  <translation>Stabile Basis</translation></message>
<message><source>Taken back on {date}: {reason}</source>
  <translation>Zurückgenommen am {date}: {reason}</translation></message>
<message><source>Decisions</source>
  <translation>Entscheidungen</translation></message>
<message><source>No.</source>
  <translation>Nr.</translation></message>
<message><source>Time</source>
  <translation>Zeit</translation></message>
<message><source>Date</source>
  <translation>Messtag</translation></message>
<message><source>File</source>
  <translation>Datei</translation></message>
<message><source>State</source>
  <translation>Zustand</translation></message>
<message><source>Added</source>
  <translation>Hinzugefügt</translation></message>
<message><source>Findings</source>
  <translation>Befunde</translation></message>
<message><source>Finding</source>
  <translation>Befund</translation></message>
<message><source>Chainage, m</source>
  <translation>Station, m</translation></message>
<message><source>{group}: moved {way}</source>
  <translation>{group}: Bewegung {way}</translation></message>
<message><source>Epoch</source>
  <translation>Epoche</translation></message>
<message><source>{id}, {axis}: explained and left</source>
  <translation>{id}, {axis}: erklärt und verbleibend</translation></message>
<message><source>left</source>
  <translation>verbleibend</translation></message>
<message><source>Residual over its sigma</source>
  <translation>Verbesserung durch ihr Sigma</translation></message>
<message><source>Residuals of {file}</source>
  <translation>Verbesserungen von {file}</translation></message>
<message><source>Observation</source>
  <translation>Beobachtung</translation></message>
<message><source>Suspect observation</source>
  <translation>Verdächtige Beobachtung</translation></message>
<message><source>Critical value</source>
  <translation>Kritischer Wert</translation></message>
<message><source>Their distribution</source>
  <translation>Ihre Verteilung</translation></message>
<message><source>Count</source>
  <translation>Anzahl</translation></message>
<message><source>Expected from the sigmas</source>
  <translation>Nach den Sigmas erwartet</translation></message>
<message><source>north,north-east,east,south-east,south,south-west,west,north-west</source>
  <translation>Norden,Nordosten,Osten,Südosten,Süden,Südwesten,Westen,Nordwesten</translation></message>
<message><source>Section, looking {way}</source>
  <translation>Schnitt, Blick nach {way}</translation></message>
<message><source>Elevation, looking {way}</source>
  <translation>Ansicht, Blick nach {way}</translation></message>
<message><source>heights {factor:.1f} times as large</source>
  <translation>Höhen {factor:.1f}-fach überhöht</translation></message>
<message><source>{id}: speed</source>
  <translation>{id}: Geschwindigkeit</translation></message>
<message><source>as known then</source>
  <translation>wie damals bekannt</translation></message>
<message><source>now, 95 %</source>
  <translation>jetzt, 95 %</translation></message>
<message><source>{id}: change</source>
  <translation>{id}: Änderung</translation></message>
<message><source>{id}: inverse velocity</source>
  <translation>{id}: inverse Geschwindigkeit</translation></message>
<message><source>failure, 90 %</source>
  <translation>Versagen, 90 %</translation></message>
<message><source>stable</source>
  <translation>stabil</translation></message>
<message><source>changed</source>
  <translation>verändert</translation></message>
<message><source>Change of length</source>
  <translation>Längenänderung</translation></message>
<message><source>Change of height difference</source>
  <translation>Änderung des Höhenunterschieds</translation></message>
<message><source>Tilt</source>
  <translation>Neigung</translation></message>
<message><source>Triangle</source>
  <translation>Dreieck</translation></message>
<message><source>Across the axis, to the right</source>
  <translation>Quer zur Achse, nach rechts</translation></message>
<message><source>Along the axis</source>
  <translation>Längs der Achse</translation></message>
<message><source>Cross-section at {at:g} m, displacements ×{factor:.10g}</source>
  <translation>Querschnitt bei {at:g} m, Verschiebungen ×{factor:.10g}</translation></message>
<message><source>Offset, m</source>
  <translation>Querabstand, m</translation></message>
<message><source>Height, m</source>
  <translation>Höhe, m</translation></message>
<message><source>first epoch</source>
  <translation>erste Epoche</translation></message>
<message><source>last epoch</source>
  <translation>letzte Epoche</translation></message>
<message><source>Error at a point that is left out</source>
  <translation>Fehler an einem ausgelassenen Punkt</translation></message>
<message><source>Displacements</source>
  <translation>Verschiebungen</translation></message>
<message><source>Bodies</source>
  <translation>Körper</translation></message>
<message><source>Points of the bodies</source>
  <translation>Punkte der Körper</translation></message>
<message><source>Slips between neighbours</source>
  <translation>Versatz zwischen Nachbarn</translation></message>
<message><source>The exaggeration is {value}. Give a positive one, or none.</source>
  <translation>Die Überhöhung ist {value}. Geben Sie eine positive oder keine an.</translation></message>
<message><source>The points have no plan coordinates, so the map is a diagram with the points in the order of their ids.</source>
  <translation>Die Punkte haben keine Lagekoordinaten; die Karte ist daher ein Diagramm mit den Punkten in der Reihenfolge ihrer Nummern.</translation></message>
<message><source>The points {ids} have no plan coordinates, and are in the tables only.</source>
  <translation>Die Punkte {ids} haben keine Lagekoordinaten und stehen nur in den Tabellen.</translation></message>
<message><source>Reference arrow</source>
  <translation>Vergleichspfeil</translation></message>
<message><source>Stable and displaced points</source>
  <translation>Stabile und verschobene Punkte</translation></message>
<message><source>Confidence regions</source>
  <translation>Konfidenzbereiche</translation></message>
<message><source>Best models</source>
  <translation>Beste Modelle</translation></message>
<message><source>Blocks</source>
  <translation>Blöcke</translation></message>
<message><source>Congruence models</source>
  <translation>Kongruenzmodelle</translation></message>
<message><source>Groups that moved together</source>
  <translation>Gemeinsam bewegte Gruppen</translation></message>
<message><source>Detectable deformation of points</source>
  <translation>Aufdeckbare Deformation der Punkte</translation></message>
<message><source>Detectable deformations</source>
  <translation>Aufdeckbare Deformationen</translation></message>
<message><source>Adjusted points</source>
  <translation>Ausgeglichene Punkte</translation></message>
<message><source>Error ellipses</source>
  <translation>Fehlerellipsen</translation></message>
<message><source>the residuals are no larger than the sigmas promise</source>
  <translation>die Verbesserungen sind nicht größer, als die Sigmas erwarten lassen</translation></message>
<message><source>Residuals</source>
  <translation>Verbesserungen</translation></message>
<message><source>Variance components</source>
  <translation>Varianzkomponenten</translation></message>
<message><source>Estimated errors of the instruments</source>
  <translation>Geschätzte Instrumentenfehler</translation></message>
<message><source>{layer}: in doubt</source>
  <translation>{layer}: zweifelhaft</translation></message>
<message><source>Causes other than movement</source>
  <translation>Andere Ursachen als Bewegung</translation></message>
<message><source>Readings of the gauges</source>
  <translation>Werte der Messgrößen</translation></message>
<message><source>Tests</source>
  <translation>Tests</translation></message>
<message><source>Outlier tests</source>
  <translation>Ausreißertests</translation></message>
<message><source>Misclosures</source>
  <translation>Widersprüche</translation></message>
<message><source>{file}: {count} of {total} loops do not close. The worst misses by {size:.1f} mm, where {tolerance:.1f} are allowed. Look first at: {lines}.</source>
  <translation>{file}: {count} von {total} Schleifen schließen nicht. Die schlechteste weicht um {size:.1f} mm ab, zulässig sind {tolerance:.1f}. Prüfen Sie zuerst: {lines}.</translation></message>
<message><source>{file}: missing coordinates were computed from the observations, and are approximate.</source>
  <translation>{file}: Fehlende Koordinaten wurden aus den Beobachtungen berechnet und sind Näherungen.</translation></message>
<message><source>Points</source>
  <translation>Punkte</translation></message>
<message><source>Observations</source>
  <translation>Beobachtungen</translation></message>
<message><source>{file} holds correlations between observations that a table cannot carry. To keep them, give the file itself to the adjustment or the comparison.</source>
  <translation>{file} enthält Korrelationen zwischen Beobachtungen, die eine Tabelle nicht tragen kann. Um sie zu behalten, geben Sie die Datei selbst an die Ausgleichung oder den Vergleich.</translation></message>
<message><source>Further sights</source>
  <translation>Weitere Zielungen</translation></message>
<message><source>Given sights</source>
  <translation>Gegebene Zielungen</translation></message>
<message><source>List for the field</source>
  <translation>Liste fürs Feld</translation></message>
<message><source>Velocities now</source>
  <translation>Geschwindigkeiten jetzt</translation></message>
<message><source>Confidence regions of the velocities</source>
  <translation>Konfidenzbereiche der Geschwindigkeiten</translation></message>
<message><source>Motion of the points</source>
  <translation>Bewegung der Punkte</translation></message>
<message><source>Points in time</source>
  <translation>Punkte im Zeitverlauf</translation></message>
<message><source>Displacements in time</source>
  <translation>Verschiebungen im Zeitverlauf</translation></message>
<message><source>The layers in time show one epoch in {step}, with the first and the last. All epochs were analysed.</source>
  <translation>Die zeitlichen Layer zeigen jede {step}. Epoche sowie die erste und die letzte. Ausgewertet wurden alle Epochen.</translation></message>
<message><source>Alerts</source>
  <translation>Meldungen</translation></message>
<message><source>Events</source>
  <translation>Ereignisse</translation></message>
<message><source>Forecasts</source>
  <translation>Prognosen</translation></message>
<message><source>mm/month</source>
  <translation>mm/Monat</translation></message>
<message><source>All readings</source>
  <translation>Alle Messwerte</translation></message>
<message><source>News</source>
  <translation>Neuigkeiten</translation></message>
<message><source>Surveys and their files</source>
  <translation>Messungen und ihre Dateien</translation></message>
<message><source>Reference points</source>
  <translation>Referenzpunkte</translation></message>
<message><source>Pairs</source>
  <translation>Paare</translation></message>
<message><source>Strain</source>
  <translation>Verzerrung</translation></message>
<message><source>Strain crosses</source>
  <translation>Verzerrungskreuze</translation></message>
<message><source>Profile</source>
  <translation>Profil</translation></message>
<message><source>Axis</source>
  <translation>Achse</translation></message>
<message><source>Success rates</source>
  <translation>Erfolgsraten</translation></message>
<message><source>Contours</source>
  <translation>Isolinien</translation></message>
<message><source>Significant movement</source>
  <translation>Signifikante Bewegung</translation></message>
<message><source>There are no contours, because they need the Python package matplotlib.</source>
  <translation>Es gibt keine Isolinien, weil sie das Python-Paket matplotlib brauchen.</translation></message>
<message><source>about {size:.1f} mm</source>
  <translation>etwa {size:.1f} mm</translation></message>
<message><source>moved {size} to the {direction}</source>
  <translation>bewegte sich um {size} nach {direction}</translation></message>
<message><source>moved, but too little to say how</source>
  <translation>bewegte sich, aber zu wenig, um zu sagen wie</translation></message>
<message><source>shows no clear movement</source>
  <translation>zeigt keine deutliche Bewegung</translation></message>
<message><source>now {rate:.1f} {unit}</source>
  <translation>jetzt {rate:.1f} {unit}</translation></message>
<message><source>and accelerating</source>
  <translation>und beschleunigend</translation></message>
<message><source>Also: {ids}.</source>
  <translation>Außerdem: {ids}.</translation></message>
<message><source>All {count} points that moved ({ids})</source>
  <translation>Jeder der {count} bewegten Punkte ({ids})</translation></message>
<message><source>The methods name {span} points, and differ on {ids}.</source>
  <translation>Die Methoden nennen {span} Punkte und sind uneins über {ids}.</translation></message>
<message><source>No reference points were named, so each method chose its own stable ground. Name them to settle that.</source>
  <translation>Es wurden keine Bezugspunkte genannt, daher wählte jede Methode ihren eigenen festen Grund. Nennen Sie sie, um das zu klären.</translation></message>
<message><source>Most of these lie near the limit of what the survey can tell, which each draws elsewhere.</source>
  <translation>Die meisten davon liegen nahe der Grenze dessen, was die Messung zeigen kann, und jede Methode zieht sie anders.</translation></message>
<message><source>Believe the verdict above: it weighs the errors of the survey, and limits false alarms over all points.</source>
  <translation>Glauben Sie dem Urteil oben: Es wägt die Fehler der Messung ab und begrenzt Fehlalarme über alle Punkte.</translation></message>
<message><source>All methods agree that these moved: {ids}.</source>
  <translation>Alle Methoden stimmen überein, dass sich diese bewegt haben: {ids}.</translation></message>
<message><source>Measure the disputed points again before you act on them.</source>
  <translation>Messen Sie die strittigen Punkte erneut, bevor Sie danach handeln.</translation></message>
<message><source>It takes points out one at a time until a global test passes, and never takes one back.</source>
  <translation>Sie nimmt Punkte einzeln heraus, bis ein Globaltest besteht, und nimmt keinen zurück.</translation></message>
<message><source>It names the fewest points with which a global test passes, whatever their own tests say.</source>
  <translation>Sie nennt die wenigsten Punkte, mit denen ein Globaltest besteht, gleich was deren eigene Tests sagen.</translation></message>
<message><source>It looks for points that shifted as one, so it may add neighbours, or miss single ones.</source>
  <translation>Sie sucht Punkte, die sich gemeinsam verschoben haben, und kann daher Nachbarn hinzunehmen oder einzelne übersehen.</translation></message>
<message><source>It asks less of each further point than a test does.</source>
  <translation>Sie verlangt von jedem weiteren Punkt weniger als ein Test.</translation></message>
<message><source>It tests each point alone, at a stricter level, and takes most points to be stable.</source>
  <translation>Sie testet jeden Punkt einzeln auf strengerem Niveau und hält die meisten Punkte für stabil.</translation></message>
<message><source>It tests each point alone, at a stricter level, against the largest group that it finds.</source>
  <translation>Sie testet jeden Punkt einzeln auf strengerem Niveau gegen die größte Gruppe, die sie findet.</translation></message>
<message><source>Summary</source>
  <translation>Zusammenfassung</translation></message>
<message><source>{crs} is no system for a map. Choose a projected or geographic one.</source>
  <translation>{crs} ist kein System für eine Karte. Wählen Sie ein projiziertes oder geographisches.</translation></message>
<message><source>The points have no place on the Earth, so they cannot be given in {crs}. Give them their CRS.</source>
  <translation>Die Punkte haben keinen Ort auf der Erde und lassen sich daher nicht in {crs} angeben. Geben Sie ihnen ihr KBS.</translation></message>
<message><source>A body's shift is that of the middle of its points.</source>
  <translation>Die Verschiebung eines Körpers ist die der Mitte seiner Punkte.</translation></message>
<message><source>The second body against the first. Shear counts to the right, as seen from the first.</source>
  <translation>Der zweite Körper gegen den ersten. Die Scherung zählt vom ersten aus gesehen nach rechts.</translation></message>
<message><source>Deformation analysis</source>
  <translation>Deformationsanalyse</translation></message>
<message><source>The displacements are those of the plain fit onto the stable reference points.</source>
  <translation>Die Verschiebungen stammen aus der einfachen Einpassung auf die stabilen Referenzpunkte.</translation></message>
<message><source>A stable reference point shows the displacement that it would have if it were set free too.</source>
  <translation>Ein stabiler Referenzpunkt zeigt die Verschiebung, die er hätte, wenn auch er freigegeben würde.</translation></message>
<message><source>“Stable” means that no movement was shown. One of the detectable size, in the point's worst direction, would be found four times in five.</source>
  <translation>„Stabil“ heißt, dass keine Bewegung nachgewiesen wurde. Eine von der aufdeckbaren Größe würde in der ungünstigsten Richtung des Punktes in vier von fünf Fällen gefunden.</translation></message>
<message><source>What each method found</source>
  <translation>Was jedes Verfahren fand</translation></message>
<message><source>The score is: {score}.</source>
  <translation>Die Bewertung ist: {score}.</translation></message>
<message><source>Each model is a datum. Its parameters count from the plain fit of all points.</source>
  <translation>Jedes Modell ist ein Datum. Seine Parameter zählen ab der einfachen Einpassung aller Punkte.</translation></message>
<message><source>A hypothesis is rejected if its test value exceeds the critical value.</source>
  <translation>Eine Hypothese wird verworfen, wenn ihre Testgröße den kritischen Wert übersteigt.</translation></message>
<message><source>Quality of the epochs</source>
  <translation>Güte der Epochen</translation></message>
<message><source>Settings</source>
  <translation>Einstellungen</translation></message>
<message><source>Method</source>
  <translation>Verfahren</translation></message>
<message><source>Significance level α</source>
  <translation>Signifikanzniveau α</translation></message>
<message><source>Power</source>
  <translation>Testgüte</translation></message>
<message><source>Variance factor</source>
  <translation>Varianzfaktor</translation></message>
<message><source>Causes allowed for</source>
  <translation>Berücksichtigte Ursachen</translation></message>
<message><source>Repeatability of a mark, mm</source>
  <translation>Wiederholbarkeit einer Marke, mm</translation></message>
<message><source>Datum parameters between the epochs</source>
  <translation>Datumsparameter zwischen den Epochen</translation></message>
<message><source>Proven to be the best model</source>
  <translation>Nachweislich das beste Modell</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>automatic</source>
  <translation>automatisch</translation></message>
<message><source>In its worst direction, a point must move by {least:.1f} to {most:.1f} mm to be found with a chance of {power:.0%}.</source>
  <translation>In seiner ungünstigsten Richtung muss sich ein Punkt um {least:.1f} bis {most:.1f} mm bewegen, um mit einer Wahrscheinlichkeit von {power:.0%} gefunden zu werden.</translation></message>
<message><source>Points that miss the required {size:g} mm: {ids}.</source>
  <translation>Punkte, die die geforderten {size:g} mm verfehlen: {ids}.</translation></message>
<message><source>The global test finds the given displacement with a chance of {power:.1%}.</source>
  <translation>Der Globaltest findet die angegebene Verschiebung mit einer Wahrscheinlichkeit von {power:.1%}.</translation></message>
<message><source>A deformation that ends on a point's ellipse is found with the chosen power. Smaller ones are found less often.</source>
  <translation>Eine Deformation, die auf der Ellipse eines Punktes endet, wird mit der gewählten Testgüte gefunden. Kleinere werden seltener gefunden.</translation></message>
<message><source>Points, from the best to the worst</source>
  <translation>Punkte, vom besten zum schlechtesten</translation></message>
<message><source>Best direction mm</source>
  <translation>Beste Richtung mm</translation></message>
<message><source>Worst direction mm</source>
  <translation>Schlechteste Richtung mm</translation></message>
<message><source>Required</source>
  <translation>Gefordert</translation></message>
<message><source>Multiple of the size</source>
  <translation>Vielfaches der Größe</translation></message>
<message><source>One point's detectable deformation</source>
  <translation>Aufdeckbare Deformation eines Punktes</translation></message>
<message><source>The given displacement, in the global test</source>
  <translation>Die angegebene Verschiebung im Globaltest</translation></message>
<message><source>A block's sizes are those of the point that must move farthest. Its angles and strains each act alone.</source>
  <translation>Die Größen eines Blocks gelten für den Punkt, der sich am weitesten bewegen muss. Seine Winkel und Dehnungen wirken jeweils allein.</translation></message>
<message><source>The epoch holds {count} points, taken from coordinates.</source>
  <translation>Die Epoche enthält {count} Punkte, aus Koordinaten übernommen.</translation></message>
<message><source>{count} points were adjusted from {observations} observations. Global model test: {test}. Suspect observations: {suspects}.</source>
  <translation>{count} Punkte wurden aus {observations} Beobachtungen ausgeglichen. Globaltest: {test}. Verdächtige Beobachtungen: {suspects}.</translation></message>
<message><source>Redundancy</source>
  <translation>Redundanz</translation></message>
<message><source>Standard deviation of unit weight</source>
  <translation>Standardabweichung der Gewichtseinheit</translation></message>
<message><source>Global model test, two-sided at 5 %</source>
  <translation>Globaltest, zweiseitig bei 5 %</translation></message>
<message><source>Datum defect</source>
  <translation>Datumsdefekt</translation></message>
<message><source>Left open by the observations</source>
  <translation>Von den Beobachtungen offen gelassen</translation></message>
<message><source>Suspect observations</source>
  <translation>Verdächtige Beobachtungen</translation></message>
<message><source>Adjustment of {file}</source>
  <translation>Ausgleichung von {file}</translation></message>
<message><source>These come from the observations alone. The tolerance is at least three sigmas.</source>
  <translation>Sie folgen allein aus den Beobachtungen. Die Toleranz beträgt mindestens drei Sigma.</translation></message>
<message><source>Quality</source>
  <translation>Güte</translation></message>
<message><source>Tests of whole sets and vectors</source>
  <translation>Tests ganzer Sätze und Vektoren</translation></message>
<message><source>Each is tested at 1 % for being zero, or for refraction, as assumed.</source>
  <translation>Jeder wird bei 1 % darauf getestet, ob er null ist, die Refraktion darauf, ob sie der Annahme entspricht.</translation></message>
<message><source>The sigmas are a priori: they follow from the sigmas of the observations.</source>
  <translation>Die Sigmas gelten a priori: Sie folgen aus den Sigmas der Beobachtungen.</translation></message>
<message><source>Observations to check first</source>
  <translation>Zuerst zu prüfende Beobachtungen</translation></message>
<message><source>w is a residual over its own sigma, and τ the same after scaling to the epoch's scatter. They are tested at α = {level:g}, where τ may reach {tau:.2f}. One gross error also raises its neighbours, so start at the top. If a whole group is too large, its sigmas are too small.</source>
  <translation>w ist eine Verbesserung durch ihr eigenes Sigma, τ dasselbe nach Skalierung auf die Streuung der Epoche. Getestet wird bei α = {level:g}, wo τ {tau:.2f} erreichen darf. Ein grober Fehler hebt auch seine Nachbarn; beginnen Sie daher oben. Ist eine ganze Gruppe zu groß, sind ihre Sigmas zu klein.</translation></message>
<message><source>The points whose observations fit worst. A large share hints at a wrong set-up, height or id.</source>
  <translation>Die Punkte, deren Beobachtungen am schlechtesten passen. Ein großer Anteil deutet auf eine falsche Aufstellung, Höhe oder Nummer.</translation></message>
<message><source>Warnings</source>
  <translation>Warnungen</translation></message>
<message><source>Appendix: the statistics</source>
  <translation>Anhang: die Statistik</translation></message>
<message><source>All findings, with their codes</source>
  <translation>Alle Befunde mit ihren Codes</translation></message>
<message><source>The report has no plots, because they need the Python package matplotlib.</source>
  <translation>Der Bericht hat keine Diagramme, denn sie brauchen das Python-Paket matplotlib.</translation></message>
<message><source>These are the first {count} of {total} rows. The layer has all.</source>
  <translation>Dies sind die ersten {count} von {total} Zeilen. Der Layer enthält alle.</translation></message>
<message><source>The classical congruence test fails, but systematic errors within the given radii could explain that.</source>
  <translation>Der klassische Kongruenztest schlägt fehl, doch systematische Fehler innerhalb der gegebenen Radien könnten das erklären.</translation></message>
<message><source>The classical congruence test fails.</source>
  <translation>Der klassische Kongruenztest schlägt fehl.</translation></message>
<message><source>The congruence test fails, and systematic errors within the given radii cannot explain that.</source>
  <translation>Der Kongruenztest schlägt fehl, und systematische Fehler innerhalb der gegebenen Radien können das nicht erklären.</translation></message>
<message><source>The classical congruence test passes.</source>
  <translation>Der klassische Kongruenztest ist bestanden.</translation></message>
<message><source>The degree of rejectability is {degree:.2f}, against a critical {critical:g}.</source>
  <translation>Der Grad der Verwerfbarkeit ist {degree:.2f}, bei einem kritischen Wert von {critical:g}.</translation></message>
<message><source>No radii were given, so systematic errors were not considered.</source>
  <translation>Es wurden keine Radien angegeben, daher sind systematische Fehler nicht berücksichtigt.</translation></message>
<message><source>Displaced: {ids}.</source>
  <translation>Verschoben: {ids}.</translation></message>
<message><source>Displaced beyond systematic errors: {firm}. Explainable by them: {explainable}.</source>
  <translation>Über systematische Fehler hinaus verschoben: {firm}. Durch sie erklärbar: {explainable}.</translation></message>
<message><source>Outlier tests that reject beyond chance: {count} of {total}.</source>
  <translation>Ausreißertests, die über den Zufall hinaus verwerfen: {count} von {total}.</translation></message>
<message><source>Test value</source>
  <translation>Testgröße</translation></message>
<message><source>Membership</source>
  <translation>Zugehörigkeit</translation></message>
<message><source>Acceptance</source>
  <translation>Annahme</translation></message>
<message><source>Rejection</source>
  <translation>Verwerfung</translation></message>
<message><source>Classical</source>
  <translation>Klassisch</translation></message>
<message><source>Tests under systematic errors</source>
  <translation>Tests unter systematischen Fehlern</translation></message>
<message><source>Membership functions</source>
  <translation>Zugehörigkeitsfunktionen</translation></message>
<message><source>A test is explainable if its widest cut reaches into the region of acceptance. That does not show that nothing moved. The degree of rejectability weighs the whole fuzzy value, and can be high even then.</source>
  <translation>Ein Test ist erklärbar, wenn sein breitester Schnitt in den Annahmebereich reicht. Das zeigt nicht, dass sich nichts bewegt hat. Der Grad der Verwerfbarkeit wägt den ganzen unscharfen Wert und kann auch dann hoch sein.</translation></message>
<message><source>Lower and upper are the ends of the widest cut. Upper is a proven bound.</source>
  <translation>Unten und oben sind die Enden des breitesten Schnitts. Oben ist eine bewiesene Schranke.</translation></message>
<message><source>The largest are shown. At this region of acceptance, chance alone fails up to {share:.0%} of the tests.</source>
  <translation>Gezeigt sind die größten. Bei diesem Annahmebereich lässt der Zufall allein bis zu {share:.0%} der Tests fehlschlagen.</translation></message>
<message><source>Critical rejectability</source>
  <translation>Kritische Verwerfbarkeit</translation></message>
<message><source>Critical rejectability for outliers</source>
  <translation>Kritische Verwerfbarkeit für Ausreißer</translation></message>
<message><source>Systematic errors</source>
  <translation>Systematische Fehler</translation></message>
<message><source>Sites</source>
  <translation>Objekte</translation></message>
<message><source>Overview of {count} sites</source>
  <translation>Übersicht über {count} Objekte</translation></message>
<message><source>not updated</source>
  <translation>nicht ausgewertet</translation></message>
<message><source>Last survey: {date}</source>
  <translation>Letzte Messung: {date}</translation></message>
<message><source>The site's report has {count} more.</source>
  <translation>Der Bericht des Objekts nennt {count} weitere.</translation></message>
<message><source>Measure these in every epoch, beside the given sights.</source>
  <translation>Messen Sie diese in jeder Epoche zusätzlich zu den gegebenen Zielungen.</translation></message>
<message><source>Sights that can be spared</source>
  <translation>Zielungen, die entfallen können</translation></message>
<message><source>All of them can go together. The points keep the size, and the observations their checks. Keep those between reference points if several of these could move at once.</source>
  <translation>Alle können zugleich entfallen. Die Punkte behalten die Größe und die Beobachtungen ihre Kontrolle. Behalten Sie die zwischen Referenzpunkten, wenn sich mehrere davon zugleich bewegen könnten.</translation></message>
<message><source>An empty size means that none would be found.</source>
  <translation>Eine leere Größe bedeutet, dass keine gefunden würde.</translation></message>
<message><source>Monitoring series</source>
  <translation>Überwachungsreihe</translation></message>
<message><source>These hold in each point's last epoch. The table of alerts has the earlier ones too.</source>
  <translation>Diese gelten in der letzten Epoche jedes Punkts. Die Tabelle der Meldungen enthält auch die früheren.</translation></message>
<message><source>If each point goes on as it does now. The interval has 90 %.</source>
  <translation>Wenn jeder Punkt so weiterläuft wie jetzt. Das Intervall hat 90 %.</translation></message>
<message><source>Displacements run from a point's first epoch to its last. The velocity is that at the last, without swings and influences.</source>
  <translation>Verschiebungen reichen von der ersten bis zur letzten Epoche eines Punkts. Die Geschwindigkeit ist die der letzten, ohne Schwingungen und Einflüsse.</translation></message>
<message><source>Dots are displacements since the first epoch. Where a fitted history predicts them, it is drawn with its 95 % confidence band.</source>
  <translation>Die Punkte sind Verschiebungen seit der ersten Epoche. Wo ein angepasster Verlauf sie vorhersagt, ist er mit seinem 95-%-Konfidenzband gezeichnet.</translation></message>
<message><source>These are the {count} most urgent points. The layers have all.</source>
  <translation>Dies sind die {count} dringendsten Punkte. Die Layer enthalten alle.</translation></message>
<message><source>Chance of any false alarm in the whole job</source>
  <translation>Wahrscheinlichkeit eines Fehlalarms im ganzen Auftrag</translation></message>
<message><source>Each group through time</source>
  <translation>Jede Gruppe im Verlauf</translation></message>
<message><source>Of a large group, these are the {count} points that moved most.</source>
  <translation>Von einer großen Gruppe sind dies die {count} Punkte, die sich am meisten bewegt haben.</translation></message>
<message><source>These are the first {count} rows. The workbook has all.</source>
  <translation>Dies sind die ersten {count} Zeilen. Die Arbeitsmappe enthält alle.</translation></message>
<message><source>Surface</source>
  <translation>Fläche</translation></message>
<message><source>Plots</source>
  <translation>Diagramme</translation></message>
<message><source>The bars are 95 % intervals.</source>
  <translation>Die Balken sind 95-%-Intervalle.</translation></message>
<message><source>Sigma of the field, mm</source>
  <translation>Sigma des Felds, mm</translation></message>
<message><source>Its distance of correlation, m</source>
  <translation>Seine Korrelationslänge, m</translation></message>
<message><source>Sigma of what single points do, mm</source>
  <translation>Sigma der Eigenbewegung einzelner Punkte, mm</translation></message>
<message><source>In the hardest simulated case, the methods found exactly the displaced points this often: {shares}.</source>
  <translation>Im schwersten simulierten Fall fanden die Verfahren so oft genau die verschobenen Punkte: {shares}.</translation></message>
<message><source>Displaced points</source>
  <translation>Verschobene Punkte</translation></message>
<message><source>Success %</source>
  <translation>Erfolg %</translation></message>
<message><source>Random signs</source>
  <translation>Zufällige Vorzeichen</translation></message>
<message><source>Same sign</source>
  <translation>Gleiches Vorzeichen</translation></message>
<message><source>All figures are simulated, and all methods saw the same draws. Lower and upper bound the success rate with 95 % confidence. The reliability is the lower success rate of both kinds of sign. A false alarm calls a stable point displaced, overfitting does so and misses none, and underfitting misses a displaced point.</source>
  <translation>Alle Zahlen sind simuliert, und alle Verfahren sahen dieselben Ziehungen. Unten und oben begrenzen die Erfolgsrate mit 95 % Konfidenz. Die Zuverlässigkeit ist die kleinere Erfolgsrate beider Vorzeichenarten. Ein Fehlalarm nennt einen stabilen Punkt verschoben, Überanpassung tut das und übersieht keinen, und Unteranpassung übersieht einen verschobenen Punkt.</translation></message>
<message><source>Rose {size} mm</source>
  <translation>Hebung {size} mm</translation></message>
<message><source>Sank {size} mm</source>
  <translation>Senkung {size} mm</translation></message>
<message><source>Model {number}: stable</source>
  <translation>Modell {number}: stabil</translation></message>
<message><source>Model {number}</source>
  <translation>Modell {number}</translation></message>
<message><source>Body {body}</source>
  <translation>Körper {body}</translation></message>
<message><source>Point of body {body}</source>
  <translation>Punkt des Körpers {body}</translation></message>
<message><source>Point that went its own way</source>
  <translation>Punkt mit eigener Bewegung</translation></message>
<message><source>Not compared</source>
  <translation>Nicht verglichen</translation></message>
<message><source>Stable</source>
  <translation>Stabil</translation></message>
<message><source>Alarm</source>
  <translation>Alarm</translation></message>
<message><source>Alarm not ruled out</source>
  <translation>Alarm nicht ausgeschlossen</translation></message>
<message><source>Warning</source>
  <translation>Warnung</translation></message>
<message><source>Warning not ruled out</source>
  <translation>Warnung nicht ausgeschlossen</translation></message>
<message><source>Moved, no alert</source>
  <translation>Bewegt, keine Meldung</translation></message>
<message><source>Stable reference point</source>
  <translation>Stabiler Referenzpunkt</translation></message>
<message><source>Stable object point</source>
  <translation>Stabiler Objektpunkt</translation></message>
<message><source>Red</source>
  <translation>Rot</translation></message>
<message><source>Red, not measured this time</source>
  <translation>Rot, diesmal nicht gemessen</translation></message>
<message><source>Amber</source>
  <translation>Gelb</translation></message>
<message><source>Amber, not measured this time</source>
  <translation>Gelb, diesmal nicht gemessen</translation></message>
<message><source>Not measured this time</source>
  <translation>Diesmal nicht gemessen</translation></message>
<message><source>Reference point that moved</source>
  <translation>Bezugspunkt, der sich bewegt hat</translation></message>
<message><source>Reference point</source>
  <translation>Bezugspunkt</translation></message>
<message><source>Green</source>
  <translation>Grün</translation></message>
<message><source>Point without a limit</source>
  <translation>Punkt ohne Grenzwert</translation></message>
<message><source>Not updated</source>
  <translation>Nicht ausgewertet</translation></message>
<message><source>Green, but worth a look</source>
  <translation>Grün, aber einen Blick wert</translation></message>
<message><source>Horizontal movement, enlarged</source>
  <translation>Waagerechte Bewegung, vergrößert</translation></message>
<message><source>Horizontal velocity now</source>
  <translation>Aktuelle Horizontalgeschwindigkeit</translation></message>
<message><source>Velocity of a stable point</source>
  <translation>Geschwindigkeit eines stabilen Punkts</translation></message>
<message><source>Vertical velocity now</source>
  <translation>Aktuelle Vertikalgeschwindigkeit</translation></message>
<message><source>Height interval</source>
  <translation>Höhenintervall</translation></message>
<message><source>Ellipse</source>
  <translation>Ellipse</translation></message>
<message><source>Displaced reference point</source>
  <translation>Verschobener Referenzpunkt</translation></message>
<message><source>Displaced object point</source>
  <translation>Verschobener Objektpunkt</translation></message>
<message><source>Borderline point</source>
  <translation>Grenzfall</translation></message>
<message><source>Horizontal, point displaced</source>
  <translation>Horizontal, Punkt verschoben</translation></message>
<message><source>Horizontal, point stable</source>
  <translation>Horizontal, Punkt stabil</translation></message>
<message><source>Up or down, point displaced</source>
  <translation>Vertikal, Punkt verschoben</translation></message>
<message><source>Up or down, point stable</source>
  <translation>Vertikal, Punkt stabil</translation></message>
<message><source>Ellipse of a displaced point</source>
  <translation>Ellipse eines verschobenen Punktes</translation></message>
<message><source>Ellipse of a stable point</source>
  <translation>Ellipse eines stabilen Punktes</translation></message>
<message><source>Earlier epoch</source>
  <translation>Frühere Epoche</translation></message>
<message><source>Above a limit</source>
  <translation>Über einem Grenzwert</translation></message>
<message><source>Perhaps above a limit</source>
  <translation>Vielleicht über einem Grenzwert</translation></message>
<message><source>Pair that changed</source>
  <translation>Verändertes Paar</translation></message>
<message><source>Stable pair</source>
  <translation>Stabiles Paar</translation></message>
<message><source>Gauge over its red limit</source>
  <translation>Messgröße über rotem Grenzwert</translation></message>
<message><source>Gauge over its amber limit</source>
  <translation>Messgröße über gelbem Grenzwert</translation></message>
<message><source>Gauge close to its red limit</source>
  <translation>Messgröße nahe am roten Grenzwert</translation></message>
<message><source>Gauge close to its amber limit</source>
  <translation>Messgröße nahe am gelben Grenzwert</translation></message>
<message><source>Gauge that changed</source>
  <translation>Veränderte Messgröße</translation></message>
<message><source>Stable gauge</source>
  <translation>Stabile Messgröße</translation></message>
<message><source>Strained triangle</source>
  <translation>Verzerrtes Dreieck</translation></message>
<message><source>Tilted triangle</source>
  <translation>Geneigtes Dreieck</translation></message>
<message><source>Stable triangle</source>
  <translation>Stabiles Dreieck</translation></message>
<message><source>Strain that is not significant</source>
  <translation>Nicht signifikante Verzerrung</translation></message>
<message><source>Extension</source>
  <translation>Dehnung</translation></message>
<message><source>Compression</source>
  <translation>Stauchung</translation></message>
<message><source>Displaced</source>
  <translation>Verschoben</translation></message>
<message><source>Slip between two bodies</source>
  <translation>Versatz zwischen zwei Körpern</translation></message>
<message><source>Neighbours without a slip</source>
  <translation>Nachbarn ohne Versatz</translation></message>
<message><source>Sight from a new set-up</source>
  <translation>Zielung von neuer Aufstellung</translation></message>
<message><source>Further sight</source>
  <translation>Weitere Zielung</translation></message>
<message><source>Sight to measure once more</source>
  <translation>Nochmals zu messende Zielung</translation></message>
<message><source>Sight that can be spared</source>
  <translation>Zielung, die entfallen kann</translation></message>
<message><source>Given sight</source>
  <translation>Gegebene Zielung</translation></message>
<message><source>Contour of a rise</source>
  <translation>Isolinie einer Hebung</translation></message>
<message><source>Contour of a settlement</source>
  <translation>Isolinie einer Senkung</translation></message>
<message><source>Contour of horizontal movement</source>
  <translation>Isolinie der Horizontalbewegung</translation></message>
<message><source>Displaced block</source>
  <translation>Verschobener Block</translation></message>
<message><source>Stable block</source>
  <translation>Stabiler Block</translation></message>
<message><source>Fixed point</source>
  <translation>Festpunkt</translation></message>
<message><source>Free station</source>
  <translation>Freier Standpunkt</translation></message>
<message><source>Observation that nothing checks</source>
  <translation>Unkontrollierte Beobachtung</translation></message>
<message><source>Loop that does not close</source>
  <translation>Schleife, die nicht schließt</translation></message>
<message><source>Loop</source>
  <translation>Schleife</translation></message>
<message><source>Misses the required size</source>
  <translation>Verfehlt die geforderte Größe</translation></message>
<message><source>Meets the required size</source>
  <translation>Erreicht die geforderte Größe</translation></message>
<message><source>Detectable motion of a block</source>
  <translation>Aufdeckbare Bewegung eines Blocks</translation></message>
<message><source>Detectable deformation, too large</source>
  <translation>Aufdeckbare Deformation, zu groß</translation></message>
<message><source>Detectable deformation</source>
  <translation>Aufdeckbare Deformation</translation></message>
<message><source>Displaced beyond systematic errors</source>
  <translation>Über systematische Fehler hinaus verschoben</translation></message>
<message><source>Explainable by systematic errors</source>
  <translation>Durch systematische Fehler erklärbar</translation></message>
<message><source>Only a result or an epoch can be presented. Adjust the network first.</source>
  <translation>Nur ein Ergebnis oder eine Epoche kann dargestellt werden. Gleichen Sie das Netz zuerst aus.</translation></message>
<message><source>Prepared by {name}</source>
  <translation>Erstellt von {name}</translation></message>
<message><source>run {code}</source>
  <translation>Lauf {code}</translation></message>
<message><source>Between the points, the ground is taken to bend smoothly. A crack would not be seen.</source>
  <translation>Zwischen den Punkten gilt der Boden als glatt gebogen. Ein Riss wäre nicht zu sehen.</translation></message>
<message><source>Body {body}, of {count} points: {words}.</source>
  <translation>Körper {body}, aus {count} Punkten: {words}.</translation></message>
<message><source>An outline only joins a body's points. Where the body ends between points is not known.</source>
  <translation>Ein Umriss verbindet nur die Punkte eines Körpers. Wo der Körper zwischen Punkten endet, ist unbekannt.</translation></message>
<message><source>{first} to {last}</source>
  <translation>{first} bis {last}</translation></message>
<message><source>{id}: its mark was replaced. Without that jump, it {words}</source>
  <translation>{id}: Die Marke wurde ersetzt. Ohne diesen Sprung: {words}</translation></message>
<message><source>{method}, which failed and fell back to {other}</source>
  <translation>{method}, das scheiterte und auf {other} zurückgriff</translation></message>
<message><source>Method: {name}</source>
  <translation>Methode: {name}</translation></message>
<message><source>Heights were not compared.</source>
  <translation>Die Höhen wurden nicht verglichen.</translation></message>
<message><source>Horizontal positions were not compared.</source>
  <translation>Die Lage wurde nicht verglichen.</translation></message>
<message><source>These points were not compared: {ids}.</source>
  <translation>Diese Punkte wurden nicht verglichen: {ids}.</translation></message>
<message><source>No second measurement checks these points: {ids}.</source>
  <translation>Keine zweite Messung kontrolliert diese Punkte: {ids}.</translation></message>
<message><source>A change of height below {size} mm could be missed.</source>
  <translation>Eine Höhenänderung unter {size} mm könnte übersehen werden.</translation></message>
<message><source>A horizontal movement below {size} mm could be missed.</source>
  <translation>Eine waagerechte Bewegung unter {size} mm könnte übersehen werden.</translation></message>
<message><source>These points were not in the last survey: {ids}.</source>
  <translation>Diese Punkte fehlten in der letzten Messung: {ids}.</translation></message>
<message><source>No limits were given, so no alert could be raised.</source>
  <translation>Es wurden keine Grenzwerte angegeben, daher konnte keine Meldung ausgelöst werden.</translation></message>
<message><source>Arrows are the velocities now.</source>
  <translation>Die Pfeile sind die aktuellen Geschwindigkeiten.</translation></message>
<message><source>A point moved if it lies outside the ellipse around its arrow's tip.</source>
  <translation>Ein Punkt hat sich bewegt, wenn er außerhalb der Ellipse um seine Pfeilspitze liegt.</translation></message>
<message><source>Coloured discs show the change of height since the first survey.</source>
  <translation>Farbige Scheiben zeigen die Höhenänderung seit der ersten Messung.</translation></message>
<message><source>The test joins plan and height, so a point can fail it while inside its ellipse.</source>
  <translation>Der Test verbindet Lage und Höhe, daher kann ein Punkt auch innerhalb seiner Ellipse durchfallen.</translation></message>
<message><source>Confidence level of one point: {level} %.</source>
  <translation>Konfidenzniveau eines Punkts: {level} %.</translation></message>
<message><source>The numbers are displacements in mm; one with a sign is a change of height.</source>
  <translation>Die Zahlen sind Verschiebungen in mm; eine mit Vorzeichen ist eine Höhenänderung.</translation></message>
<message><source>Role</source>
  <translation>Rolle</translation></message>
<message><source>Length mm</source>
  <translation>Länge mm</translation></message>
<message><source>Degrees</source>
  <translation>Freiheitsgrade</translation></message>
<message><source>Methods that agree</source>
  <translation>Zustimmende Verfahren</translation></message>
<message><source>Methods that disagree</source>
  <translation>Abweichende Verfahren</translation></message>
<message><source>Step</source>
  <translation>Schritt</translation></message>
<message><source>Hypothesis</source>
  <translation>Hypothese</translation></message>
<message><source>Rank</source>
  <translation>Rang</translation></message>
<message><source>Motion</source>
  <translation>Bewegung</translation></message>
<message><source>Score</source>
  <translation>Bewertung</translation></message>
<message><source>Behind the best</source>
  <translation>Abstand zum besten</translation></message>
<message><source>Weight</source>
  <translation>Gewicht</translation></message>
<message><source>Estimates mm</source>
  <translation>Schätzwerte mm</translation></message>
<message><source>Block</source>
  <translation>Block</translation></message>
<message><source>Fits</source>
  <translation>Passt</translation></message>
<message><source>p of the fit</source>
  <translation>p der Anpassung</translation></message>
<message><source>Rotation mgon</source>
  <translation>Drehung mgon</translation></message>
<message><source>Tilt east mgon</source>
  <translation>Neigung Ost mgon</translation></message>
<message><source>Tilt north mgon</source>
  <translation>Neigung Nord mgon</translation></message>
<message><source>Scale ppm</source>
  <translation>Maßstab ppm</translation></message>
<message><source>Strain ppm</source>
  <translation>Dehnung ppm</translation></message>
<message><source>Azimuth °</source>
  <translation>Azimut °</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Best</source>
  <translation>Bestes</translation></message>
<message><source>Type</source>
  <translation>Art</translation></message>
<message><source>From</source>
  <translation>Von</translation></message>
<message><source>To</source>
  <translation>Nach</translation></message>
<message><source>Backsight</source>
  <translation>Rückblick</translation></message>
<message><source>Unit</source>
  <translation>Einheit</translation></message>
<message><source>Value</source>
  <translation>Wert</translation></message>
<message><source>Residual</source>
  <translation>Verbesserung</translation></message>
<message><source>Detectable error</source>
  <translation>Aufdeckbarer Fehler</translation></message>
<message><source>Its effect mm</source>
  <translation>Seine Wirkung mm</translation></message>
<message><source>Detectable mm</source>
  <translation>Aufdeckbar mm</translation></message>
<message><source>Unchecked</source>
  <translation>Unkontrolliert</translation></message>
<message><source>Borderline</source>
  <translation>Grenzfall</translation></message>
<message><source>Allowed for</source>
  <translation>Berücksichtigt</translation></message>
<message><source>Error</source>
  <translation>Fehler</translation></message>
<message><source>Station</source>
  <translation>Standpunkt</translation></message>
<message><source>Set-up</source>
  <translation>Aufstellung</translation></message>
<message><source>Estimate</source>
  <translation>Schätzwert</translation></message>
<message><source>Residuals over sigmas</source>
  <translation>Verbesserungen zu Sigmas</translation></message>
<message><source>Share of vtpv %</source>
  <translation>Anteil an vtpv %</translation></message>
<message><source>Signs</source>
  <translation>Vorzeichen</translation></message>
<message><source>Draws</source>
  <translation>Ziehungen</translation></message>
<message><source>Lower</source>
  <translation>Unten</translation></message>
<message><source>Upper</source>
  <translation>Oben</translation></message>
<message><source>False alarm %</source>
  <translation>Fehlalarm %</translation></message>
<message><source>Overfitting %</source>
  <translation>Überanpassung %</translation></message>
<message><source>Underfitting %</source>
  <translation>Unteranpassung %</translation></message>
<message><source>No result %</source>
  <translation>Kein Ergebnis %</translation></message>
<message><source>Not proven %</source>
  <translation>Nicht bewiesen %</translation></message>
<message><source>Reliability %</source>
  <translation>Zuverlässigkeit %</translation></message>
<message><source>Rejectability</source>
  <translation>Verwerfbarkeit</translation></message>
<message><source>Classical decision</source>
  <translation>Klassische Entscheidung</translation></message>
<message><source>Explainable</source>
  <translation>Erklärbar</translation></message>
<message><source>Largest found</source>
  <translation>Größter gefundener</translation></message>
<message><source>Since</source>
  <translation>Seit</translation></message>
<message><source>Quantity</source>
  <translation>Größe</translation></message>
<message><source>Limit</source>
  <translation>Grenzwert</translation></message>
<message><source>Limit mm</source>
  <translation>Grenzwert mm</translation></message>
<message><source>Speed mm/a</source>
  <translation>Geschwindigkeit mm/a</translation></message>
<message><source>Alert</source>
  <translation>Meldung</translation></message>
<message><source>Significantly over</source>
  <translation>Signifikant darüber</translation></message>
<message><source>Within days</source>
  <translation>Innerhalb von Tagen</translation></message>
<message><source>Accelerates</source>
  <translation>Beschleunigt</translation></message>
<message><source>Component</source>
  <translation>Komponente</translation></message>
<message><source>Event</source>
  <translation>Ereignis</translation></message>
<message><source>Size</source>
  <translation>Größe</translation></message>
<message><source>Earliest</source>
  <translation>Frühestens</translation></message>
<message><source>Latest</source>
  <translation>Spätestens</translation></message>
<message><source>Period or time constant, days</source>
  <translation>Periode oder Zeitkonstante, Tage</translation></message>
<message><source>Tilted</source>
  <translation>Geneigt</translation></message>
<message><source>Misclosure mm</source>
  <translation>Widerspruch mm</translation></message>
<message><source>Tolerance mm</source>
  <translation>Toleranz mm</translation></message>
<message><source>Likeliest line</source>
  <translation>Wahrscheinlichste Linie</translation></message>
<message><source>Lines</source>
  <translation>Linien</translation></message>
<message><source>Cross-section, m</source>
  <translation>Querschnitt, m</translation></message>
<message><source>along</source>
  <translation>längs</translation></message>
<message><source>across</source>
  <translation>quer</translation></message>
<message><source>Search effort</source>
  <translation>Suchaufwand</translation></message>
<message><source>Sets that moved together</source>
  <translation>Gemeinsam bewegte Gruppen</translation></message>
<message><source>Most points in such a set</source>
  <translation>Höchstzahl der Punkte einer solchen Gruppe</translation></message>
<message><source>Criterion</source>
  <translation>Kriterium</translation></message>
<message><source>Norm</source>
  <translation>Norm</translation></message>
<message><source>Huber's weights</source>
  <translation>Gewichte nach Huber</translation></message>
<message><source>Level of one point's test</source>
  <translation>Niveau des Tests eines Punkts</translation></message>
<message><source>Number of models</source>
  <translation>Zahl der Modelle</translation></message>
<message><source>Most models</source>
  <translation>Höchstzahl der Modelle</translation></message>
<message><source>Number of starts</source>
  <translation>Anzahl der Starts</translation></message>
<message><source>Radius</source>
  <translation>Radius</translation></message>
<message><source>Core</source>
  <translation>Kern</translation></message>
<message><source>Same in both epochs</source>
  <translation>In beiden Epochen gleich</translation></message>
<message><source>Target</source>
  <translation>Ziel</translation></message>
<message><source>Exaggeration</source>
  <translation>Überhöhung</translation></message>
<message><source>Confidence level</source>
  <translation>Konfidenzniveau</translation></message>
<message><source>Doubts</source>
  <translation>Zweifel</translation></message>
<message><source>Severity</source>
  <translation>Schwere</translation></message>
<message><source>Code</source>
  <translation>Code</translation></message>
<message><source>Detectable in plan mm</source>
  <translation>Erkennbar in der Lage mm</translation></message>
<message><source>Detectable in height mm</source>
  <translation>Erkennbar in der Höhe mm</translation></message>
<message><source>Overdue</source>
  <translation>Überfällig</translation></message>
<message><source>Acknowledged</source>
  <translation>Quittiert</translation></message>
<message><source>Action</source>
  <translation>Maßnahme</translation></message>
<message><source>Shape</source>
  <translation>Form</translation></message>
<message><source>Largest at</source>
  <translation>Am größten bei</translation></message>
<message><source>Speed a year</source>
  <translation>Geschwindigkeit pro Jahr</translation></message>
<message><source>Body</source>
  <translation>Körper</translation></message>
<message><source>Motion in words</source>
  <translation>Bewegung in Worten</translation></message>
<message><source>Could also be in</source>
  <translation>Könnte auch gehören zu</translation></message>
<message><source>Off its body's motion mm</source>
  <translation>Abweichung vom Körper mm</translation></message>
<message><source>Rotation mm/m</source>
  <translation>Drehung mm/m</translation></message>
<message><source>Slipped</source>
  <translation>Versetzt</translation></message>
<message><source>Slip mm</source>
  <translation>Versatz mm</translation></message>
<message><source>Opening mm</source>
  <translation>Öffnung mm</translation></message>
<message><source>Shear mm</source>
  <translation>Scherung mm</translation></message>
<message><source>To measure</source>
  <translation>Zu messen</translation></message>
<message><source>Cost</source>
  <translation>Kosten</translation></message>
<message><source>Without further sights mm</source>
  <translation>Ohne weitere Zielungen mm</translation></message>
<message><source>With all possible sights mm</source>
  <translation>Mit allen möglichen Zielungen mm</translation></message>
<message><source>Step mm</source>
  <translation>Sprung mm</translation></message>
<message><source>Acceleration mm/a²</source>
  <translation>Beschleunigung mm/a²</translation></message>
<message><source>levelling</source>
  <translation>Nivellement</translation></message>
<message><source>forward against back</source>
  <translation>Hin- gegen Rückweg</translation></message>
<message><source>displaced</source>
  <translation>verschoben</translation></message>
<message><source>not compared</source>
  <translation>nicht verglichen</translation></message>
<message><source>reference</source>
  <translation>Referenz</translation></message>
<message><source>object</source>
  <translation>Objekt</translation></message>
<message><source>station</source>
  <translation>Standpunkt</translation></message>
<message><source>blunders</source>
  <translation>grobe Fehler</translation></message>
<message><source>curvature</source>
  <translation>Erdkrümmung</translation></message>
<message><source>centring</source>
  <translation>Zentrierung</translation></message>
<message><source>accepted</source>
  <translation>angenommen</translation></message>
<message><source>rejected</source>
  <translation>verworfen</translation></message>
<message><source>suspect</source>
  <translation>verdächtig</translation></message>
<message><source>unchecked</source>
  <translation>unkontrolliert</translation></message>
<message><source>adjusted</source>
  <translation>ausgeglichen</translation></message>
<message><source>fixed</source>
  <translation>fest</translation></message>
<message><source>together</source>
  <translation>gemeinsam</translation></message>
<message><source>individually</source>
  <translation>einzeln</translation></message>
<message><source>proportional</source>
  <translation>proportional</translation></message>
<message><source>rigid</source>
  <translation>starr</translation></message>
<message><source>affine</source>
  <translation>affin</translation></message>
<message><source>meets</source>
  <translation>erreicht</translation></message>
<message><source>misses</source>
  <translation>verfehlt</translation></message>
<message><source>explainable</source>
  <translation>erklärbar</translation></message>
<message><source>random</source>
  <translation>zufällig</translation></message>
<message><source>same</source>
  <translation>gleich</translation></message>
<message><source>velocity</source>
  <translation>Geschwindigkeit</translation></message>
<message><source>acceleration</source>
  <translation>Beschleunigung</translation></message>
<message><source>step</source>
  <translation>Sprung</translation></message>
<message><source>onset</source>
  <translation>Bewegungsbeginn</translation></message>
<message><source>change of rate</source>
  <translation>Änderung der Rate</translation></message>
<message><source>settling</source>
  <translation>abklingende Setzung</translation></message>
<message><source>unconfirmed jump</source>
  <translation>unbestätigter Sprung</translation></message>
<message><source>yearly swing</source>
  <translation>Jahresgang</translation></message>
<message><source>daily swing</source>
  <translation>Tagesgang</translation></message>
<message><source>influence</source>
  <translation>Einfluss</translation></message>
<message><source>bad reading</source>
  <translation>Fehlmessung</translation></message>
<message><source>change of the mark</source>
  <translation>Änderung der Marke</translation></message>
<message><source>failure</source>
  <translation>Versagen</translation></message>
<message><source>alarm not ruled out</source>
  <translation>Alarm nicht ausgeschlossen</translation></message>
<message><source>warning not ruled out</source>
  <translation>Warnung nicht ausgeschlossen</translation></message>
<message><source>length</source>
  <translation>Länge</translation></message>
<message><source>horizontal</source>
  <translation>horizontal</translation></message>
<message><source>irregular</source>
  <translation>unregelmäßig</translation></message>
<message><source>strained</source>
  <translation>verzerrt</translation></message>
<message><source>doubt</source>
  <translation>Zweifel</translation></message>
<message><source>note</source>
  <translation>Hinweis</translation></message>
<message><source>displacement</source>
  <translation>Verschiebung</translation></message>
<message><source>warning</source>
  <translation>Warnung</translation></message>
<message><source>alarm</source>
  <translation>Alarm</translation></message>
<message><source>reached</source>
  <translation>erreicht</translation></message>
<message><source>change</source>
  <translation>Änderung</translation></message>
<message><source>cannot be ruled out</source>
  <translation>nicht auszuschließen</translation></message>
<message><source>green</source>
  <translation>grün</translation></message>
<message><source>amber</source>
  <translation>gelb</translation></message>
<message><source>red</source>
  <translation>rot</translation></message>
<message><source>no limit</source>
  <translation>kein Grenzwert</translation></message>
<message><source>sagging</source>
  <translation>Muldenlage</translation></message>
<message><source>hogging</source>
  <translation>Sattellage</translation></message>
<message><source>further</source>
  <translation>weitere</translation></message>
<message><source>new set-up</source>
  <translation>neue Aufstellung</translation></message>
<message><source>can be spared</source>
  <translation>kann entfallen</translation></message>
<message><source>kept</source>
  <translation>bleibt</translation></message>
<message><source>once more</source>
  <translation>nochmals</translation></message>
<message><source>used</source>
  <translation>verwendet</translation></message>
<message><source>replaced by a later file</source>
  <translation>durch eine spätere Datei ersetzt</translation></message>
<message><source>repeats another file</source>
  <translation>wiederholt eine andere Datei</translation></message>
<message><source>switched off</source>
  <translation>ausgeschaltet</translation></message>
<message><source>{file} replaces {earlier} as the survey of {date}: it repeats {count} of its {total} readings. The earlier file is kept.</source>
  <translation>{file} ersetzt {earlier} als Messung vom {date}: Sie wiederholt {count} von deren {total} Messwerten. Die frühere Datei bleibt erhalten.</translation></message>
<message><source>{file} joins {earlier} in the survey of {date}. Both count.</source>
  <translation>{file} ergänzt {earlier} in der Messung vom {date}. Beide zählen.</translation></message>
<message><source>No file {file} in use has an observation in row {row}. Give both as a finding quotes them.</source>
  <translation>Keine verwendete Datei {file} hat eine Beobachtung in Zeile {row}. Geben Sie beides so an, wie ein Befund es nennt.</translation></message>
<message><source>The point {id} is in no campaign. Correct the id.</source>
  <translation>Der Punkt {id} ist in keiner Messung. Korrigieren Sie die Kennung.</translation></message>
<message><source>The site has no such campaign: {date}. Its latest are: {dates}.</source>
  <translation>Das Objekt hat keine solche Messung: {date}. Die letzten sind: {dates}.</translation></message>
<message><source>Row {row} of {subject} is left out: {labels}.</source>
  <translation>Zeile {row} von {subject} wird ausgelassen: {labels}.</translation></message>
<message><source>{subject} is left out of the survey of {date}.</source>
  <translation>{subject} wird in der Messung vom {date} ausgelassen.</translation></message>
<message><source>{subject} is no longer monitored.</source>
  <translation>{subject} wird nicht mehr überwacht.</translation></message>
<message><source>The survey {subject} is left out.</source>
  <translation>Die Messung {subject} wird ausgelassen.</translation></message>
<message><source>{subject} counts from a new zero on {date}. What it moved before no longer counts.</source>
  <translation>{subject} zählt ab einem neuen Nullwert am {date}. Die frühere Bewegung zählt nicht mehr.</translation></message>
<message><source>The alert of {subject} is acknowledged as it stood on {date}.</source>
  <translation>Die Meldung zu {subject} ist mit dem Stand vom {date} quittiert.</translation></message>
<message><source>The mark of {ids} was replaced by {date}. That jump is no movement, and is taken out.</source>
  <translation>Die Marke von {ids} wurde bis zum {date} ersetzt. Dieser Sprung ist keine Bewegung und ist abgezogen.</translation></message>
<message><source>{file} holds several surveys, so it cannot take one date. Leave the date empty.</source>
  <translation>{file} enthält mehrere Messungen und kann daher nicht ein Datum erhalten. Lassen Sie das Datum leer.</translation></message>
<message><source>{file} has no date. Put it in the file's name, as in 2024-03-31.csv, or give it with the file.</source>
  <translation>{file} hat kein Datum. Schreiben Sie es in den Dateinamen, wie in 2024-03-31.csv, oder geben Sie es mit der Datei an.</translation></message>
<message><source>{file} holds a site already, or tables named {names}, and was kept. Update that site, or choose another file.</source>
  <translation>{file} enthält bereits ein Objekt oder Tabellen namens {names} und blieb erhalten. Werten Sie dieses Objekt aus oder wählen Sie eine andere Datei.</translation></message>
<message><source>{file}: there is no such site. Check the path, or create the site.</source>
  <translation>{file}: Ein solches Objekt gibt es nicht. Prüfen Sie den Pfad oder legen Sie das Objekt an.</translation></message>
<message><source>{file} is locked by another program. Close that, and try again.</source>
  <translation>{file} ist von einem anderen Programm gesperrt. Schließen Sie es und versuchen Sie es erneut.</translation></message>
<message><source>{file} is damaged, or is no site ({cause}). It was not changed. Restore it from a copy, or create the site again from its files.</source>
  <translation>{file} ist beschädigt oder kein Objekt ({cause}). Die Datei wurde nicht geändert. Stellen Sie sie aus einer Kopie wieder her oder legen Sie das Objekt aus seinen Dateien neu an.</translation></message>
<message><source>{file} holds no site. Choose another file, or create the site.</source>
  <translation>{file} enthält kein Objekt. Wählen Sie eine andere Datei oder legen Sie das Objekt an.</translation></message>
<message><source>{file} is a site of version {version}, from a later GeoDef. It was not changed. Update GeoDef.</source>
  <translation>{file} ist ein Objekt der Version {version} aus einem späteren GeoDef. Die Datei wurde nicht geändert. Aktualisieren Sie GeoDef.</translation></message>
<message><source>{file}: the table {name} is not the site's, and was kept. Rename it.</source>
  <translation>{file}: Die Tabelle {name} gehört nicht zum Objekt und blieb erhalten. Benennen Sie sie um.</translation></message>
<message><source>its {kind} is {amount}</source>
  <translation>{kind} beträgt {amount}</translation></message>
<message><source>The gauge {name} is not judged. {reason}</source>
  <translation>Die Messgröße {name} wird nicht beurteilt. {reason}</translation></message>
<message><source>No gauge is judged. {reason}</source>
  <translation>Keine Messgröße wird beurteilt. {reason}</translation></message>
<message><source>{id} is {level} now. It was last reported as {before}.</source>
  <translation>{id} ist jetzt {level}. Zuletzt gemeldet war {before}.</translation></message>
<message><source>The zero survey of {date} has {count} points.</source>
  <translation>Die Nullmessung vom {date} hat {count} Punkte.</translation></message>
<message><source>Not measured this time: {ids}. The last values and level stand.</source>
  <translation>Diesmal nicht gemessen: {ids}. Die letzten Werte und die Stufe bleiben.</translation></message>
<message><source>Measured again after a gap: {ids}.</source>
  <translation>Nach einer Lücke wieder gemessen: {ids}.</translation></message>
<message><source>New points, which count from now on: {ids}.</source>
  <translation>Neue Punkte, die ab jetzt zählen: {ids}.</translation></message>
<message><source>Reason: {reason}</source>
  <translation>Begründung: {reason}</translation></message>
<message><source>This decision was taken back: {text}</source>
  <translation>Diese Entscheidung wurde zurückgenommen: {text}</translation></message>
<message><source>An acknowledged alert has got worse.</source>
  <translation>Eine quittierte Meldung hat sich verschlimmert.</translation></message>
<message><source>{id} is close to its {level} limit of {limit:.4g} {unit}: {change}.</source>
  <translation>{id} ist nahe am Grenzwert {level} von {limit:.4g} {unit}: {change}.</translation></message>
<message><source>These reference points have moved, and are no longer relied on: {ids}.</source>
  <translation>Diese Bezugspunkte haben sich bewegt und dienen nicht mehr als Bezug: {ids}.</translation></message>
<message><source>Movement is detected for the first time at {ids}.</source>
  <translation>Erstmals wird Bewegung festgestellt bei {ids}.</translation></message>
<message><source>The last reading breaks the trend of {ids}. The next survey will tell if it lasts.</source>
  <translation>Der letzte Messwert bricht den Trend von {ids}. Die nächste Messung zeigt, ob es dabei bleibt.</translation></message>
<message><source>{id} on {date} ({axis}) from {old:+.1f} to {new:+.1f} mm</source>
  <translation>{id} am {date} ({axis}) von {old:+.1f} auf {new:+.1f} mm</translation></message>
<message><source>Values that were given earlier have changed: {examples}.</source>
  <translation>Früher genannte Werte haben sich geändert: {examples}.</translation></message>
<message><source>So have {count} others, by less.</source>
  <translation>Ebenso {count} weitere, um weniger.</translation></message>
<message><source>Red: {ids}.</source>
  <translation>Rot: {ids}.</translation></message>
<message><source>Not updated, so their state is unknown: {names}.</source>
  <translation>Nicht ausgewertet, daher in unbekanntem Zustand: {names}.</translation></message>
<message><source>Amber: {ids}.</source>
  <translation>Gelb: {ids}.</translation></message>
<message><source>Under their limits, but worth a look: {names}.</source>
  <translation>Unter ihren Grenzwerten, aber einen Blick wert: {names}.</translation></message>
<message><source>All clear at {count} of {total} sites.</source>
  <translation>Entwarnung für {count} von {total} Objekten.</translation></message>
<message><source>it has moved {amount}</source>
  <translation>die Bewegung beträgt {amount}</translation></message>
<message><source>in any direction</source>
  <translation>in beliebiger Richtung</translation></message>
<message><source>horizontally</source>
  <translation>waagerecht</translation></message>
<message><source>upwards</source>
  <translation>nach oben</translation></message>
<message><source>downwards</source>
  <translation>nach unten</translation></message>
<message><source>east or west</source>
  <translation>nach Ost oder West</translation></message>
<message><source>north or south</source>
  <translation>nach Nord oder Süd</translation></message>
<message><source>along the axis</source>
  <translation>längs der Achse</translation></message>
<message><source>across the axis</source>
  <translation>quer zur Achse</translation></message>
<message><source>{amount} within {days:g} days</source>
  <translation>{amount} innerhalb von {days:g} Tagen</translation></message>
<message><source>{amount} since the zero survey</source>
  <translation>{amount} seit der Nullmessung</translation></message>
<message><source>{amount} a year</source>
  <translation>{amount} pro Jahr</translation></message>
<message><source>{amount} since the survey before</source>
  <translation>{amount} seit der Vormessung</translation></message>
<message><source>{id} is {level}: {change}, and the limit is {limit:.4g} {unit}.</source>
  <translation>{id} ist {level}: {change}, und der Grenzwert ist {limit:.4g} {unit}.</translation></message>
<message><source>Action: {action}</source>
  <translation>Maßnahme: {action}</translation></message>
<message><source>Close to a limit: {ids}.</source>
  <translation>Nahe an einem Grenzwert: {ids}.</translation></message>
<message><source>This is the zero survey. All later movement counts from it.</source>
  <translation>Dies ist die Nullmessung. Jede spätere Bewegung zählt ab ihr.</translation></message>
<message><source>No reading is over a limit.</source>
  <translation>Kein Messwert liegt über einem Grenzwert.</translation></message>
<message><source>Green: no limit is reached.</source>
  <translation>Grün: Kein Grenzwert ist erreicht.</translation></message>
<message><source>Not measured, and so overdue: {ids}.</source>
  <translation>Nicht gemessen und daher überfällig: {ids}.</translation></message>
<message><source>The axis has no length. Give a line with two or more different vertices.</source>
  <translation>Die Achse hat keine Länge. Geben Sie eine Linie mit zwei oder mehr verschiedenen Stützpunkten an.</translation></message>
<message><source>The points {ids} lack one of the two epochs, and are in no body.</source>
  <translation>Den Punkten {ids} fehlt eine der beiden Epochen; sie gehören zu keinem Körper.</translation></message>
<message><source>The moved points are too many to try every division into bodies.</source>
  <translation>Die bewegten Punkte sind zu viele, um jede Aufteilung in Körper zu prüfen.</translation></message>
<message><source>The points {ids} fit another body, or none, almost as well.</source>
  <translation>Die Punkte {ids} passen fast ebenso gut zu einem anderen Körper oder zu keinem.</translation></message>
<message><source>The bodies {first} and {second} could also be one.</source>
  <translation>Die Körper {first} und {second} könnten auch einer sein.</translation></message>
<message><source>The points of body {body} stray from its motion by more than their noise.</source>
  <translation>Die Punkte des Körpers {body} weichen um mehr als ihr Rauschen von seiner Bewegung ab.</translation></message>
<message><source>No slip is seen at the borders {borders}. The ground may bend there instead of breaking, which a surface or the strain would show better.</source>
  <translation>An den Grenzen {borders} ist kein Versatz zu sehen. Der Boden biegt sich dort vielleicht, statt zu brechen, was eine Fläche oder die Verzerrung besser zeigen würde.</translation></message>
<message><source>Most points of the bodies {bodies} have no neighbour of their own body. They may have moved alike by chance.</source>
  <translation>Die meisten Punkte der Körper {bodies} haben keinen Nachbarn aus ihrem Körper. Sie könnten sich zufällig gleich bewegt haben.</translation></message>
<message><source>“{text}” names no single epoch. Give a number from 1 to {count}, or a date such as 2024-03-15.</source>
  <translation>„{text}“ bezeichnet keine einzelne Epoche. Geben Sie eine Zahl von 1 bis {count} an oder ein Datum wie 2024-03-15.</translation></message>
<message><source>The first epoch must come before the last. Choose others.</source>
  <translation>Die erste Epoche muss vor der letzten liegen. Wählen Sie andere.</translation></message>
<message><source>No point moved, so there is no body.</source>
  <translation>Kein Punkt hat sich bewegt, also gibt es keinen Körper.</translation></message>
<message><source>Bodies of three or more points: {count}. They hold {held} of the {total} points that moved.</source>
  <translation>Körper aus drei oder mehr Punkten: {count}. Sie umfassen {held} der {total} bewegten Punkte.</translation></message>
<message><source>No three of the points that moved did so as one body.</source>
  <translation>Keine drei der bewegten Punkte haben sich als ein Körper bewegt.</translation></message>
<message><source>These went their own way: {ids}.</source>
  <translation>Diese haben eine eigene Bewegung: {ids}.</translation></message>
<message><source>These could belong elsewhere too: {ids}.</source>
  <translation>Diese könnten auch anderswo hingehören: {ids}.</translation></message>
<message><source>No other division is better.</source>
  <translation>Keine andere Aufteilung ist besser.</translation></message>
<message><source>This is the best division that was found, and it is not proven.</source>
  <translation>Dies ist die beste gefundene Aufteilung; bewiesen ist sie nicht.</translation></message>
<message><source>The last epoch lacks the points {ids}, so the state of {names} is an earlier one. Measure them again.</source>
  <translation>In der letzten Epoche fehlen die Punkte {ids}, daher ist der Zustand von {names} ein früherer. Messen Sie sie erneut.</translation></message>
<message><source>This needs the result of a comparison or a series. Compare the epochs first.</source>
  <translation>Dies braucht das Ergebnis eines Vergleichs oder einer Serie. Vergleichen Sie zuerst die Epochen.</translation></message>
<message><source>The points {ids} were not compared. Check their ids, and that both epochs have them.</source>
  <translation>Die Punkte {ids} wurden nicht verglichen. Prüfen Sie ihre Ids, und ob beide Epochen sie haben.</translation></message>
<message><source>This needs at least {count} compared points, each with plan coordinates. Give more, or their coordinates.</source>
  <translation>Dies braucht mindestens {count} verglichene Punkte, jeden mit Lagekoordinaten. Geben Sie mehr an, oder ihre Koordinaten.</translation></message>
<message><source>These are measured against the stable points alone: {parameters}.</source>
  <translation>Dies wird allein gegen die stabilen Punkte gemessen: {parameters}.</translation></message>
<message><source>Perhaps above a limit: {ids}.</source>
  <translation>Vielleicht über einem Grenzwert: {ids}.</translation></message>
<message><source>{count} of the {total} gauges changed: {ids}.</source>
  <translation>{count} der {total} Messgrößen haben sich verändert: {ids}.</translation></message>
<message><source>No two epochs have all that the gauges {names} need, so they have no value. Measure those axes.</source>
  <translation>Keine zwei Epochen haben alles, was die Messgrößen {names} brauchen, daher haben sie keinen Wert. Messen Sie diese Achsen.</translation></message>
<message><source>The limits of {names} on a speed or a change need a series, and were not checked.</source>
  <translation>Die Grenzwerte von {names} für eine Geschwindigkeit oder Änderung brauchen eine Reihe und wurden nicht geprüft.</translation></message>
<message><source>at least {count}</source>
  <translation>mindestens {count}</translation></message>
<message><source>a {kind} needs {wanted} different points, and has {count}.</source>
  <translation>die Art {kind} braucht {wanted} verschiedene Punkte und hat {count}.</translation></message>
<message><source>Write their ids with spaces between.</source>
  <translation>Schreiben Sie ihre Nummern mit Leerzeichen dazwischen.</translation></message>
<message><source>a sum needs a weight for each point, and one component for all or for each. Give them.</source>
  <translation>eine Summe braucht ein Gewicht je Punkt und eine Komponente für alle oder für jeden. Geben Sie sie an.</translation></message>
<message><source>deflection</source>
  <translation>Durchbiegung</translation></message>
<message><source>cant</source>
  <translation>Überhöhung</translation></message>
<message><source>twist</source>
  <translation>Verwindung</translation></message>
<message><source>versine</source>
  <translation>Pfeilhöhe</translation></message>
<message><source>vertical versine</source>
  <translation>Längshöhe</translation></message>
<message><source>settlement out of plane</source>
  <translation>Setzung aus der Ebene</translation></message>
<message><source>weighted sum</source>
  <translation>gewichtete Summe</translation></message>
<message><source>change of length</source>
  <translation>Längenänderung</translation></message>
<message><source>differential settlement</source>
  <translation>Setzungsunterschied</translation></message>
<message><source>The names {names} are taken already. Give each gauge its own.</source>
  <translation>Die Namen {names} sind schon vergeben. Geben Sie jeder Messgröße einen eigenen.</translation></message>
<message><source>the points {ids} were not compared. Check the ids, and that two epochs have them.</source>
  <translation>die Punkte {ids} wurden nicht verglichen. Prüfen Sie die Nummern, und dass zwei Epochen sie enthalten.</translation></message>
<message><source>its points need plan coordinates. Give them in the point table.</source>
  <translation>ihre Punkte brauchen Lagekoordinaten. Geben Sie sie in der Punkttabelle an.</translation></message>
<message><source>one point alone sets the tilt of its plane. Add a point near it, or leave it out.</source>
  <translation>ein Punkt allein bestimmt die Neigung ihrer Ebene. Fügen Sie einen Punkt in seiner Nähe hinzu oder lassen Sie ihn weg.</translation></message>
<message><source>its first and last points are not its ends. Give the points in their order.</source>
  <translation>ihr erster und letzter Punkt sind nicht ihre Enden. Geben Sie die Punkte der Reihe nach an.</translation></message>
<message><source>its points lie at one place in plan. Check their order and their coordinates.</source>
  <translation>ihre Punkte liegen im Grundriss an einer Stelle. Prüfen Sie Reihenfolge und Koordinaten.</translation></message>
<message><source>{count} of the {total} pairs changed: {ids}.</source>
  <translation>{count} der {total} Paare haben sich verändert: {ids}.</translation></message>
<message><source>Above a limit: {ids}.</source>
  <translation>Über einem Grenzwert: {ids}.</translation></message>
<message><source>A limit must be positive. Leave it empty to have none.</source>
  <translation>Ein Grenzwert muss positiv sein. Lassen Sie ihn leer, wenn es keinen gibt.</translation></message>
<message><source>No two epochs have the length or the height of the pairs {ids}. Leave them out.</source>
  <translation>Keine zwei Epochen haben die Länge oder die Höhe der Paare {ids}. Lassen Sie sie weg.</translation></message>
<message><source>“{pair}” is no pair. Give the ids of two different points.</source>
  <translation>„{pair}“ ist kein Paar. Geben Sie die Ids zweier verschiedener Punkte an.</translation></message>
<message><source>A limit could not be checked for the pairs {ids}, because its quantity was not measured.</source>
  <translation>Ein Grenzwert ließ sich für die Paare {ids} nicht prüfen, weil seine Größe nicht gemessen wurde.</translation></message>
<message><source>{count} of the {total} points along the axis moved.</source>
  <translation>{count} der {total} Punkte entlang der Achse haben sich bewegt.</translation></message>
<message><source>Largest ({axis}): {size:+.1f} mm at {place}.</source>
  <translation>Größter Wert ({axis}): {size:+.1f} mm bei {place}.</translation></message>
<message><source>No point lies within {width:.4g} m beside the axis. Check its place and CRS, or widen it.</source>
  <translation>Kein Punkt liegt innerhalb von {width:.4g} m neben der Achse. Prüfen Sie ihre Lage und ihr KBS, oder verbreitern Sie sie.</translation></message>
<message><source>The points {ids} lie too far from the axis, and are left out.</source>
  <translation>Die Punkte {ids} liegen zu weit von der Achse und werden ausgelassen.</translation></message>
<message><source>The points {ids} stand at a corner of the axis, whose mean direction was taken.</source>
  <translation>Die Punkte {ids} stehen an einer Ecke der Achse, deren mittlere Richtung genommen wurde.</translation></message>
<message><source>The cross-section at {at:g} m has no point. The nearest is at {nearest:.1f} m.</source>
  <translation>Der Querschnitt bei {at:g} m hat keinen Punkt. Der nächste liegt bei {nearest:.1f} m.</translation></message>
<message><source>The spacing is {value}. Give a positive one, in metres.</source>
  <translation>Der Abstand ist {value}. Geben Sie einen positiven in Metern an.</translation></message>
<message><source>The gauges of a track have different units. Give each kind a row with its own limits.</source>
  <translation>Die Messgrößen eines Gleises haben verschiedene Einheiten. Geben Sie jeder Art eine Zeile mit eigenen Grenzwerten.</translation></message>
<message><source>{count} points lie within {width:g} m of the line, and make no gauge of this kind at this spacing. Check its place and CRS, the spacing and the width.</source>
  <translation>{count} Punkte liegen innerhalb von {width:g} m der Linie und ergeben bei diesem Abstand keine Messgröße dieser Art. Prüfen Sie Lage und KBS, Abstand und Breite.</translation></message>
<message><source>At this spacing, the points {ids} are in no gauge of {name}.</source>
  <translation>Bei diesem Abstand gehören die Punkte {ids} zu keiner Messgröße von {name}.</translation></message>
<message><source>{count} of the {total} triangles are strained.</source>
  <translation>{count} der {total} Dreiecke sind verzerrt.</translation></message>
<message><source>Their principal strains lie between {least:.0f} and {most:.0f} ppm.</source>
  <translation>Ihre Hauptdehnungen liegen zwischen {least:.0f} und {most:.0f} ppm.</translation></message>
<message><source>{count} of the {total} triangles tilted.</source>
  <translation>{count} der {total} Dreiecke haben sich geneigt.</translation></message>
<message><source>The steepest tilt is 1:{ratio:.0f}.</source>
  <translation>Die stärkste Neigung ist 1:{ratio:.0f}.</translation></message>
<message><source>This needs the comparison of two epochs. Compare them first.</source>
  <translation>Dies braucht den Vergleich zweier Epochen. Vergleichen Sie sie zuerst.</translation></message>
<message><source>The points lie in a row, and make no triangle with angles of {angle:g}° or more. Use pairs or a profile.</source>
  <translation>Die Punkte liegen in einer Reihe und bilden kein Dreieck mit Winkeln ab {angle:g}°. Nehmen Sie Paare oder ein Profil.</translation></message>
<message><source>{count} slivers with an angle below {angle:g}° are left out.</source>
  <translation>{count} schmale Dreiecke mit einem Winkel unter {angle:g}° werden ausgelassen.</translation></message>
<message><source>The points {ids} are in no triangle.</source>
  <translation>Die Punkte {ids} gehören zu keinem Dreieck.</translation></message>
<message><source>The surface shows no significant movement.</source>
  <translation>Die Fläche zeigt keine signifikante Bewegung.</translation></message>
<message><source>Movement is significant on {area:.0f} m², and reaches {size:.1f} mm at {id}.</source>
  <translation>Die Bewegung ist auf {area:.0f} m² signifikant und erreicht {size:.1f} mm bei {id}.</translation></message>
<message><source>The surface's {size:.1f} mm is extrapolated, not measured.</source>
  <translation>Die {size:.1f} mm der Fläche sind extrapoliert, nicht gemessen.</translation></message>
<message><source>A point that is left out is predicted to {size:.1f} mm (RMS).</source>
  <translation>Ein ausgelassener Punkt wird auf {size:.1f} mm genau vorhergesagt (RMS).</translation></message>
<message><source>Fewer than six points at different places have this component. Choose the other one, or more points.</source>
  <translation>Weniger als sechs Punkte an verschiedenen Orten haben diese Komponente. Wählen Sie die andere, oder mehr Punkte.</translation></message>
<message><source>The points {ids} lack this component, and are left out.</source>
  <translation>Den Punkten {ids} fehlt diese Komponente; sie werden ausgelassen.</translation></message>
<message><source>No cell lies within reach of a point. Choose smaller cells, or a longer reach.</source>
  <translation>Keine Zelle liegt in Reichweite eines Punkts. Wählen Sie kleinere Zellen oder eine größere Reichweite.</translation></message>
<message><source>The points {ids} do not fit a smooth surface. Near them, do not rely on it.</source>
  <translation>Die Punkte {ids} passen zu keiner glatten Fläche. Verlassen Sie sich in ihrer Nähe nicht darauf.</translation></message>
<message><source>A raster cannot have a geocentric CRS. Give the points in a projected one.</source>
  <translation>Ein Raster kann kein geozentrisches KBS haben. Geben Sie die Punkte in einem projizierten an.</translation></message>
<message><source>The cell size and the reach must be positive. Leave them empty for automatic ones.</source>
  <translation>Zellgröße und Reichweite müssen positiv sein. Lassen Sie sie für automatische Werte leer.</translation></message>
<message><source>The surface would have {count:.0f} cells. Choose larger ones.</source>
  <translation>Die Fläche hätte {count:.0f} Zellen. Wählen Sie größere.</translation></message>
<message><source>Date of the survey, such as 2024-03-31</source>
  <translation>Tag der Messung, etwa 2024-03-31</translation></message>
<message><source>A series of epochs needs it.</source>
  <translation>Eine Reihe von Epochen braucht ihn.</translation></message>
<message><source>Epoch file</source>
  <translation>Epochendatei</translation></message>
<message><source>Number of points</source>
  <translation>Anzahl der Punkte</translation></message>
<message><source>Adjust one epoch</source>
  <translation>Eine Epoche ausgleichen</translation></message>
<message><source>Computes the best coordinates from one survey by least squares, and shows how good they are. Use it to find gross errors before you compare epochs: suspect observations are drawn in orange, and the report lists them.</source>
  <translation>Berechnet aus einer Messung die besten Koordinaten nach kleinsten Quadraten und zeigt, wie gut sie sind. Finden Sie damit grobe Fehler, bevor Sie Epochen vergleichen: Verdächtige Beobachtungen werden orange gezeichnet und im Bericht aufgeführt.</translation></message>
<message><source>The epoch file keeps the result with its full precision, and can stand for this survey in every comparison. No observation is removed unless you ask for it, or nothing converges with it.</source>
  <translation>Die Epochendatei bewahrt das Ergebnis mit seiner vollen Genauigkeit und kann in jedem Vergleich für diese Messung stehen. Keine Beobachtung wird entfernt, außer Sie verlangen es oder mit ihr konvergiert nichts.</translation></message>
<message><source>Datum</source>
  <translation>Geodätisches Datum</translation></message>
<message><source>as given: keep fixed points</source>
  <translation>wie gegeben: Festpunkte beibehalten</translation></message>
<message><source>free: fix no point</source>
  <translation>frei: keinen Punkt festhalten</translation></message>
<message><source>Points that define a free datum, separated by commas</source>
  <translation>Punkte für ein freies Datum, durch Kommas getrennt</translation></message>
<message><source>Remove outliers one by one</source>
  <translation>Ausreißer einzeln entfernen</translation></message>
<message><source>by the w-test</source>
  <translation>nach dem w-Test</translation></message>
<message><source>by the tau test</source>
  <translation>nach dem Tau-Test</translation></message>
<message><source>Level of the outlier test</source>
  <translation>Niveau des Ausreißertests</translation></message>
<message><source>Scale each group's sigmas to fit its residuals</source>
  <translation>Sigmas jeder Gruppe an ihre Verbesserungen anpassen</translation></message>
<message><source>Estimate each group's distance scale</source>
  <translation>Streckenmaßstab jeder Gruppe schätzen</translation></message>
<message><source>Estimate each group's additive constant</source>
  <translation>Additionskonstante jeder Gruppe schätzen</translation></message>
<message><source>Estimate each group's coefficient of refraction</source>
  <translation>Refraktionskoeffizienten jeder Gruppe schätzen</translation></message>
<message><source>Estimate collimation and index errors from two faces</source>
  <translation>Zielachs- und Höhenindexfehler aus zwei Lagen schätzen</translation></message>
<message><source>Reduce for curvature and refraction although there is no CRS</source>
  <translation>Auch ohne KBS wegen Erdkrümmung und Refraktion reduzieren</translation></message>
<message><source>Information criterion (AICc, AIC, BIC)</source>
  <translation>Informationskriterium (AICc, AIC, BIC)</translation></message>
<message><source>Ranks all models of which points moved by an information criterion, and gives each a weight. It seldom misses a displaced point, but often calls a stable one displaced.</source>
  <translation>Ordnet alle Modelle bewegter Punkte nach einem Informationskriterium und gibt jedem ein Gewicht. Es übersieht selten einen verschobenen Punkt, nennt aber oft einen stabilen verschoben.</translation></message>
<message><source>Finds which points moved between two surveys, and by how much. Start here if you do not want to choose a method. Before it calls a point displaced, it weighs blunders, sigmas that are too small, and errors of centring, scale, prism constant and refraction, and says what it found. It checks the answer with the other methods.</source>
  <translation>Findet, welche Punkte sich zwischen zwei Messungen bewegt haben und um wie viel. Beginnen Sie hier, wenn Sie kein Verfahren wählen möchten. Bevor ein Punkt als verschoben gilt, werden grobe Fehler, zu kleine Sigmas und Fehler von Zentrierung, Maßstab, Prismenkonstante und Refraktion abgewogen und genannt. Die Antwort wird mit den anderen Verfahren geprüft.</translation></message>
<message><source>Ids of the borderline points</source>
  <translation>Nummern der Grenzfälle</translation></message>
<message><source>A site from month to month</source>
  <translation>Ein Objekt von Monat zu Monat</translation></message>
<message><source>Find what moved</source>
  <translation>Bewegungen finden</translation></message>
<message><source>Prepare epochs</source>
  <translation>Epochen vorbereiten</translation></message>
<message><source>Find what moved, by a chosen method</source>
  <translation>Bewegungen finden, mit gewähltem Verfahren</translation></message>
<message><source>Ask what it means for the structure</source>
  <translation>Fragen, was es für das Bauwerk bedeutet</translation></message>
<message><source>Judge a network or a result</source>
  <translation>Netz oder Ergebnis beurteilen</translation></message>
<message><source>deformation,monitoring,survey,geodesy,displacement,adjustment</source>
  <translation>Deformation,Überwachung,Vermessung,Geodäsie,Verschiebung,Ausgleichung</translation></message>
<message><source>CRS of the output layers</source>
  <translation>KBS der Ausgabelayer</translation></message>
<message><source>Leave it empty for that of the input.</source>
  <translation>Leer lassen für das der Eingabe.</translation></message>
<message><source>The verdict may be wrong</source>
  <translation>Das Urteil kann falsch sein</translation></message>
<message><source>Verdict</source>
  <translation>Befund</translation></message>
<message><source>Number of warnings in the log</source>
  <translation>Anzahl der Warnungen im Protokoll</translation></message>
<message><source>In this project it is the layer “{name}”.</source>
  <translation>In diesem Projekt ist es der Layer „{name}“.</translation></message>
<message><source>The memory ran out. Close other programs, or split the network.</source>
  <translation>Der Speicher ist erschöpft. Schließen Sie andere Programme, oder teilen Sie das Netz.</translation></message>
<message><source>Motion of named blocks</source>
  <translation>Bewegung benannter Blöcke</translation></message>
<message><source>Field of the points that names their block</source>
  <translation>Feld der Punkte, das ihren Block nennt</translation></message>
<message><source>Or blocks as polygons</source>
  <translation>Oder Blöcke als Polygone</translation></message>
<message><source>Field that names each polygon</source>
  <translation>Feld mit dem Namen jedes Polygons</translation></message>
<message><source>Or blocks as text, such as wall: 1, 2, 3; slab: 7, 8</source>
  <translation>Oder Blöcke als Text, etwa Mauer: 1, 2, 3; Platte: 7, 8</translation></message>
<message><source>Field with each point's share of a proportional shift</source>
  <translation>Feld mit dem Anteil jedes Punktes an einer proportionalen Verschiebung</translation></message>
<message><source>Blocks that moved together</source>
  <translation>Gemeinsam bewegte Blöcke</translation></message>
<message><source>For faults, slides and stiff structures (Velsink 2015). It searches for the single point or the set of points whose movement explains the data best. Blocks that you name are tested for a common shift, a proportional shift, a rigid motion or a strain, against the points outside them.</source>
  <translation>Für Verwerfungen, Rutschungen und steife Bauwerke (Velsink 2015). Sucht den einzelnen Punkt oder die Punktmenge, deren Bewegung die Daten am besten erklärt. Benannte Blöcke werden gegen die Punkte außerhalb auf eine gemeinsame oder proportionale Verschiebung, eine starre Bewegung oder eine Verzerrung getestet.</translation></message>
<message><source>Most points in a searched set</source>
  <translation>Höchstzahl der Punkte in einer gesuchten Menge</translation></message>
<message><source>Leave it empty for half of them.</source>
  <translation>Leer lassen für die Hälfte.</translation></message>
<message><source>Also try sets of points that moved together</source>
  <translation>Auch gemeinsam bewegte Punktmengen prüfen</translation></message>
<message><source>Number of hypotheses covered</source>
  <translation>Anzahl der umfassten Hypothesen</translation></message>
<message><source>Which points moved as one body</source>
  <translation>Welche Punkte sich als ein Körper bewegt haben</translation></message>
<message><source>Sorts the points that moved into bodies that slid, turned or stretched as one, and points that went their own way. Gives each body's motion in words, and the slip between neighbours.</source>
  <translation>Ordnet die bewegten Punkte zu Körpern, die sich als Ganzes verschoben, gedreht oder gedehnt haben, und zu Punkten mit eigener Bewegung. Nennt die Bewegung jedes Körpers in Worten und den Versatz zwischen Nachbarn.</translation></message>
<message><source>Its date, or its number from 1. Leave both empty for the whole series.</source>
  <translation>Ihr Datum oder ihre Nummer ab 1. Lassen Sie für die ganze Reihe beide leer.</translation></message>
<message><source>In a series: from the epoch</source>
  <translation>In einer Reihe: von der Epoche</translation></message>
<message><source>In a series: to the epoch</source>
  <translation>In einer Reihe: bis zur Epoche</translation></message>
<message><source>Number of bodies</source>
  <translation>Anzahl der Körper</translation></message>
<message><source>Points that went their own way</source>
  <translation>Punkte mit eigener Bewegung</translation></message>
<message><source>Points that could belong elsewhere too</source>
  <translation>Punkte, die auch anderswo hingehören könnten</translation></message>
<message><source>No other division is better</source>
  <translation>Keine andere Aufteilung ist besser</translation></message>
<message><source>Combinatorial testing (CIDIA)</source>
  <translation>Kombinatorisches Testen (CIDIA)</translation></message>
<message><source>Finds the fewest points that must have moved for the rest to pass the congruence test (Nowel 2020). It considers every combination, so an early wrong choice cannot mislead it.</source>
  <translation>Findet die wenigsten Punkte, die sich bewegt haben müssen, damit der Rest den Kongruenztest besteht (Nowel 2020). Es betrachtet jede Kombination, sodass eine frühe Fehlwahl es nicht irreführt.</translation></message>
<message><source>The accepted chance of a false alarm.</source>
  <translation>Die hingenommene Wahrscheinlichkeit eines Fehlalarms.</translation></message>
<message><source>Couples the tests of different sizes (the B-method).</source>
  <translation>Koppelt die Tests verschiedener Dimension (B-Methode).</translation></message>
<message><source>known: trust the sigmas</source>
  <translation>bekannt: den Sigmas vertrauen</translation></message>
<message><source>estimated from the residuals</source>
  <translation>aus den Verbesserungen geschätzt</translation></message>
<message><source>by group: raise sigmas that are too small</source>
  <translation>nach Gruppen: zu kleine Sigmas erhöhen</translation></message>
<message><source>automatic: what the observations leave open</source>
  <translation>automatisch: was die Beobachtungen offen lassen</translation></message>
<message><source>rigid: shift and rotation</source>
  <translation>starr: Translation und Drehung</translation></message>
<message><source>similarity: shift, rotation and scale</source>
  <translation>Ähnlichkeit: Translation, Drehung und Maßstab</translation></message>
<message><source>Transformation between the epochs</source>
  <translation>Transformation zwischen den Epochen</translation></message>
<message><source>Leave out blunders</source>
  <translation>Grobe Fehler auslassen</translation></message>
<message><source>Allow for a difference of the distance scale</source>
  <translation>Einen Unterschied des Streckenmaßstabs berücksichtigen</translation></message>
<message><source>Allow for a difference of the prism constant</source>
  <translation>Einen Unterschied der Prismenkonstante berücksichtigen</translation></message>
<message><source>Allow for a difference of refraction or of the vertical index</source>
  <translation>Unterschied der Refraktion oder des Höhenindex berücksichtigen</translation></message>
<message><source>Allow for the Earth's curvature, where there is no CRS</source>
  <translation>Die Erdkrümmung berücksichtigen, wo es kein KBS gibt</translation></message>
<message><source>Estimate centring errors from the residuals</source>
  <translation>Zentrierfehler aus den Residuen schätzen</translation></message>
<message><source>The distances were corrected for the weather</source>
  <translation>Die Strecken wurden meteorologisch korrigiert</translation></message>
<message><source>The instrument and the prisms were the same</source>
  <translation>Instrument und Prismen waren dieselben</translation></message>
<message><source>The air was steady, as indoors or under cloud</source>
  <translation>Die Luft war ruhig, wie in Gebäuden oder bei Bewölkung</translation></message>
<message><source>The marks do not wander</source>
  <translation>Die Vermarkungen wandern nicht</translation></message>
<message><source>Less must then be allowed for, so smaller movements are found.</source>
  <translation>Dann muss weniger berücksichtigt werden, und kleinere Bewegungen werden gefunden.</translation></message>
<message><source>How well each survey finds a mark again. No residual can show it.</source>
  <translation>Wie gut jede Messung eine Marke wiederfindet. Kein Residuum kann das zeigen.</translation></message>
<message><source>Stations that are not levelled, separated by commas, or * for all</source>
  <translation>Nicht horizontierte Standpunkte, durch Kommas getrennt, oder * für alle</translation></message>
<message><source>Share α among all compared points</source>
  <translation>α auf alle verglichenen Punkte verteilen</translation></message>
<message><source>Name a point only if no single reference point could be to blame</source>
  <translation>Einen Punkt nur nennen, wenn kein einzelner Referenzpunkt schuld sein kann</translation></message>
<message><source>Exaggeration of arrows and ellipses</source>
  <translation>Überhöhung der Pfeile und Ellipsen</translation></message>
<message><source>Leave it empty for a round automatic one.</source>
  <translation>Leer lassen für einen runden automatischen Wert.</translation></message>
<message><source>Multiplies the work that the search may spend on a proof. 1 is about ten seconds at most.</source>
  <translation>Vervielfacht die Arbeit, die die Suche für einen Beweis aufwenden darf. 1 sind höchstens etwa zehn Sekunden.</translation></message>
<message><source>Number of displaced points</source>
  <translation>Anzahl der verschobenen Punkte</translation></message>
<message><source>Ids of the displaced points</source>
  <translation>Nummern der verschobenen Punkte</translation></message>
<message><source>Give both epochs: observations with their points, two layers or lists of coordinates with a sigma, or two files. Each epoch is adjusted without fixed points. Name as reference the points that should be stable; the others are tested against those that are.</source>
  <translation>Geben Sie beide Epochen an: Beobachtungen mit ihren Punkten, zwei Layer oder Koordinatenlisten mit einem Sigma, oder zwei Dateien. Jede Epoche wird ohne Festpunkte ausgeglichen. Nennen Sie als Referenz die Punkte, die stabil sein sollten; die anderen werden gegen die stabilen getestet.</translation></message>
<message><source>The map shows each displacement as an exaggerated arrow with its confidence ellipse. The attributes are true millimetres. Read the warnings at the top of the report before you rely on the map.</source>
  <translation>Die Karte zeigt jede Verschiebung als überhöhten Pfeil mit seiner Konfidenzellipse. Die Attribute sind wahre Millimeter. Lesen Sie die Warnungen am Anfang des Berichts, bevor Sie sich auf die Karte verlassen.</translation></message>
<message><source>Number of causes other than movement</source>
  <translation>Anzahl anderer Ursachen als Bewegung</translation></message>
<message><source>Number of stable points</source>
  <translation>Anzahl der stabilen Punkte</translation></message>
<message><source>Number of points not compared</source>
  <translation>Anzahl der nicht verglichenen Punkte</translation></message>
<message><source>Largest significant displacement, mm</source>
  <translation>Größte signifikante Verschiebung, mm</translation></message>
<message><source>Another group of points could be the stable one</source>
  <translation>Eine andere Punktgruppe könnte die stabile sein</translation></message>
<message><source>One row for each group, with component, amber_mm, red_mm, amber_action and red_action.</source>
  <translation>Eine Zeile je Gruppe, mit component, amber_mm, red_mm, amber_action und red_action.</translation></message>
<message><source>Limits and actions</source>
  <translation>Grenzwerte und Maßnahmen</translation></message>
<message><source>Name of the site</source>
  <translation>Name des Objekts</translation></message>
<message><source>Days between campaigns</source>
  <translation>Tage zwischen den Messungen</translation></message>
<message><source>Leave it empty for the usual time so far.</source>
  <translation>Leer lassen für den bisher üblichen Abstand.</translation></message>
<message><source>Title block: firm, client, contract</source>
  <translation>Schriftfeld: Firma, Auftraggeber, Vertrag</translation></message>
<message><source>Logo</source>
  <translation>Logo</translation></message>
<message><source>Layout template for the first page</source>
  <translation>Layoutvorlage für die erste Seite</translation></message>
<message><source>Create a site</source>
  <translation>Objekt anlegen</translation></message>
<message><source>Begins a monitoring job in one GeoPackage, which keeps the points, the limits, the settings, every campaign and every decision. Give the points a column “group”, and each group its limits.</source>
  <translation>Beginnt einen Überwachungsauftrag in einem GeoPackage, das die Punkte, die Grenzwerte, die Einstellungen, jede Messung und jede Entscheidung aufbewahrt. Geben Sie den Punkten eine Spalte „group“ und jeder Gruppe ihre Grenzwerte.</translation></message>
<message><source>Then drop each campaign's file on GeoDef's site panel, or run “Update a site”.</source>
  <translation>Ziehen Sie dann die Datei jeder Messung auf das Objektfenster von GeoDef oder führen Sie „Objekt auswerten“ aus.</translation></message>
<message><source>The site needs its file. Choose one.</source>
  <translation>Das Objekt braucht seine Datei. Wählen Sie eine.</translation></message>
<message><source>The site {file} is ready for its zero survey.</source>
  <translation>Das Objekt {file} ist bereit für seine Nullmessung.</translation></message>
<message><source>Smallest detectable deformation</source>
  <translation>Kleinste aufdeckbare Deformation</translation></message>
<message><source>Shows how far each point must move for the tests to notice it. It needs only the planned lines and their sigmas, so you can improve a network before anyone measures it. Measured epochs serve too.</source>
  <translation>Zeigt, wie weit sich jeder Punkt bewegen muss, damit die Tests es bemerken. Dafür genügen die geplanten Linien und ihre Sigmas, sodass Sie ein Netz verbessern können, bevor es gemessen wird. Gemessene Epochen gehen auch.</translation></message>
<message><source>A movement of that size is found with the chosen power, which is half of the time by default. Give a required size to mark the points that miss it.</source>
  <translation>Eine Bewegung dieser Größe wird mit der gewählten Testgüte gefunden, als Vorgabe in der Hälfte der Fälle. Geben Sie eine geforderte Größe an, um die Punkte zu markieren, die sie verfehlen.</translation></message>
<message><source>Size that must be detectable, mm</source>
  <translation>Größe, die aufdeckbar sein muss, mm</translation></message>
<message><source>Observations of epoch {number}</source>
  <translation>Beobachtungen der Epoche {number}</translation></message>
<message><source>Or epoch {number} as a file: from the field, Gama, SINEX or adjusted</source>
  <translation>Oder Epoche {number} als Datei: aus dem Feld, Gama, SINEX oder ausgeglichen</translation></message>
<message><source>A displacement in mm east, north, up, such as P1: 3, 0, -2; P2: 0, 0, 5</source>
  <translation>Eine Verschiebung in mm Ost, Nord, Höhe, etwa P1: 3, 0, -2; P2: 0, 0, 5</translation></message>
<message><source>Ellipses</source>
  <translation>Ellipsen</translation></message>
<message><source>Number of points that miss the required size</source>
  <translation>Anzahl der Punkte, die die geforderte Größe verfehlen</translation></message>
<message><source>Power of the global test for the given displacement</source>
  <translation>Güte des Globaltests für die angegebene Verschiebung</translation></message>
<message><source>Make an epoch from coordinates</source>
  <translation>Epoche aus Koordinaten erzeugen</translation></message>
<message><source>For coordinates that were adjusted elsewhere. Their precision comes from sigma or covariance fields, from one sigma for all, from a full covariance matrix in a text file, or from gama-local's XML result.</source>
  <translation>Für anderswo ausgeglichene Koordinaten. Ihre Genauigkeit stammt aus Sigma- oder Kovarianzfeldern, aus einem Sigma für alle, aus einer vollen Kovarianzmatrix in einer Textdatei oder aus dem XML-Ergebnis von gama-local.</translation></message>
<message><source>When you compare such epochs, choose a transformation if their datums may differ. Without the full matrix, the correlations between points are missing and the tests are approximate.</source>
  <translation>Wählen Sie beim Vergleich solcher Epochen eine Transformation, wenn ihr Datum abweichen kann. Ohne die volle Matrix fehlen die Korrelationen zwischen den Punkten, und die Tests sind Näherungen.</translation></message>
<message><source>Full covariance matrix, mm²</source>
  <translation>Volle Kovarianzmatrix, mm²</translation></message>
<message><source>Square or triangular, point by point in the order of the table.</source>
  <translation>Quadratisch oder dreieckig, Punkt für Punkt in der Reihenfolge der Tabelle.</translation></message>
<message><source>Or the XML result of gama-local</source>
  <translation>Oder das XML-Ergebnis von gama-local</translation></message>
<message><source>Try an example</source>
  <translation>Ein Beispiel ausprobieren</translation></message>
<message><source>Writes the tables of a simulated dam into a folder, analyses them and loads the result. Just press Run. Copy the tables as a pattern for your own data; truth.csv holds the movements that were simulated.</source>
  <translation>Schreibt die Tabellen einer simulierten Staumauer in einen Ordner, analysiert sie und lädt das Ergebnis. Drücken Sie einfach Starte. Kopieren Sie die Tabellen als Muster für eigene Daten; truth.csv enthält die simulierten Bewegungen.</translation></message>
<message><source>a dam in two epochs</source>
  <translation>eine Staumauer in zwei Epochen</translation></message>
<message><source>a dam in twelve epochs</source>
  <translation>eine Staumauer in zwölf Epochen</translation></message>
<message><source>a dam from month to month, as a site</source>
  <translation>eine Staumauer von Monat zu Monat, als Objekt</translation></message>
<message><source>Example</source>
  <translation>Beispiel</translation></message>
<message><source>Folder for the tables</source>
  <translation>Ordner für die Tabellen</translation></message>
<message><source>Reference arrow of the velocities</source>
  <translation>Vergleichspfeil der Geschwindigkeiten</translation></message>
<message><source>The data of this example are simulated. Its tables are in {folder}.</source>
  <translation>Die Daten dieses Beispiels sind simuliert. Seine Tabellen liegen in {folder}.</translation></message>
<message><source>Simulated dam</source>
  <translation>Simulierte Staumauer</translation></message>
<message><source>{file} exists and differs from the example. Choose an empty folder.</source>
  <translation>{file} existiert und weicht vom Beispiel ab. Wählen Sie einen leeren Ordner.</translation></message>
<message><source>Author of the report</source>
  <translation>Verfasser des Berichts</translation></message>
<message><source>All layers in one GeoPackage</source>
  <translation>Alle Layer in einem GeoPackage</translation></message>
<message><source>Report</source>
  <translation>Bericht</translation></message>
<message><source>For the report and the group of layers.</source>
  <translation>Für den Bericht und die Layergruppe.</translation></message>
<message><source>Fields: name, kind, points, amber and red. A line with a spacing makes its own gauges.</source>
  <translation>Felder: name, kind, points, amber und red. Eine Linie mit einem Abstand (spacing) erzeugt ihre Messgrößen selbst.</translation></message>
<message><source>Gauges: cant, twist, deflection and others</source>
  <translation>Messgrößen: Überhöhung, Verwindung, Durchbiegung und andere</translation></message>
<message><source>Gives the quantities on which contracts set their limits, each with its sigma, test and alerts. The kinds are deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt and sum.</source>
  <translation>Liefert die Größen, für die Verträge Grenzwerte setzen, jede mit Sigma, Test und Meldungen. Die Arten sind deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt und sum.</translation></message>
<message><source>Or a track or wall</source>
  <translation>Oder ein Gleis oder eine Wand</translation></message>
<message><source>One line, along which the gauges are made.</source>
  <translation>Eine Linie, entlang der die Messgrößen erzeugt werden.</translation></message>
<message><source>Track: cant, twist and versines</source>
  <translation>Gleis: Überhöhung, Verwindung und Pfeilhöhen</translation></message>
<message><source>Wall: deflection</source>
  <translation>Wand: Durchbiegung</translation></message>
<message><source>Gauges along the line</source>
  <translation>Messgrößen entlang der Linie</translation></message>
<message><source>Their spacing, m</source>
  <translation>Ihr Abstand, m</translation></message>
<message><source>For the gauges that have none of their own, in their unit: mm or mm/m.</source>
  <translation>Für die Messgrößen ohne eigene, in ihrer Einheit: mm oder mm/m.</translation></message>
<message><source>Amber limit</source>
  <translation>Gelber Grenzwert</translation></message>
<message><source>Red limit</source>
  <translation>Roter Grenzwert</translation></message>
<message><source>Number that changed significantly</source>
  <translation>Anzahl mit signifikanter Änderung</translation></message>
<message><source>Gauges over their red limit</source>
  <translation>Messgrößen über ihrem roten Grenzwert</translation></message>
<message><source>Gauges over their amber limit</source>
  <translation>Messgrößen über ihrem gelben Grenzwert</translation></message>
<message><source>Names of the gauges over their red limit</source>
  <translation>Namen der Messgrößen über ihrem roten Grenzwert</translation></message>
<message><source>Global congruence test (GCT)</source>
  <translation>Globaler Kongruenztest (GCT)</translation></message>
<message><source>The classical method. It tests whether the reference points kept their shape. While they did not, it removes the point that fits worst. It is quick at any size, but can blame a stable point when many moved.</source>
  <translation>Das klassische Verfahren. Es testet, ob die Referenzpunkte ihre Form behalten haben. Solange das nicht zutrifft, entfernt es den am schlechtesten passenden Punkt. Es ist bei jeder Größe schnell, kann aber einen stabilen Punkt beschuldigen, wenn sich viele bewegt haben.</translation></message>
<message><source>Import a field file or Gama XML</source>
  <translation>Felddatei oder Gama-XML importieren</translation></message>
<message><source>Turns a field file into a point layer and an observation layer that you can look at and edit. It reads GSI, IDEX, LandXML, JobXML, M5, RW5, SDR, Nikon RAW, GTS-7, STAR*NET, DynAdjust and GNU Gama.</source>
  <translation>Macht aus einer Felddatei einen Punktlayer und einen Beobachtungslayer, die Sie ansehen und bearbeiten können. Liest GSI, IDEX, LandXML, JobXML, M5, RW5, SDR, Nikon RAW, GTS-7, STAR*NET, DynAdjust und GNU Gama.</translation></message>
<message><source>Repeated readings and both faces are averaged, and their spread is given. Most field files hold no sigmas, so set those of your instrument under the advanced parameters.</source>
  <translation>Wiederholte Ablesungen und beide Lagen werden gemittelt, ihre Streuung wird angegeben. Die meisten Felddateien enthalten keine Sigmas; stellen Sie die Ihres Instruments in den erweiterten Parametern ein.</translation></message>
<message><source>Field file or Gama XML</source>
  <translation>Felddatei oder Gama-XML</translation></message>
<message><source>CRS of points that have none</source>
  <translation>KBS der Punkte, die keines haben</translation></message>
<message><source>Encoding of text files, such as cp1250</source>
  <translation>Kodierung von Textdateien, etwa cp1250</translation></message>
<message><source>Number of observations</source>
  <translation>Anzahl der Beobachtungen</translation></message>
<message><source>{points} points and {observations} observations were imported.</source>
  <translation>{points} Punkte und {observations} Beobachtungen wurden importiert.</translation></message>
<message><source>Allow for systematic errors</source>
  <translation>Systematische Fehler berücksichtigen</translation></message>
<message><source>A wrong distance scale or a badly centred instrument can look like a movement. Say how large such errors could be at most, and this shows which displacements they alone could explain (Neumann and Kutterer 2007).</source>
  <translation>Ein falscher Streckenmaßstab oder ein schlecht zentriertes Instrument kann wie eine Bewegung aussehen. Geben Sie an, wie groß solche Fehler höchstens sein können, und sehen Sie, welche Verschiebungen sie allein erklären könnten (Neumann und Kutterer 2007).</translation></message>
<message><source>It repeats the outlier tests and the congruence test with every error within those radii. With one epoch, it makes the outlier tests only. A table can give errors for single stations or rows.</source>
  <translation>Die Ausreißertests und der Kongruenztest werden mit jedem Fehler innerhalb dieser Radien wiederholt. Bei einer Epoche gibt es nur die Ausreißertests. Eine Tabelle kann Fehler für einzelne Standpunkte oder Zeilen angeben.</translation></message>
<message><source>Largest error of the distance scale, ppm</source>
  <translation>Größter Fehler des Streckenmaßstabs, ppm</translation></message>
<message><source>Largest error of the additive constant, mm</source>
  <translation>Größter Fehler der Additionskonstante, mm</translation></message>
<message><source>Largest error of a station's centring, mm</source>
  <translation>Größter Zentrierfehler eines Standpunkts, mm</translation></message>
<message><source>Largest error of an instrument height, mm</source>
  <translation>Größter Fehler einer Instrumentenhöhe, mm</translation></message>
<message><source>Largest error of the coefficient of refraction</source>
  <translation>Größter Fehler des Refraktionskoeffizienten</translation></message>
<message><source>Largest error of each distance, mm</source>
  <translation>Größter Fehler jeder Strecke, mm</translation></message>
<message><source>Largest error of each direction or angle, mgon</source>
  <translation>Größter Fehler jeder Richtung oder jedes Winkels, mgon</translation></message>
<message><source>Largest error of each zenith angle, mgon</source>
  <translation>Größter Fehler jedes Zenitwinkels, mgon</translation></message>
<message><source>Largest error of each height difference, mm</source>
  <translation>Größter Fehler jedes Höhenunterschieds, mm</translation></message>
<message><source>Share of each radius that is fully plausible</source>
  <translation>Voll plausibler Anteil jedes Radius</translation></message>
<message><source>0 gives a triangle, 1 an interval, and between them a trapezoid.</source>
  <translation>0 ergibt ein Dreieck, 1 ein Intervall, dazwischen ein Trapez.</translation></message>
<message><source>The errors are the same in both epochs</source>
  <translation>Die Fehler sind in beiden Epochen gleich</translation></message>
<message><source>Table of further errors</source>
  <translation>Tabelle weiterer Fehler</translation></message>
<message><source>With influence and radius, and optionally core, same, station, target, row and epoch.</source>
  <translation>Mit influence und radius, wahlweise auch core, same, station, target, row und epoch.</translation></message>
<message><source>Quantile up to which a test is fully accepted</source>
  <translation>Quantil, bis zu dem ein Test voll angenommen wird</translation></message>
<message><source>Quantile from which a test is fully rejected</source>
  <translation>Quantil, ab dem ein Test voll verworfen wird</translation></message>
<message><source>Choose one near 0 where safety is at stake.</source>
  <translation>Wählen Sie einen Wert nahe 0, wo es um Sicherheit geht.</translation></message>
<message><source>Choose 0.5 or more, so that only clear outliers are named. Leave it empty for the one above.</source>
  <translation>Wählen Sie 0,5 oder mehr, damit nur klare Ausreißer genannt werden. Leer gilt der Wert darüber.</translation></message>
<message><source>The congruence test rejects</source>
  <translation>Der Kongruenztest verwirft</translation></message>
<message><source>Systematic errors could explain the failed congruence test</source>
  <translation>Systematische Fehler könnten den fehlgeschlagenen Kongruenztest erklären</translation></message>
<message><source>Number of explainable displacements</source>
  <translation>Anzahl der erklärbaren Verschiebungen</translation></message>
<message><source>Number of outlier tests that reject</source>
  <translation>Anzahl der verwerfenden Ausreißertests</translation></message>
<message><source>With id and, if you like, role. Levelling needs no points.</source>
  <translation>Mit id und wahlweise role. Ein Nivellement braucht keine Punkte.</translation></message>
<message><source>Field of their ids</source>
  <translation>Feld ihrer Ids</translation></message>
<message><source>Field of their roles</source>
  <translation>Feld ihrer Rollen</translation></message>
<message><source>With type, from, to, value and sigma.</source>
  <translation>Mit type, from, to, value und sigma.</translation></message>
<message><source>Or a file: from the field, Gama XML or an adjusted epoch</source>
  <translation>Oder eine Datei: aus dem Feld, Gama-XML oder eine ausgeglichene Epoche</translation></message>
<message><source>Epoch {number}: observations or coordinates</source>
  <translation>Epoche {number}: Beobachtungen oder Koordinaten</translation></message>
<message><source>A table with type, from, to, value and sigma; or a layer or list of points with their ids.</source>
  <translation>Eine Tabelle mit type, from, to, value und sigma; oder ein Layer oder eine Liste von Punkten mit ihren Ids.</translation></message>
<message><source>The points thought to stand on firm ground. This overrides the role field. With neither, all points are searched.</source>
  <translation>Die Punkte, die auf festem Grund stehen sollen. Dies geht dem Feld role vor. Ohne beides werden alle Punkte durchsucht.</translation></message>
<message><source>Reference points, as a layer or a selection</source>
  <translation>Referenzpunkte, als Layer oder Auswahl</translation></message>
<message><source>Reference points, separated by commas</source>
  <translation>Referenzpunkte, durch Kommas getrennt</translation></message>
<message><source>Sigma of coordinates that have none, mm</source>
  <translation>Sigma der Koordinaten, die keines haben, mm</translation></message>
<message><source>Without a CRS, coordinates are local and nothing is reduced.</source>
  <translation>Ohne KBS sind die Koordinaten lokal, und nichts wird reduziert.</translation></message>
<message><source>Column mapping, such as id=Name, east=2</source>
  <translation>Spaltenzuordnung, etwa id=Name, east=2</translation></message>
<message><source>Stations to take from a SINEX file, separated by commas</source>
  <translation>Aus einer SINEX-Datei zu nehmende Stationen, durch Kommas getrennt</translation></message>
<message><source>metres</source>
  <translation>Meter</translation></message>
<message><source>feet</source>
  <translation>Fuß</translation></message>
<message><source>US survey feet</source>
  <translation>US-Vermessungsfuß</translation></message>
<message><source>Unit of lengths</source>
  <translation>Einheit der Längen</translation></message>
<message><source>Unit of the points' heights</source>
  <translation>Einheit der Punkthöhen</translation></message>
<message><source>Unit of the sigmas of lengths</source>
  <translation>Einheit der Sigmas von Längen</translation></message>
<message><source>Default sigma of a direction, mgon</source>
  <translation>Vorgabe-Sigma einer Richtung, mgon</translation></message>
<message><source>Default sigma of a zenith angle, mgon</source>
  <translation>Vorgabe-Sigma eines Zenitwinkels, mgon</translation></message>
<message><source>Default sigma of a distance, mm</source>
  <translation>Vorgabe-Sigma einer Strecke, mm</translation></message>
<message><source>Default sigma of a distance, ppm</source>
  <translation>Vorgabe-Sigma einer Strecke, ppm</translation></message>
<message><source>Sigma of centring, mm</source>
  <translation>Sigma der Zentrierung, mm</translation></message>
<message><source>Default sigma of levelling, mm per root km</source>
  <translation>Vorgabe-Sigma des Nivellements, mm je Wurzel km</translation></message>
<message><source>Sigma of instrument and target heights, mm</source>
  <translation>Sigma der Instrumenten- und Zielhöhen, mm</translation></message>
<message><source>Wavelength of the distance meter, nm</source>
  <translation>Wellenlänge des Distanzmessers, nm</translation></message>
<message><source>Its reference refractivity in ppm, or 0 for standard air</source>
  <translation>Seine Bezugsbrechzahl in ppm, oder 0 für Normalluft</translation></message>
<message><source>Unit of angles</source>
  <translation>Einheit der Winkel</translation></message>
<message><source>degrees</source>
  <translation>Grad</translation></message>
<message><source>degrees, minutes, seconds</source>
  <translation>Grad, Minuten, Sekunden</translation></message>
<message><source>seconds of arc</source>
  <translation>Bogensekunden</translation></message>
<message><source>Unit of the sigmas of angles</source>
  <translation>Einheit der Sigmas von Winkeln</translation></message>
<message><source>Type of a table without a type column</source>
  <translation>Art einer Tabelle ohne Spalte type</translation></message>
<message><source>Turn this off if the observations are already reduced to the grid.</source>
  <translation>Schalten Sie dies aus, wenn die Beobachtungen schon in die Abbildung reduziert sind.</translation></message>
<message><source>Reduce for projection, height, curvature and refraction</source>
  <translation>Wegen Abbildung, Höhe, Erdkrümmung und Refraktion reduzieren</translation></message>
<message><source>Coefficient of refraction</source>
  <translation>Refraktionskoeffizient</translation></message>
<message><source>Geoid height, m</source>
  <translation>Geoidhöhe, m</translation></message>
<message><source>Or a geoid grid: GeoTIFF, GTX or NTv2</source>
  <translation>Oder ein Geoidgitter: GeoTIFF, GTX oder NTv2</translation></message>
<message><source>Fill in exactly one of {first} and {second}.</source>
  <translation>Füllen Sie genau eines von {first} und {second} aus.</translation></message>
<message><source>No reference point is selected. Select some, or leave the field empty.</source>
  <translation>Kein Referenzpunkt ist ausgewählt. Wählen Sie welche aus, oder lassen Sie das Feld leer.</translation></message>
<message><source>Robust transformation (IWST)</source>
  <translation>Robuste Transformation (IWST)</translation></message>
<message><source>Fits the epochs onto each other so that single displaced points hardly pull on the fit, then tests each point. It is quick on very large networks. It fails when most reference points moved the same way.</source>
  <translation>Passt die Epochen so aufeinander ein, dass einzelne verschobene Punkte die Einpassung kaum beeinflussen, und testet dann jeden Punkt. Es ist bei sehr großen Netzen schnell. Es versagt, wenn sich die meisten Referenzpunkte gleichsinnig bewegt haben.</translation></message>
<message><source>Make least</source>
  <translation>Minimiere</translation></message>
<message><source>the sum of all components</source>
  <translation>die Summe aller Komponenten</translation></message>
<message><source>the sum of the vectors' lengths</source>
  <translation>die Summe der Vektorlängen</translation></message>
<message><source>Use Huber's weights</source>
  <translation>Huber-Gewichte verwenden</translation></message>
<message><source>Level of each point's test</source>
  <translation>Niveau des Tests jedes Punktes</translation></message>
<message><source>Leave it empty to share α among the points.</source>
  <translation>Leer lassen, um α auf die Punkte zu verteilen.</translation></message>
<message><source>Print the result</source>
  <translation>Ergebnis drucken</translation></message>
<message><source>Prints a result as a PDF, from any one of its layers. The first page is for the owner: the verdict, the doubts, the map over your project's visible layers, and what was not checked. If the result is in your project, the layout is added to it, and you can edit it.</source>
  <translation>Druckt ein Ergebnis als PDF, aus einem beliebigen seiner Layer. Die erste Seite ist für den Eigentümer: das Urteil, die Zweifel, die Karte über den sichtbaren Layern Ihres Projekts, und was nicht geprüft wurde. Ist das Ergebnis in Ihrem Projekt, wird das Layout hinzugefügt, und Sie können es bearbeiten.</translation></message>
<message><source>If you choose no layer, the topmost result of the project is printed.</source>
  <translation>Wenn Sie keinen Layer wählen, wird das oberste Ergebnis des Projekts gedruckt.</translation></message>
<message><source>Any layer of the result</source>
  <translation>Ein beliebiger Layer des Ergebnisses</translation></message>
<message><source>Title</source>
  <translation>Titel</translation></message>
<message><source>Findings of the result, to print its doubts in full</source>
  <translation>Befunde des Ergebnisses, um seine Zweifel vollständig zu drucken</translation></message>
<message><source>The layout “{name}” is ready.</source>
  <translation>Das Layout „{name}“ ist fertig.</translation></message>
<message><source>The result is printed. To keep and edit its layout, load one of its layers first.</source>
  <translation>Das Ergebnis ist gedruckt. Um sein Layout zu behalten und zu bearbeiten, laden Sie zuerst einen seiner Layer.</translation></message>
<message><source>This result is in doubt ({codes}). Read its findings before you rely on it.</source>
  <translation>Dieses Ergebnis ist zweifelhaft ({codes}). Lesen Sie seine Befunde, bevor Sie sich darauf verlassen.</translation></message>
<message><source>The result's layer of stable and displaced points was not found. Choose it.</source>
  <translation>Der Layer des Ergebnisses mit den stabilen und verschobenen Punkten wurde nicht gefunden. Wählen Sie ihn.</translation></message>
<message><source>Competing transformations (Msplit)</source>
  <translation>Konkurrierende Transformationen (Msplit)</translation></message>
<message><source>For networks in which most reference points may have moved (Nowel 2019). It splits them into groups that moved alike, and takes the largest group as stable. If that group fails its test, the result falls back to IWST and says so.</source>
  <translation>Für Netze, in denen sich die meisten Referenzpunkte bewegt haben können (Nowel 2019). Es teilt sie in gleich bewegte Gruppen und nimmt die größte als stabil. Besteht diese ihren Test nicht, stammt das Ergebnis ersatzweise von IWST und sagt das.</translation></message>
<message><source>Number of models q</source>
  <translation>Anzahl der Modelle q</translation></message>
<message><source>Leave it empty to let the tests choose.</source>
  <translation>Leer lassen, damit die Tests wählen.</translation></message>
<message><source>1 is the single start of the paper.</source>
  <translation>1 ist der einzelne Start der Veröffentlichung.</translation></message>
<message><source>The result fell back to IWST</source>
  <translation>Das Ergebnis stammt ersatzweise von IWST</translation></message>
<message><source>Update all sites of a folder</source>
  <translation>Alle Objekte eines Ordners auswerten</translation></message>
<message><source>Updates every site under a folder, and gives a point for each and a page that lists the worst first. A site that fails is red, with its reason, and the others go on.</source>
  <translation>Wertet jedes Objekt unter einem Ordner aus und gibt für jedes einen Punkt sowie eine Seite, die das schlimmste zuerst nennt. Ein Objekt, das scheitert, ist rot und nennt den Grund; die anderen laufen weiter.</translation></message>
<message><source>Folder of sites</source>
  <translation>Ordner der Objekte</translation></message>
<message><source>Such as campaigns, or in/{{site}}. Leave it empty to add nothing.</source>
  <translation>Etwa campaigns oder in/{{site}}. Leer lassen, um nichts hinzuzufügen.</translation></message>
<message><source>Folder of new files, beside each site</source>
  <translation>Ordner neuer Dateien neben jedem Objekt</translation></message>
<message><source>Number of sites</source>
  <translation>Anzahl der Objekte</translation></message>
<message><source>{level}: number of sites</source>
  <translation>{level}: Anzahl der Objekte</translation></message>
<message><source>This update says something that the one before did not</source>
  <translation>Diese Auswertung sagt etwas, was die vorige nicht sagte</translation></message>
<message><source>The overview needs a folder of sites. Choose one.</source>
  <translation>Die Übersicht braucht einen Ordner mit Objekten. Wählen Sie einen.</translation></message>
<message><source>Changes between pairs of points</source>
  <translation>Änderungen zwischen Punktpaaren</translation></message>
<message><source>Gives the change of length, the differential settlement, the tilt and the angular distortion between points, with tests and limits.</source>
  <translation>Gibt Längenänderung, Setzungsunterschied, Neigung und Winkelverdrehung zwischen Punkten an, mit Tests und Grenzwerten.</translation></message>
<message><source>Pairs: a table with from and to, or lines</source>
  <translation>Paare: eine Tabelle mit from und to, oder Linien</translation></message>
<message><source>Leave it empty for all neighbours.</source>
  <translation>Leer lassen für alle Nachbarn.</translation></message>
<message><source>Limit of the change of length, mm</source>
  <translation>Grenzwert der Längenänderung, mm</translation></message>
<message><source>Limit of the differential settlement, mm</source>
  <translation>Grenzwert des Setzungsunterschieds, mm</translation></message>
<message><source>Limit of the angular distortion, the n of 1:n</source>
  <translation>Grenzwert der Winkelverdrehung, das n in 1:n</translation></message>
<message><source>Puts a price on each displaced point, and finds the set for which misfit and price together are least. It keeps its sensitivity in large networks, where a global test loses it.</source>
  <translation>Setzt einen Preis auf jeden verschobenen Punkt und findet die Menge, für die Abweichung und Preis zusammen am kleinsten sind. Es bleibt in großen Netzen empfindlich, wo ein Globaltest das nicht bleibt.</translation></message>
<message><source>What to measure next</source>
  <translation>Was als Nächstes zu messen ist</translation></message>
<message><source>Chooses the cheapest further sights that make a movement of the required size detectable at every point, and lists the given sights that can be spared. The network may be planned or measured.</source>
  <translation>Wählt die günstigsten weiteren Zielungen, die eine Bewegung der geforderten Größe an jedem Punkt erkennbar machen, und nennt die gegebenen Zielungen, die entfallen können. Das Netz kann geplant oder gemessen sein.</translation></message>
<message><source>Give the possible sights as a table. Without one, they are all those from the network's stations up to its longest sight. A movement of that size is found with the chosen power, which is half of the time by default.</source>
  <translation>Geben Sie die möglichen Zielungen als Tabelle an. Ohne sie sind es alle von den Standpunkten des Netzes bis zu seiner längsten Zielung. Eine Bewegung dieser Größe wird mit der gewählten Güte gefunden, standardmäßig in der Hälfte der Fälle.</translation></message>
<message><source>Possible sights</source>
  <translation>Mögliche Zielungen</translation></message>
<message><source>With type, from and to, and if wanted sigma and cost.</source>
  <translation>Mit type, from und to, bei Bedarf auch sigma und cost.</translation></message>
<message><source>Or the possible stations, separated by commas</source>
  <translation>Oder die möglichen Standpunkte, durch Kommas getrennt</translation></message>
<message><source>And the longest sight, m</source>
  <translation>Und die längste Zielung, m</translation></message>
<message><source>Cost of a new set-up, where a sight costs 1</source>
  <translation>Kosten einer neuen Aufstellung, wenn eine Zielung 1 kostet</translation></message>
<message><source>Leave it empty for 3.</source>
  <translation>Für 3 leer lassen.</translation></message>
<message><source>Number of further sights</source>
  <translation>Anzahl weiterer Zielungen</translation></message>
<message><source>Number of new set-ups</source>
  <translation>Anzahl neuer Aufstellungen</translation></message>
<message><source>Number of sights that can be spared</source>
  <translation>Anzahl der Zielungen, die entfallen können</translation></message>
<message><source>Profile along an axis</source>
  <translation>Profil entlang einer Achse</translation></message>
<message><source>Splits each displacement into its parts along an axis, across it and up, and plots them by chainage and in cross-sections. On a curved axis, across is radial.</source>
  <translation>Zerlegt jede Verschiebung in ihre Anteile längs einer Achse, quer dazu und nach oben, und zeichnet sie über der Station und in Querschnitten. Bei einer gekrümmten Achse ist quer radial.</translation></message>
<message><source>One line. Leave it empty for the main axis of the points.</source>
  <translation>Eine Linie. Leer lassen für die Hauptachse der Punkte.</translation></message>
<message><source>Or the points on the axis, in order</source>
  <translation>Oder die Punkte auf der Achse, der Reihe nach</translation></message>
<message><source>Chainages of cross-sections in m, separated by semicolons</source>
  <translation>Stationen der Querschnitte in m, durch Semikolons getrennt</translation></message>
<message><source>Greatest distance from the axis, m</source>
  <translation>Größter Abstand von der Achse, m</translation></message>
<message><source>Greatest distance from a cross-section, m</source>
  <translation>Größter Abstand von einem Querschnitt, m</translation></message>
<message><source>“{text}” are no chainages. Write them as in “12.5; 40”.</source>
  <translation>„{text}“ sind keine Stationen. Schreiben Sie sie wie in „12.5; 40“.</translation></message>
<message><source>Monitor many epochs</source>
  <translation>Viele Epochen überwachen</translation></message>
<message><source>Follows every point through a series of surveys. It finds the reference points that stayed stable throughout, and tells for each point how fast it moves now, and whether it stepped, changed its rate, settles or swings with the seasons.</source>
  <translation>Verfolgt jeden Punkt durch eine Reihe von Messungen. Es findet die durchgehend stabilen Referenzpunkte und sagt für jeden Punkt, wie schnell er sich jetzt bewegt und ob er gesprungen ist, seine Rate geändert hat, sich setzt oder mit den Jahreszeiten schwingt.</translation></message>
<message><source>For a job that goes on from month to month, “Create a site” is easier, and tells what is new.</source>
  <translation>Für einen Auftrag von Monat zu Monat ist „Objekt anlegen“ einfacher und sagt, was neu ist.</translation></message>
<message><source>Give one table of observations or coordinates with a date field, or many epoch files. Limits raise alerts, which tell “reached” from “cannot be ruled out”. Open the Temporal Controller to play the displacements.</source>
  <translation>Geben Sie eine Tabelle von Beobachtungen oder Koordinaten mit einem Datumsfeld an, oder viele Epochendateien. Grenzwerte lösen Meldungen aus, die „erreicht“ von „nicht auszuschließen“ unterscheiden. Öffnen Sie die Zeitsteuerung, um die Verschiebungen abzuspielen.</translation></message>
<message><source>Observations or coordinates of all epochs</source>
  <translation>Beobachtungen oder Koordinaten aller Epochen</translation></message>
<message><source>With a field date or epoch.</source>
  <translation>Mit einem Feld date oder epoch.</translation></message>
<message><source>Or one file for each epoch</source>
  <translation>Oder eine Datei je Epoche</translation></message>
<message><source>Or one layer for each epoch, with the date in its name</source>
  <translation>Oder ein Layer je Epoche, mit dem Datum im Namen</translation></message>
<message><source>Warning limit of the displacement, mm</source>
  <translation>Warnwert der Verschiebung, mm</translation></message>
<message><source>Alarm limit of the displacement, mm</source>
  <translation>Alarmwert der Verschiebung, mm</translation></message>
<message><source>Warning limit of the velocity, mm a year</source>
  <translation>Warnwert der Geschwindigkeit, mm je Jahr</translation></message>
<message><source>Alarm limit of the velocity, mm a year</source>
  <translation>Alarmwert der Geschwindigkeit, mm je Jahr</translation></message>
<message><source>Warning limit of the change since the reading before, mm</source>
  <translation>Warnwert der Änderung seit der vorigen Ablesung, mm</translation></message>
<message><source>Alarm limit of the change since the reading before, mm</source>
  <translation>Alarmwert der Änderung seit der vorigen Ablesung, mm</translation></message>
<message><source>Or that change counts within so many days</source>
  <translation>Oder diese Änderung zählt innerhalb so vieler Tage</translation></message>
<message><source>Limits apply to what swings and influences leave over</source>
  <translation>Grenzwerte gelten für das, was Schwingungen und Einflüsse übrig lassen</translation></message>
<message><source>These limits apply to</source>
  <translation>Diese Grenzwerte gelten für</translation></message>
<message><source>Sign of a limited component</source>
  <translation>Vorzeichen einer begrenzten Komponente</translation></message>
<message><source>both</source>
  <translation>beide</translation></message>
<message><source>Azimuth of the axis for along and across, degrees</source>
  <translation>Azimut der Achse für längs und quer, Grad</translation></message>
<message><source>Further limits</source>
  <translation>Weitere Grenzwerte</translation></message>
<message><source>One row each, with warning_mm or alarm_mm, and perhaps id, component, sign and azimuth.</source>
  <translation>Je eine Zeile, mit warning_mm oder alarm_mm und nach Bedarf id, component, sign und azimuth.</translation></message>
<message><source>Folder that keeps the adjusted epochs for the next run</source>
  <translation>Ordner, der die ausgeglichenen Epochen für den nächsten Lauf aufbewahrt</translation></message>
<message><source>Field of the points: {label}</source>
  <translation>Feld der Punkte: {label}</translation></message>
<message><source>Dates of the files, separated by semicolons</source>
  <translation>Messtage der Dateien, durch Semikolons getrennt</translation></message>
<message><source>Number of epochs</source>
  <translation>Anzahl der Epochen</translation></message>
<message><source>Ids of the points in alarm</source>
  <translation>Nummern der Punkte im Alarm</translation></message>
<message><source>Ids of the points that accelerate</source>
  <translation>Kennungen der Punkte, die sich beschleunigen</translation></message>
<message><source>Points that have reached an alarm limit</source>
  <translation>Punkte, die einen Alarmwert erreicht haben</translation></message>
<message><source>Points that have reached a warning limit</source>
  <translation>Punkte, die einen Warnwert erreicht haben</translation></message>
<message><source>Points for which an alarm cannot be ruled out</source>
  <translation>Punkte, bei denen ein Alarm nicht auszuschließen ist</translation></message>
<message><source>Points for which a warning cannot be ruled out</source>
  <translation>Punkte, bei denen eine Warnung nicht auszuschließen ist</translation></message>
<message><source>over it, and clearly not zero</source>
  <translation>darüber und deutlich nicht null</translation></message>
<message><source>significantly over it</source>
  <translation>signifikant darüber</translation></message>
<message><source>A limit is reached when the value is</source>
  <translation>Ein Grenzwert ist erreicht, wenn der Wert liegt</translation></message>
<message><source>With date, and perhaps id, name and movement (no for a replaced prism).</source>
  <translation>Mit date und nach Bedarf id, name und movement (no für ein getauschtes Prisma).</translation></message>
<message><source>Known events</source>
  <translation>Bekannte Ereignisse</translation></message>
<message><source>With date, and a column each for the water level, the temperature and so on.</source>
  <translation>Mit date und je einer Spalte für Wasserstand, Temperatur und so weiter.</translation></message>
<message><source>Influences</source>
  <translation>Einflüsse</translation></message>
<message><source>Estimate the scatter and its correlation in time</source>
  <translation>Streuung und ihre zeitliche Korrelation schätzen</translation></message>
<message><source>day first</source>
  <translation>Tag zuerst</translation></message>
<message><source>month first</source>
  <translation>Monat zuerst</translation></message>
<message><source>year first</source>
  <translation>Jahr zuerst</translation></message>
<message><source>Order in dates such as 01/02/2024</source>
  <translation>Reihenfolge in Daten wie 01/02/2024</translation></message>
<message><source>Strain and tilt in triangles</source>
  <translation>Verzerrung und Neigung in Dreiecken</translation></message>
<message><source>Gives the principal strains, shear, dilatation, rotation and tilt of each triangle between the points, and marks those that are significant.</source>
  <translation>Gibt Hauptdehnungen, Scherung, Dilatation, Drehung und Neigung jedes Dreiecks zwischen den Punkten an und markiert die signifikanten.</translation></message>
<message><source>Smallest angle of a triangle, degrees</source>
  <translation>Kleinster Winkel eines Dreiecks, Grad</translation></message>
<message><source>Points to take, separated by commas</source>
  <translation>Zu verwendende Punkte, durch Kommas getrennt</translation></message>
<message><source>Leave it empty for the object points.</source>
  <translation>Leer lassen für die Objektpunkte.</translation></message>
<message><source>Chance of a false alarm among the derived quantities</source>
  <translation>Wahrscheinlichkeit eines Fehlalarms unter den abgeleiteten Größen</translation></message>
<message><source>Give the epochs as for “Analyse two epochs”, which runs first. Every sigma comes from its full covariance, and its doubts hold here too.</source>
  <translation>Geben Sie die Epochen wie für die Analyse zweier Epochen an, die zuerst läuft. Jedes Sigma stammt aus ihrer vollen Kovarianz, und ihre Zweifel gelten auch hier.</translation></message>
<message><source>Or a series: one table of all epochs</source>
  <translation>Oder eine Serie: eine Tabelle aller Epochen</translation></message>
<message><source>Both two epochs and a series are given. Leave one of them empty.</source>
  <translation>Es sind sowohl zwei Epochen als auch eine Serie angegeben. Lassen Sie eines davon leer.</translation></message>
<message><source>Known events need a series. Give the epochs as one, with their dates.</source>
  <translation>Bekannte Ereignisse brauchen eine Reihe. Geben Sie die Epochen als Reihe mit ihren Daten an.</translation></message>
<message><source>Success rates by simulation</source>
  <translation>Erfolgsraten durch Simulation</translation></message>
<message><source>Shows how often each method finds exactly the points that moved, on your own network. It moves random reference points, adds measuring noise, and runs the methods on the same draws many times.</source>
  <translation>Zeigt auf Ihrem eigenen Netz, wie oft jedes Verfahren genau die bewegten Punkte findet. Es verschiebt zufällige Referenzpunkte, fügt Messrauschen hinzu und lässt die Verfahren viele Male auf denselben Ziehungen laufen.</translation></message>
<message><source>Choose “Analyse two epochs”, or give flaws of field work, to judge the whole verdict on whole surveys. Each draw then takes as long as a comparison, so begin with 100.</source>
  <translation>Wählen Sie „Zwei Epochen analysieren“ oder geben Sie Mängel der Feldarbeit an, um das ganze Urteil an ganzen Messungen zu bewerten. Jede Ziehung dauert dann so lange wie ein Vergleich; beginnen Sie daher mit 100.</translation></message>
<message><source>The network may be planned or measured. The same seed always gives the same result.</source>
  <translation>Das Netz kann geplant oder gemessen sein. Derselbe Startwert ergibt immer dasselbe Ergebnis.</translation></message>
<message><source>Methods</source>
  <translation>Verfahren</translation></message>
<message><source>Numbers of displaced points</source>
  <translation>Anzahlen verschobener Punkte</translation></message>
<message><source>A range such as 0-8 draws the number from it.</source>
  <translation>Ein Bereich wie 0-8 zieht die Anzahl daraus.</translation></message>
<message><source>Smallest displacement</source>
  <translation>Kleinste Verschiebung</translation></message>
<message><source>Largest displacement</source>
  <translation>Größte Verschiebung</translation></message>
<message><source>Unit of the displacements</source>
  <translation>Einheit der Verschiebungen</translation></message>
<message><source>sigmas of an observation</source>
  <translation>Sigmas einer Beobachtung</translation></message>
<message><source>radii of the point's standard ellipse</source>
  <translation>Radien der Standardellipse des Punktes</translation></message>
<message><source>both kinds</source>
  <translation>beide Arten</translation></message>
<message><source>Move neighbouring points together, as a block</source>
  <translation>Benachbarte Punkte gemeinsam als Block bewegen</translation></message>
<message><source>Sigmas of the observations</source>
  <translation>Sigmas der Beobachtungen</translation></message>
<message><source>as given</source>
  <translation>wie gegeben</translation></message>
<message><source>equal</source>
  <translation>gleich</translation></message>
<message><source>growing with the root of the length</source>
  <translation>mit der Wurzel der Länge wachsend</translation></message>
<message><source>Seed</source>
  <translation>Startwert</translation></message>
<message><source>Flaw: true noise over the stated sigmas</source>
  <translation>Mangel: wahres Rauschen im Verhältnis zu den Sigmas</translation></message>
<message><source>Flaw: sigma of centring, mm</source>
  <translation>Mangel: Sigma der Zentrierung, mm</translation></message>
<message><source>Flaw: sigma of an epoch's distance scale, ppm</source>
  <translation>Mangel: Sigma des Streckenmaßstabs einer Epoche, ppm</translation></message>
<message><source>Flaw: sigma of an epoch's prism constant, mm</source>
  <translation>Mangel: Sigma der Prismenkonstante einer Epoche, mm</translation></message>
<message><source>Flaw: sigma of an epoch's coefficient of refraction</source>
  <translation>Mangel: Sigma des Refraktionskoeffizienten einer Epoche</translation></message>
<message><source>Flaw: mean number of blunders in an epoch</source>
  <translation>Mangel: mittlere Anzahl grober Fehler in einer Epoche</translation></message>
<message><source>Flaw: size of a blunder, in sigmas</source>
  <translation>Mangel: Größe eines groben Fehlers, in Sigmas</translation></message>
<message><source>Lowest success rate, from 0 to 1</source>
  <translation>Niedrigste Erfolgsrate, von 0 bis 1</translation></message>
<message><source>“{text}” is not a number of displaced points. Write them like 0, 1, 2 or 0-8.</source>
  <translation>„{text}“ ist keine Anzahl verschobener Punkte. Schreiben Sie sie wie 0, 1, 2 oder 0-8.</translation></message>
<message><source>Surface of settlement or movement</source>
  <translation>Fläche der Setzung oder Bewegung</translation></message>
<message><source>Interpolates the displacements to a raster with a band of sigmas, and gives its contours and the area where movement is significant. It is blank where no point is near.</source>
  <translation>Interpoliert die Verschiebungen zu einem Raster mit einem Kanal der Sigmas und gibt seine Isolinien und das Gebiet signifikanter Bewegung an. Wo kein Punkt nahe ist, bleibt es leer.</translation></message>
<message><source>Size of a cell, m</source>
  <translation>Größe einer Zelle, m</translation></message>
<message><source>Greatest distance from a point, m</source>
  <translation>Größter Abstand von einem Punkt, m</translation></message>
<message><source>Area of significant movement, m²</source>
  <translation>Fläche signifikanter Bewegung, m²</translation></message>
<message><source>Update a site</source>
  <translation>Objekt auswerten</translation></message>
<message><source>Adds a file or a folder to a site, analyses all its campaigns, and writes the client's report. Files that the site has already are passed over, so a script may give the same folder every night.</source>
  <translation>Fügt einem Objekt eine Datei oder einen Ordner hinzu, wertet alle Messungen aus und schreibt den Bericht für den Auftraggeber. Dateien, die das Objekt schon hat, werden übergangen; ein Skript darf also jede Nacht denselben Ordner angeben.</translation></message>
<message><source>Its outputs give the status, the counts and the news. Among the advanced parameters, whatever you fill in replaces that part of the site.</source>
  <translation>Die Ausgaben nennen den Status, die Anzahlen und die Neuigkeiten. Was Sie bei den erweiterten Parametern eintragen, ersetzt diesen Teil des Objekts.</translation></message>
<message><source>Or a folder of files</source>
  <translation>Oder ein Ordner mit Dateien</translation></message>
<message><source>Date of the new file, if neither it nor its name has one</source>
  <translation>Datum der neuen Datei, wenn weder sie noch ihr Name eines hat</translation></message>
<message><source>Workbook</source>
  <translation>Arbeitsmappe</translation></message>
<message><source>Day on which the next campaign is overdue or not, if not today</source>
  <translation>Stichtag für die Fälligkeit der nächsten Messung, falls nicht heute</translation></message>
<message><source>Gravest level: green, amber or red</source>
  <translation>Höchste Stufe: green, amber oder red</translation></message>
<message><source>Number of news</source>
  <translation>Anzahl der Neuigkeiten</translation></message>
<message><source>{level}: number of points</source>
  <translation>{level}: Anzahl der Punkte</translation></message>
<message><source>{level}: ids</source>
  <translation>{level}: Kennungen</translation></message>
<message><source>Amber and red points that are not acknowledged</source>
  <translation>Gelbe und rote Punkte, die nicht quittiert sind</translation></message>
<message><source>Date of the last campaign</source>
  <translation>Datum der letzten Messung</translation></message>
<message><source>Number of campaigns</source>
  <translation>Anzahl der Messungen</translation></message>
<message><source>The next campaign is overdue</source>
  <translation>Die nächste Messung ist überfällig</translation></message>
</context>
</TS>
