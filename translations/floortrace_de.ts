<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>the rate is {}, but must be from {} to the cameras&apos; {:.5g} a second</source>
        <translation>die Rate ist {}, muss aber zwischen {} und den {:.5g} pro Sekunde der Kameras liegen</translation>
    </message>
    <message>
        <source>the time span holds no frame; the recording runs from {:.6g} to {:.6g} s</source>
        <translation>der Zeitraum enthält kein Bild; die Aufnahme läuft von {:.6g} bis {:.6g} s</translation>
    </message>
    <message>
        <source>there is no person {}</source>
        <translation>es gibt keine Person {}</translation>
    </message>
    <message>
        <source>people are given as numbers, such as 3, 7-9, not as &quot;{:.40}&quot;</source>
        <translation>Personen werden als Nummern angegeben, etwa 3, 7-9, nicht als „{:.40}“</translation>
    </message>
    <message>
        <source>{}, line {}: {}</source>
        <translation>{}, Zeile {}: {}</translation>
    </message>
    <message>
        <source>cannot be written: {}</source>
        <translation>kann nicht geschrieben werden: {}</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>Datei nicht gefunden</translation>
    </message>
    <message>
        <source>cannot be read: {}</source>
        <translation>kann nicht gelesen werden: {}</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>is not a regular file</source>
        <translation>ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>is larger than the limit of {} MiB</source>
        <translation>überschreitet die Grenze von {} MiB</translation>
    </message>
    <message>
        <source>could not be read to its end</source>
        <translation>konnte nicht bis zum Ende gelesen werden</translation>
    </message>
    <message>
        <source>cannot be written: it is a folder</source>
        <translation>kann nicht geschrieben werden: es ist ein Ordner</translation>
    </message>
    <message>
        <source>cannot make this folder: {}</source>
        <translation>dieser Ordner kann nicht angelegt werden: {}</translation>
    </message>
    <message>
        <source>cannot list this folder: {}</source>
        <translation>dieser Ordner kann nicht aufgelistet werden: {}</translation>
    </message>
    <message>
        <source>is not well-formed XML: {}</source>
        <translation>ist kein wohlgeformtes XML: {}</translation>
    </message>
    <message>
        <source>is XML, but not CVAT&apos;s: it has no &lt;annotations&gt;</source>
        <translation>ist XML, aber nicht von CVAT: &lt;annotations&gt; fehlt</translation>
    </message>
    <message>
        <source>is &quot;CVAT for images&quot;, which has no tracks; export &quot;CVAT for video&quot;</source>
        <translation>ist „CVAT for images“ und hat keine Spuren; bitte „CVAT for video“ exportieren</translation>
    </message>
    <message>
        <source>holds a project of several videos; export each task by itself</source>
        <translation>enthält ein Projekt mit mehreren Videos; bitte jede Aufgabe einzeln exportieren</translation>
    </message>
    <message>
        <source>is nested deeper than the limit of {}</source>
        <translation>ist tiefer verschachtelt als die Grenze von {}</translation>
    </message>
    <message>
        <source>{} is missing</source>
        <translation>{} fehlt</translation>
    </message>
    <message>
        <source>{} is &quot;{:.40}&quot;, which is not a plain number</source>
        <translation>{} ist „{:.40}“ und damit keine einfache Zahl</translation>
    </message>
    <message>
        <source>{} is {}, but must be a whole number from 0 to {}</source>
        <translation>{} ist {}, muss aber eine ganze Zahl von 0 bis {} sein</translation>
    </message>
    <message>
        <source>is of a {} x {} video, but camera {} is {} x {}</source>
        <translation>gehört zu einem Video von {} x {}, aber Kamera {} hat {} x {}</translation>
    </message>
    <message>
        <source>the track has two boxes in frame {}</source>
        <translation>die Spur hat zwei Boxen in Bild {}</translation>
    </message>
    <message>
        <source>holds more than the limit of {} boxes</source>
        <translation>überschreitet die Grenze von {} Boxen</translation>
    </message>
    <message>
        <source>the frame is {}, but frames count from 1</source>
        <translation>die Bildnummer ist {}, aber Bilder zählen ab 1</translation>
    </message>
    <message>
        <source>the frame is {}, but the camera has only {}</source>
        <translation>die Bildnummer ist {}, aber die Kamera hat nur {}</translation>
    </message>
    <message>
        <source>has {} rows, but there are {} detections</source>
        <translation>hat {} Zeilen, aber es gibt {} Detektionen</translation>
    </message>
    <message>
        <source>{}: scores run from {} to {}, not 0 to 1, so only their order is used</source>
        <translation>{}: die Werte reichen von {} bis {}, nicht von 0 bis 1, daher zählt nur ihre Reihenfolge</translation>
    </message>
    <message>
        <source>{}: boxes less than a pixel wide or high are left out: {}</source>
        <translation>{}: Boxen unter einem Pixel Breite oder Höhe werden ausgelassen: {}</translation>
    </message>
    <message>
        <source>the motion scales the picture by {:.3g}; expected a 2 x 3 affine map, by rows</source>
        <translation>die Bewegung skaliert das Bild um {:.3g}; erwartet wird eine affine 2 x 3-Abbildung, zeilenweise</translation>
    </message>
    <message>
        <source>{} is a file for each camera: name a folder, or choose one camera</source>
        <translation>{} ergibt eine Datei je Kamera: bitte einen Ordner angeben oder eine Kamera wählen</translation>
    </message>
    <message>
        <source>nobody is on the floor in this export; a camera needs point pairs for that</source>
        <translation>in diesem Export ist niemand auf dem Boden verortet; dazu braucht eine Kamera Punktpaare</translation>
    </message>
    <message>
        <source>at a lower rate, brief crossings and stays may be missed</source>
        <translation>bei niedrigerer Rate können kurze Querungen und Aufenthalte entgehen</translation>
    </message>
    <message>
        <source>there is no export format &quot;{}&quot;</source>
        <translation>es gibt kein Exportformat „{}“</translation>
    </message>
    <message>
        <source>is the project itself; choose another name for the export</source>
        <translation>ist das Projekt selbst; bitte einen anderen Namen für den Export wählen</translation>
    </message>
    <message>
        <source>is named as a project is; choose another name for the export</source>
        <translation>ist wie ein Projekt benannt; bitte einen anderen Namen für den Export wählen</translation>
    </message>
    <message>
        <source>is the footage of camera {}; choose another name for the export</source>
        <translation>ist die Aufnahme von Kamera {}; bitte einen anderen Namen für den Export wählen</translation>
    </message>
    <message>
        <source>holds neither a gt.txt nor an annotations.xml</source>
        <translation>enthält weder eine gt.txt noch eine annotations.xml</translation>
    </message>
    <message>
        <source>has frames 0 to {0}, but the camera has only {0}</source>
        <translation>hat die Bilder 0 bis {0}, aber die Kamera hat nur {0}</translation>
    </message>
    <message>
        <source>is for camera {}, and so is {}</source>
        <translation>ist für Kamera {}, ebenso wie {}</translation>
    </message>
    <message>
        <source>is not named after a camera; say which camera it is for</source>
        <translation>ist nach keiner Kamera benannt; bitte die Kamera angeben</translation>
    </message>
    <message>
        <source>holds no file that is named after one of the cameras</source>
        <translation>enthält keine Datei, die nach einer der Kameras benannt ist</translation>
    </message>
    <message>
        <source>{}: boxes of other classes, or flagged to be ignored, are left out: {}</source>
        <translation>{}: Boxen anderer Klassen oder mit Ignorier-Markierung werden ausgelassen: {}</translation>
    </message>
    <message>
        <source>holds no box of a person inside the {} x {} picture of camera {}</source>
        <translation>enthält keine Personenbox innerhalb des Bildes von {} x {} der Kamera {}</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>holds no videos, pictures or camera folders</source>
        <translation>enthält keine Videos, Bilder oder Kameraordner</translation>
    </message>
    <message>
        <source>gives a picture of {} x {}, but {} is {} x {}</source>
        <translation>nennt ein Bild von {} x {}, aber {} hat {} x {}</translation>
    </message>
    <message>
        <source>{}: has {} frames, though seqinfo.ini says {}; all are used</source>
        <translation>{}: hat {} Bilder, obwohl seqinfo.ini {} nennt; alle werden verwendet</translation>
    </message>
    <message>
        <source>footage and detections are both missing: there is no video.*, img1/ or det/det.txt</source>
        <translation>Aufnahme und Detektionen fehlen: es gibt weder video.* noch img1/ noch det/det.txt</translation>
    </message>
    <message>
        <source>must give frameRate, imWidth and imHeight for a camera without footage</source>
        <translation>muss für eine Kamera ohne Aufnahme frameRate, imWidth und imHeight angeben</translation>
    </message>
    <message>
        <source>differs from the area that the project already has</source>
        <translation>weicht von dem Bereich ab, den das Projekt schon hat</translation>
    </message>
    <message>
        <source>no such folder</source>
        <translation>Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>must give imWidth and imHeight for a camera without footage</source>
        <translation>muss für eine Kamera ohne Aufnahme imWidth und imHeight angeben</translation>
    </message>
    <message>
        <source>holds no point pairs, and at least 4 are needed</source>
        <translation>enthält keine Punktpaare, nötig sind mindestens 4</translation>
    </message>
    <message>
        <source>holds no labelled boxes: no gt/gt.txt</source>
        <translation>enthält keine annotierten Boxen: gt/gt.txt fehlt</translation>
    </message>
    <message>
        <source>{}: no such file, so the floor is not scored</source>
        <translation>{}: Datei nicht gefunden, daher wird der Boden nicht bewertet</translation>
    </message>
    <message>
        <source>holds no labels: no gt/gt.txt and no floor_gt.csv</source>
        <translation>enthält keine Labels: weder gt/gt.txt noch floor_gt.csv</translation>
    </message>
    <message>
        <source>frame {} holds id {} twice</source>
        <translation>Bild {} enthält die ID {} zweimal</translation>
    </message>
    <message>
        <source>is not a NumPy array file</source>
        <translation>ist keine NumPy-Array-Datei</translation>
    </message>
    <message>
        <source>does not hold 16, 32 or 64-bit floats</source>
        <translation>enthält keine Gleitkommazahlen mit 16, 32 oder 64 Bit</translation>
    </message>
    <message>
        <source>is not a table of one row for each detection</source>
        <translation>ist keine Tabelle mit einer Zeile je Detektion</translation>
    </message>
    <message>
        <source>is truncated: it should hold {} x {} values</source>
        <translation>ist abgeschnitten: es sollte {} x {} Werte enthalten</translation>
    </message>
    <message>
        <source>row {} holds a value that is not a finite number</source>
        <translation>Zeile {} enthält einen Wert, der keine endliche Zahl ist</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is not a number</source>
        <translation>„{:.40}“ ist keine Zahl</translation>
    </message>
    <message>
        <source>a world file has 6 numbers, and this has {}</source>
        <translation>eine World-Datei hat 6 Zahlen, diese hat {}</translation>
    </message>
    <message>
        <source>enable is &quot;{:.40}&quot;, but must be 1 or 0</source>
        <translation>enable ist „{:.40}“, muss aber 1 oder 0 sein</translation>
    </message>
    <message>
        <source>the pixel {}, {} is far outside the {} x {} picture</source>
        <translation>das Pixel {}, {} liegt weit außerhalb des Bildes von {} x {}</translation>
    </message>
    <message>
        <source>holds no point pairs</source>
        <translation>enthält keine Punktpaare</translation>
    </message>
    <message>
        <source>name is missing</source>
        <translation>name fehlt</translation>
    </message>
    <message>
        <source>the corners of &quot;{:.40}&quot; must stand together</source>
        <translation>die Ecken von „{:.40}“ müssen beieinander stehen</translation>
    </message>
    <message>
        <source>holds no lines or zones</source>
        <translation>enthält keine Linien oder Zonen</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is a single point; a line needs two corners, and a zone three</source>
        <translation>„{:.40}“ ist ein einzelner Punkt; eine Linie braucht zwei Ecken, eine Zone drei</translation>
    </message>
    <message>
        <source>an area needs at least 3 corners, and this has {}</source>
        <translation>ein Bereich braucht mindestens 3 Ecken, dieser hat {}</translation>
    </message>
    <message>
        <source>a number from {} to {}</source>
        <translation>eine Zahl von {} bis {}</translation>
    </message>
    <message>
        <source>a whole number, without separators</source>
        <translation>eine ganze Zahl ohne Trennzeichen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>{} was given another value on line {}</source>
        <translation>{} hat in Zeile {} einen anderen Wert erhalten</translation>
    </message>
    <message>
        <source>{} is &quot;{:.40}&quot;, but must be {}</source>
        <translation>{} ist „{:.40}“; erwartet wird: {}</translation>
    </message>
    <message>
        <source>gives only one of imWidth and imHeight</source>
        <translation>gibt nur eines von imWidth und imHeight an</translation>
    </message>
    <message>
        <source>is empty; it needs a header line with the columns {}</source>
        <translation>ist leer; nötig ist eine Kopfzeile mit den Spalten {}</translation>
    </message>
    <message>
        <source>lacks a header line with the columns {}</source>
        <translation>hat keine Kopfzeile mit den Spalten {}</translation>
    </message>
    <message>
        <source>the line is longer than the limit of {} characters</source>
        <translation>die Zeile überschreitet die Grenze von {} Zeichen</translation>
    </message>
    <message>
        <source>two columns are called {}</source>
        <translation>zwei Spalten heißen {}</translation>
    </message>
    <message>
        <source>the header lacks the columns {}</source>
        <translation>der Kopfzeile fehlen die Spalten {}</translation>
    </message>
    <message>
        <source>holds no rows of numbers</source>
        <translation>enthält keine Zeilen mit Zahlen</translation>
    </message>
    <message>
        <source>the row has fewer than the {} values needed</source>
        <translation>die Zeile hat weniger als die nötigen {} Werte</translation>
    </message>
    <message>
        <source>the row has {} values, but the first row has {}</source>
        <translation>die Zeile hat {} Werte, die erste Zeile aber {}</translation>
    </message>
    <message>
        <source>the row has {} values, but the header has {}</source>
        <translation>die Zeile hat {} Werte, die Kopfzeile aber {}</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot; among whole numbers; if that means thousands, save the file without separators</source>
        <translation>{} ist „{}“ zwischen ganzen Zahlen; falls das Tausender sind, bitte die Datei ohne Trennzeichen speichern</translation>
    </message>
    <message>
        <source>{} is {}, which is too large</source>
        <translation>{} ist {} und damit zu groß</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, but earlier numbers have &quot;{}&quot; as their decimal mark; use one mark, and no thousands separators</source>
        <translation>{} ist „{}“, aber frühere Zahlen haben „{}“ als Dezimalzeichen; bitte nur ein Zeichen und keine Tausendertrenner verwenden</translation>
    </message>
    <message>
        <source>{} is {}, which is not a whole number</source>
        <translation>{} ist {} und damit keine ganze Zahl</translation>
    </message>
    <message>
        <source>a zip file could not be made</source>
        <translation>eine Zip-Datei konnte nicht erstellt werden</translation>
    </message>
    <message>
        <source>is a zip file that is truncated, damaged or locked by a password</source>
        <translation>ist eine Zip-Datei, die abgeschnitten, beschädigt oder mit einem Passwort geschützt ist</translation>
    </message>
    <message>
        <source>holds more than one {}; unpack it, and choose one</source>
        <translation>enthält mehr als eine {}; bitte entpacken und eine wählen</translation>
    </message>
    <message>
        <source>its {} is larger than the limit of {} MiB</source>
        <translation>die enthaltene {} überschreitet die Grenze von {} MiB</translation>
    </message>
    <message>
        <source>two people who pass close to each other</source>
        <translation>zwei Personen, die dicht aneinander vorbeigehen</translation>
    </message>
    <message>
        <source>tracklets rightly judged one person or two (%), less the mean cut error</source>
        <translation>richtig als eine oder zwei Personen beurteilte Tracklets (%), abzüglich des mittleren Schnittfehlers</translation>
    </message>
    <message>
        <source>there is too little to validate on: no {}</source>
        <translation>zu wenig Material zum Validieren; es fehlt: {}</translation>
    </message>
    <message>
        <source>there is too little to learn from: no {}</source>
        <translation>zu wenig Material zum Lernen; es fehlt: {}</translation>
    </message>
    <message>
        <source>two people with embeddings who are seen at once</source>
        <translation>zwei gleichzeitig gesehene Personen mit Embeddings</translation>
    </message>
    <message>
        <source>chance (%) that one person&apos;s two looks are nearer than two people&apos;s</source>
        <translation>Wahrscheinlichkeit (%), dass zwei Ansichten einer Person einander näher sind als die zweier Personen</translation>
    </message>
    <message>
        <source>walk of some seconds</source>
        <translation>ein Weg von einigen Sekunden</translation>
    </message>
    <message>
        <source>share (%) of the centre&apos;s movement that is foreseen</source>
        <translation>vorhergesehener Anteil (%) der Bewegung des Mittelpunkts</translation>
    </message>
    <message>
        <source>people walking in every direction before a still camera, with footage</source>
        <translation>Personen, die vor einer ruhenden Kamera in alle Richtungen gehen, mit Aufnahme</translation>
    </message>
    <message>
        <source>agreement (%) with the direction of walking, where chance is 25</source>
        <translation>Übereinstimmung (%) mit der Gehrichtung, bei einem Zufallswert von 25</translation>
    </message>
    <message>
        <source>two people who come near each other</source>
        <translation>zwei Personen, die einander nahe kommen</translation>
    </message>
    <message>
        <source>pairs judged rightly (%)</source>
        <translation>richtig beurteilte Paare (%)</translation>
    </message>
    <message>
        <source>{}: {:.1f} after {} steps, from {:.1f}</source>
        <translation>{}: {:.1f} nach {} Schritten, zuvor {:.1f}</translation>
    </message>
    <message>
        <source>; the training-free rule scores {:.1f}</source>
        <translation>; die Regel ohne Training erreicht {:.1f}</translation>
    </message>
    <message>
        <source>{}. The score is the {}, on people held out.</source>
        <translation>{}. Maß, an zurückgehaltenen Personen: {}.</translation>
    </message>
    <message>
        <source>the weights to start from are of another network, or for other embeddings</source>
        <translation>die Startgewichte gehören zu einem anderen Netz oder zu anderen Embeddings</translation>
    </message>
    <message>
        <source>training the {} network diverged at step {}</source>
        <translation>das Training des Netzes {} ist bei Schritt {} divergiert</translation>
    </message>
    <message>
        <source>{}, loss {:.2f}</source>
        <translation>{}, Verlust {:.2f}</translation>
    </message>
    <message>
        <source>cannot be loaded: {}</source>
        <translation>kann nicht geladen werden: {}</translation>
    </message>
    <message>
        <source>CUDA cannot be used: no NVIDIA GPU with a working driver was found</source>
        <translation>CUDA ist nicht nutzbar: es wurde keine NVIDIA-GPU mit funktionierendem Treiber gefunden</translation>
    </message>
    <message>
        <source>CUDA cannot be used: this build&apos;s LibTorch was made without it; `packaging/bootstrap --cuda` builds with it</source>
        <translation>CUDA ist nicht nutzbar: das LibTorch dieses Builds wurde ohne CUDA erstellt; `packaging/bootstrap --cuda` baut damit</translation>
    </message>
    <message>
        <source>the {} network cannot be loaded: {}</source>
        <translation>das Netz {} kann nicht geladen werden: {}</translation>
    </message>
    <message>
        <source>OpenVINO cannot run it at {} x {}: {}</source>
        <translation>OpenVINO kann es bei {} x {} nicht ausführen: {}</translation>
    </message>
    <message>
        <source>expected an ONNX, OpenVINO (.xml with its .bin) or TensorFlow Lite model, but found a file that is none of these, or is damaged</source>
        <translation>erwartet wurde ein Modell für ONNX, OpenVINO (.xml mit .bin) oder TensorFlow Lite, aber die Datei ist nichts davon oder beschädigt</translation>
    </message>
    <message>
        <source>expected a score for class {}, but found only {} classes</source>
        <translation>erwartet wurde ein Wert für Klasse {}, aber es gibt nur {} Klassen</translation>
    </message>
    <message>
        <source>expected {} cells for strides 8, 16 and 32, but found {}</source>
        <translation>erwartet wurden {} Zellen für die Schrittweiten 8, 16 und 32, gefunden {}</translation>
    </message>
    <message>
        <source>wrong hash: it was made from weights with SHA-256 {}, but the manifest expects {}; {}</source>
        <translation>falscher Hash: es stammt von Gewichten mit SHA-256 {}, aber das Manifest erwartet {}; {}</translation>
    </message>
    <message>
        <source>no such file; {}</source>
        <translation>Datei nicht gefunden; {}</translation>
    </message>
    <message>
        <source>wrong hash: its SHA-256 is {}, not {}; {}</source>
        <translation>falscher Hash: SHA-256 ist {}, nicht {}; {}</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot; to be {}, but found {}</source>
        <translation>für „{}“ erwartet: {}; gefunden: {}</translation>
    </message>
    <message>
        <source>rgb or bgr</source>
        <translation>rgb oder bgr</translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation>drei Zahlen</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>größer als 0</translation>
    </message>
    <message>
        <source>at least 16</source>
        <translation>mindestens 16</translation>
    </message>
    <message>
        <source>is not a model manifest: {}</source>
        <translation>ist kein Modellmanifest: {}</translation>
    </message>
    <message>
        <source>names no {}</source>
        <translation>hat keinen Eintrag für {}</translation>
    </message>
    <message>
        <source>expected &quot;output&quot; to be {}, but found &quot;{}&quot;</source>
        <translation>für „output“ erwartet: {}; gefunden: „{}“</translation>
    </message>
    <message>
        <source>does not fit as the {}: expected the output {}, but found {}</source>
        <translation>passt nicht als {}: erwartet wurde die Ausgabe {}, gefunden {}</translation>
    </message>
    <message>
        <source>; or </source>
        <translation>; oder </translation>
    </message>
    <message>
        <source>expected a JSON object, but found {}</source>
        <translation>erwartet wurde ein JSON-Objekt, gefunden {}</translation>
    </message>
    <message>
        <source>expected only the keys {}, but found &quot;{}&quot;</source>
        <translation>erwartet wurden nur die Schlüssel {}, gefunden „{}“</translation>
    </message>
    <message>
        <source>does not fit: expected one input of 1 x 3 x height x width, but found {}</source>
        <translation>passt nicht: erwartet wurde eine Eingabe von 1 x 3 x Höhe x Breite, gefunden {}</translation>
    </message>
    <message>
        <source>is not a model descriptor: {}</source>
        <translation>ist keine Modellbeschreibung: {}</translation>
    </message>
    <message>
        <source>camera {} is not on the floor, so it is tracked in the picture instead</source>
        <translation>Kamera {} ist nicht auf dem Boden verortet und wird daher im Bild verfolgt</translation>
    </message>
    <message>
        <source>camera {}: {}</source>
        <translation>Kamera {}: {}</translation>
    </message>
    <message>
        <source>has no result to learn from; run it first</source>
        <translation>hat kein Ergebnis zum Lernen; bitte zuerst ausführen</translation>
    </message>
    <message>
        <source>has no embeddings of one kind to learn from: that takes footage, or a det.npy for every camera</source>
        <translation>hat keine einheitlichen Embeddings zum Lernen: dazu braucht jede Kamera eine Aufnahme oder eine det.npy</translation>
    </message>
    <message>
        <source>no such file; `packaging/bootstrap build` fetches the demo footage</source>
        <translation>Datei nicht gefunden; `packaging/bootstrap build` holt die Demo-Aufnahme</translation>
    </message>
    <message>
        <source>cutting the demo&apos;s cameras</source>
        <translation>Kameras der Demo werden zugeschnitten</translation>
    </message>
    <message>
        <source>the demo&apos;s three cameras are windows cut from one view of PETS 2009 S2.L1 (Ferryman and Shahrokni)</source>
        <translation>die drei Kameras der Demo sind Ausschnitte einer Ansicht von PETS 2009 S2.L1 (Ferryman und Shahrokni)</translation>
    </message>
    <message>
        <source>is another project; give the demo a folder of its own</source>
        <translation>ist ein anderes Projekt; bitte der Demo einen eigenen Ordner geben</translation>
    </message>
    <message>
        <source>is one of the inputs; choose another name for the weights</source>
        <translation>ist eine der Eingaben; bitte einen anderen Namen für die Gewichte wählen</translation>
    </message>
    <message>
        <source>checkpoint at step {}: {:.1f}</source>
        <translation>Zwischenstand bei Schritt {}: {:.1f}</translation>
    </message>
    <message>
        <source>is not a file of Floortrace weights</source>
        <translation>ist keine Datei mit Floortrace-Gewichten</translation>
    </message>
    <message>
        <source>is damaged or truncated: it fails its checksum</source>
        <translation>ist beschädigt oder abgeschnitten: die Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>holds the weights of another network</source>
        <translation>enthält die Gewichte eines anderen Netzes</translation>
    </message>
    <message>
        <source>it sees only boxes, and the training-free rule judges looks</source>
        <translation>es sieht nur Boxen, und das Aussehen beurteilt die Regel ohne Training</translation>
    </message>
    <message>
        <source>the training-free rule stands in</source>
        <translation>die Regel ohne Training springt ein</translation>
    </message>
    <message>
        <source>there are no embeddings of one kind for the {} network: {}</source>
        <translation>es gibt keine einheitlichen Embeddings für das Netz {}: {}</translation>
    </message>
    <message>
        <source>there is no option &quot;{}&quot;; `floortrace run --help` lists them</source>
        <translation>es gibt keine Option „{}“; `floortrace run --help` listet sie auf</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, but must be {}</source>
        <translation>{} ist „{}“; erwartet wird: {}</translation>
    </message>
    <message>
        <source>corrections that do not fit this run&apos;s boxes: {}; they are kept, and the Review page lists them</source>
        <translation>Korrekturen, die nicht zu den Boxen dieses Laufs passen: {}; sie bleiben erhalten und stehen auf der Seite „Prüfen“</translation>
    </message>
    <message>
        <source>there is no question &quot;{}&quot;; `floortrace review` lists those that are open</source>
        <translation>es gibt keine Frage „{}“; `floortrace review` listet die offenen auf</translation>
    </message>
    <message>
        <source>camera {} {}</source>
        <translation>Kamera {} {}</translation>
    </message>
    <message>
        <source>has no footage to detect in: its given detections are used</source>
        <translation>hat keine Aufnahme zum Detektieren: ihre mitgelieferten Detektionen werden verwendet</translation>
    </message>
    <message>
        <source>{} was made from other inputs; it is kept as {}</source>
        <translation>{} wurde aus anderen Eingaben erstellt und bleibt als {} erhalten</translation>
    </message>
    <message>
        <source>has no cameras yet</source>
        <translation>hat noch keine Kameras</translation>
    </message>
    <message>
        <source>has no shard &quot;{}&quot; with its present settings and this machine&apos;s models; `floortrace shards` lists them</source>
        <translation>hat mit den jetzigen Einstellungen und den Modellen dieses Rechners kein Teilstück „{}“; `floortrace shards` listet sie auf</translation>
    </message>
    <message>
        <source>is not a finished shard</source>
        <translation>ist kein fertiges Teilstück</translation>
    </message>
    <message>
        <source>was made from other footage, settings or models than the project now has</source>
        <translation>wurde mit anderen Aufnahmen, Einstellungen oder Modellen erstellt, als das Projekt jetzt hat</translation>
    </message>
    <message>
        <source>on plane &quot;{}&quot;, {}</source>
        <translation>auf Ebene „{}“: {}</translation>
    </message>
    <message>
        <source>too few point pairs: there are {}, and at least 4 are needed</source>
        <translation>zu wenige Punktpaare: es sind {}, nötig sind mindestens 4</translation>
    </message>
    <message>
        <source>the point pairs are collinear: in the picture, all or all but one lie on one line; add pairs away from it</source>
        <translation>die Punktpaare sind kollinear: im Bild liegen alle, oder alle bis auf eines, auf einer Geraden; bitte Paare abseits davon hinzufügen</translation>
    </message>
    <message>
        <source>the point pairs are collinear: on the floor, all or all but one lie on one line; add pairs away from it</source>
        <translation>die Punktpaare sind kollinear: auf dem Boden liegen alle, oder alle bis auf eines, auf einer Geraden; bitte Paare abseits davon hinzufügen</translation>
    </message>
    <message>
        <source>no camera could see the point pairs as they are given: two of them are probably mixed up</source>
        <translation>keine Kamera könnte die Punktpaare so sehen: vermutlich sind zwei vertauscht</translation>
    </message>
    <message>
        <source>there is no camera &quot;{}&quot; among the project&apos;s: {}</source>
        <translation>es gibt keine Kamera „{}“ unter denen des Projekts: {}</translation>
    </message>
    <message>
        <source>is in use by another Floortrace; close it there, or wait until that has finished</source>
        <translation>wird von einem anderen Floortrace verwendet; bitte dort schließen oder warten, bis es fertig ist</translation>
    </message>
    <message>
        <source>stored data fails its checksum</source>
        <translation>die Prüfsumme gespeicherter Daten stimmt nicht</translation>
    </message>
    <message>
        <source>already exists; choose another name, or remove it first</source>
        <translation>existiert bereits; bitte einen anderen Namen wählen oder zuerst entfernen</translation>
    </message>
    <message>
        <source>is not a Floortrace project</source>
        <translation>ist kein Floortrace-Projekt</translation>
    </message>
    <message>
        <source>is damaged: it has no format version</source>
        <translation>ist beschädigt: die Formatversion fehlt</translation>
    </message>
    <message>
        <source>was saved by a newer Floortrace: its format is version {}, and this one reads up to {}</source>
        <translation>wurde von einem neueren Floortrace gespeichert: das Format hat Version {}, und dieses liest bis {}</translation>
    </message>
    <message>
        <source>is being written by another program; try again when that has finished</source>
        <translation>wird gerade von einem anderen Programm geschrieben; bitte danach erneut versuchen</translation>
    </message>
    <message>
        <source>cannot be written: the disk is full</source>
        <translation>kann nicht geschrieben werden: der Datenträger ist voll</translation>
    </message>
    <message>
        <source>cannot be written: it or its folder is read-only</source>
        <translation>kann nicht geschrieben werden: die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>cannot be read or written: {}</source>
        <translation>kann nicht gelesen oder geschrieben werden: {}</translation>
    </message>
    <message>
        <source>is damaged or truncated: {}</source>
        <translation>ist beschädigt oder abgeschnitten: {}</translation>
    </message>
    <message>
        <source>is damaged: {}</source>
        <translation>ist beschädigt: {}</translation>
    </message>
    <message>
        <source>is empty, not a video</source>
        <translation>ist leer und kein Video</translation>
    </message>
    <message>
        <source>is not a video, or is truncated or damaged</source>
        <translation>ist kein Video, oder abgeschnitten oder beschädigt</translation>
    </message>
    <message>
        <source>is not a video: it holds no moving pictures</source>
        <translation>ist kein Video: es enthält keine bewegten Bilder</translation>
    </message>
    <message>
        <source>FFmpeg has no decoder for its codec, {}</source>
        <translation>FFmpeg hat keinen Decoder für seinen Codec {}</translation>
    </message>
    <message>
        <source>cannot be decoded: {}</source>
        <translation>kann nicht decodiert werden: {}</translation>
    </message>
    <message>
        <source>cannot be read to its end: {}</source>
        <translation>kann nicht bis zum Ende gelesen werden: {}</translation>
    </message>
    <message>
        <source>its pixel format cannot be converted</source>
        <translation>sein Pixelformat kann nicht umgewandelt werden</translation>
    </message>
    <message>
        <source>is {} x {}, but the folder&apos;s first picture is {} x {}</source>
        <translation>hat {} x {}, das erste Bild des Ordners aber {} x {}</translation>
    </message>
    <message>
        <source>has no frame {}</source>
        <translation>hat kein Bild {}</translation>
    </message>
    <message>
        <source>its picture of {} x {} is beyond the limit of {} pixels a side</source>
        <translation>sein Bild von {} x {} überschreitet die Grenze von {} Pixeln je Seite</translation>
    </message>
    <message>
        <source>is a picture beyond the limit of a billion pixels</source>
        <translation>ist ein Bild über der Grenze von einer Milliarde Pixeln</translation>
    </message>
    <message>
        <source>cannot be decoded as a picture: {}</source>
        <translation>kann nicht als Bild decodiert werden: {}</translation>
    </message>
    <message>
        <source>is not a picture, or is truncated or damaged</source>
        <translation>ist kein Bild, oder abgeschnitten oder beschädigt</translation>
    </message>
    <message>
        <source>is not a video, or is damaged: no frame of it can be decoded</source>
        <translation>ist kein Video oder beschädigt: kein Bild lässt sich decodieren</translation>
    </message>
    <message>
        <source>holds no pictures</source>
        <translation>enthält keine Bilder</translation>
    </message>
    <message>
        <source>has been changed, truncated or replaced since it was added to the project</source>
        <translation>wurde verändert, abgeschnitten oder ersetzt, seit es zum Projekt hinzugefügt wurde</translation>
    </message>
    <message>
        <source>The preset of parts to track with</source>
        <translation>Voreinstellung der Bausteine zum Verfolgen</translation>
    </message>
    <message>
        <source>How thoroughly auto searches the footage</source>
        <translation>Wie gründlich auto die Aufnahmen durchsucht</translation>
    </message>
    <message>
        <source>Detect even where detections are given</source>
        <translation>Auch dort detektieren, wo Detektionen vorliegen</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Weakest detection to keep</source>
        <translation>Schwächste Detektion, die behalten wird</translation>
    </message>
    <message>
        <source>How much of one camera&apos;s footage makes a shard</source>
        <translation>Wie viel Aufnahme einer Kamera ein Teilstück ergibt</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Your own embedder, or its descriptor</source>
        <translation>Eigener Embedder oder seine Beschreibung</translation>
    </message>
    <message>
        <source>Use appearance</source>
        <translation>Aussehen verwenden</translation>
    </message>
    <message>
        <source>Weakest detection to embed</source>
        <translation>Schwächste Detektion, die ein Embedding erhält</translation>
    </message>
    <message>
        <source>How pixels are put on the floor</source>
        <translation>Wie Pixel auf den Boden abgebildet werden</translation>
    </message>
    <message>
        <source>Follow the background in every video, not only those marked as moving</source>
        <translation>Dem Hintergrund in jedem Video folgen, nicht nur bei bewegten Kameras</translation>
    </message>
    <message>
        <source>Cut tracklets where they may change person</source>
        <translation>Tracklets dort schneiden, wo die Person wechseln könnte</translation>
    </message>
    <message>
        <source>Join tracklets across gaps in one camera</source>
        <translation>Tracklets über Lücken in einer Kamera verbinden</translation>
    </message>
    <message>
        <source>Longest time out of every view to link across</source>
        <translation>Längste Zeit außerhalb aller Ansichten, die überbrückt wird</translation>
    </message>
    <message>
        <source>Longest gap in one camera to fill with boxes</source>
        <translation>Längste Lücke in einer Kamera, die mit Boxen gefüllt wird</translation>
    </message>
    <message>
        <source>Width of the window that smooths boxes; 0 for none</source>
        <translation>Breite des Fensters, das Boxen glättet; 0 für keines</translation>
    </message>
    <message>
        <source>Whatever is seen for less is taken for a false detection</source>
        <translation>Was kürzer gesehen wird, gilt als Fehldetektion</translation>
    </message>
    <message>
        <source>{}: is damaged, first near frame {}; people may be missed or misplaced there</source>
        <translation>{}: ist beschädigt, zuerst nahe Bild {}; dort können Personen fehlen oder falsch liegen</translation>
    </message>
    <message>
        <source>{} is damaged, so the copy has your own work but not the last run&apos;s</source>
        <translation>{} ist beschädigt, daher enthält die Kopie Ihre eigene Arbeit, aber nicht die des letzten Laufs</translation>
    </message>
    <message>
        <source>the given embeddings of camera {} are lost; add it again to use them</source>
        <translation>die mitgelieferten Embeddings der Kamera {} sind verloren; fügen Sie sie erneut hinzu, um sie zu verwenden</translation>
    </message>
    <message>
        <source>cannot hold more than 1 GB of one camera&apos;s given detections</source>
        <translation>kann nicht mehr als 1 GB mitgelieferte Detektionen einer Kamera aufnehmen</translation>
    </message>
    <message>
        <source>Decide who is who over all cameras and the whole recording</source>
        <translation>Über alle Kameras und die ganze Aufnahme entscheiden, wer wer ist</translation>
    </message>
    <message>
        <source>Somebody who walks off the site and comes back keeps their number</source>
        <translation>Wer das Gelände verlässt und zurückkommt, behält seine Nummer</translation>
    </message>
    <message>
        <source>Longest gap in a path on the floor to fill</source>
        <translation>Längste Lücke in einem Weg auf dem Boden, die gefüllt wird</translation>
    </message>
    <message>
        <source>both boxes are person {} now; only that stretch was in question, so the rest stays person {}</source>
        <translation>beide Boxen sind jetzt Person {}; gefragt war nur dieser Abschnitt, der Rest bleibt Person {}</translation>
    </message>
    <message>
        <source>both boxes are person {} now, but earlier answers keep person {} apart</source>
        <translation>beide Boxen sind jetzt Person {}, aber frühere Antworten halten Person {} getrennt</translation>
    </message>
    <message>
        <source>both boxes are person {} now, but person {} is seen at the same time, as in frame {} of camera {}</source>
        <translation>beide Boxen sind jetzt Person {}, aber Person {} ist gleichzeitig zu sehen, etwa in Bild {} von Kamera {}</translation>
    </message>
    <message>
        <source>the two briefly had a box each in one camera; one of each pair is dropped</source>
        <translation>die beiden hatten in einer Kamera kurz je eine Box; von jedem Paar entfällt eine</translation>
    </message>
    <message>
        <source>has no box of the classes for people: it has {}</source>
        <translation>hat keine Box der Klassen für Personen: sie hat {}</translation>
    </message>
    <message>
        <source>holds shares of the picture, but nothing tells the picture&apos;s size</source>
        <translation>enthält Anteile des Bildes, aber dessen Größe ist unbekannt</translation>
    </message>
    <message>
        <source>{}: is read as a file for each frame, as Ultralytics YOLO writes them</source>
        <translation>{}: wird als eine Datei je Bild gelesen, wie Ultralytics YOLO sie schreibt</translation>
    </message>
    <message>
        <source>the frame is {}, but the camera has frames {} to {}</source>
        <translation>das Bild ist {}, aber die Kamera hat die Bilder {} bis {}</translation>
    </message>
    <message>
        <source>holds detections, not tracks: every id is -1 or missing</source>
        <translation>enthält Detektionen, keine Tracks: jede ID ist -1 oder fehlt</translation>
    </message>
    <message>
        <source>{}: boxes of no track are left out: {}</source>
        <translation>{}: Boxen ohne Track entfallen: {}</translation>
    </message>
    <message>
        <source>its columns give no box: that takes two corners, or a corner or the centre with the width and the height</source>
        <translation>die Spalten ergeben keine Box: nötig sind zwei Ecken, oder eine Ecke oder die Mitte mit Breite und Höhe</translation>
    </message>
    <message>
        <source>the row has {} values; a file for each frame must hold plain boxes</source>
        <translation>die Zeile hat {} Werte; eine Datei je Bild darf nur einfache Boxen enthalten</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} und {} weitere</translation>
    </message>
    <message>
        <source>{}: passed over, as no camera&apos;s footage: {}</source>
        <translation>{}: übergangen, da keine Aufnahme einer Kamera: {}</translation>
    </message>
    <message>
        <source>{}: is passed over: {}</source>
        <translation>{}: wird übergangen: {}</translation>
    </message>
    <message>
        <source>{}: is passed over, since it lies in the folder of another camera</source>
        <translation>{}: wird übergangen, da es im Ordner einer anderen Kamera liegt</translation>
    </message>
    <message>
        <source>{}: its boxes fit the labels once {} is added to its frames, and are scored so; --first-frame overrules that</source>
        <translation>{}: die Boxen passen zu den Labels, wenn {} zu den Bildnummern addiert wird, und werden so bewertet; --first-frame ändert das</translation>
    </message>
    <message>
        <source>{}: has no box to score: all are of other classes, or flagged to be ignored</source>
        <translation>{}: hat keine Box zum Bewerten: alle gehören zu anderen Klassen oder sind zu ignorieren</translation>
    </message>
    <message>
        <source>{}: holds no box of a person</source>
        <translation>{}: enthält keine Box einer Person</translation>
    </message>
    <message>
        <source>{}: hardly any of its positions is near a labelled one; both must be in metres on the same floor, with frames from 1</source>
        <translation>{}: kaum eine Position liegt nahe einer gelabelten; beide müssen in Metern auf demselben Boden vorliegen, mit Bildern ab 1</translation>
    </message>
    <message>
        <source>{}: boxes after the last frame that can be read are left out: {}</source>
        <translation>{}: Boxen nach dem letzten lesbaren Bild entfallen: {}</translation>
    </message>
    <message>
        <source>{}: the video&apos;s pixels are not square; the boxes are taken to be in the {} x {} that it stores. imWidth and imHeight in a seqinfo.ini overrule that</source>
        <translation>{}: die Pixel des Videos sind nicht quadratisch; die Boxen gelten für die gespeicherten {} x {}. imWidth und imHeight in einer seqinfo.ini ändern das</translation>
    </message>
    <message>
        <source>spans {:.0f} days, which is too long for one project</source>
        <translation>umfasst {:.0f} Tage, zu viel für ein Projekt</translation>
    </message>
    <message>
        <source>{}; it is passed over</source>
        <translation>{}; es wird übergangen</translation>
    </message>
    <message>
        <source>camera {}: about {:.0f}% of its frames repeat the one before, so it has only about {:.0f} different ones a second; positions and speeds are less sure</source>
        <translation>Kamera {}: etwa {:.0f} % der Bilder wiederholen das vorige, es gibt also nur etwa {:.0f} verschiedene je Sekunde; Positionen und Geschwindigkeiten sind weniger sicher</translation>
    </message>
    <message>
        <source>camera {} is made of {} parts, from {} to {}; pauses: {}</source>
        <translation>Kamera {} besteht aus {} Teilen, von {} bis {}; Pausen: {}</translation>
    </message>
    <message>
        <source>camera {}: by their names its parts overlap; frames that are left out for that: {}</source>
        <translation>Kamera {}: laut Namen überlappen sich die Teile; deshalb ausgelassene Bilder: {}</translation>
    </message>
    <message>
        <source>camera {}: its files say that it started {:.0f} s after camera {}, but both start at 0 here; if their clocks were right, set that as its offset</source>
        <translation>Kamera {}: laut ihren Dateien begann sie {:.0f} s nach Kamera {}, hier beginnen aber beide bei 0; gingen die Uhren richtig, setzen Sie das als ihren Versatz</translation>
    </message>
    <message>
        <source>is not a video, but a picture</source>
        <translation>ist kein Video, sondern ein Bild</translation>
    </message>
    <message>
        <source>is truncated or damaged: it lacks the index that an MP4 file gets last, and no frame can be read without that</source>
        <translation>ist abgeschnitten oder beschädigt: der Index, den eine MP4-Datei zuletzt erhält, fehlt, und ohne ihn ist kein Bild lesbar</translation>
    </message>
    <message>
        <source>it started {:.2f} s later than its clock says</source>
        <translation>sie begann {:.2f} s später, als ihre Uhr sagt</translation>
    </message>
    <message>
        <source>it started {:.2f} s earlier than its clock says</source>
        <translation>sie begann {:.2f} s früher, als ihre Uhr sagt</translation>
    </message>
    <message>
        <source>{}, and its clock drifts by {:+.2f} s over the recording</source>
        <translation>{}, und ihre Uhr driftet während der Aufnahme um {:+.2f} s</translation>
    </message>
    <message>
        <source>camera {}: given an approximate floor, from how tall people look ({} m is assumed) and how they walk</source>
        <translation>Kamera {}: hat einen ungefähren Boden erhalten, aus der Größe der Personen (angenommen: {} m) und ihrem Gang</translation>
    </message>
    <message>
        <source>the area to track is removed, since it is not on that floor</source>
        <translation>der zu verfolgende Bereich wurde entfernt, da er nicht auf diesem Boden liegt</translation>
    </message>
    <message>
        <source>camera {}: placed from {:.0f} s of walking that other cameras see too; {:.0f}% of it matches, typically to {:.2f} m</source>
        <translation>Kamera {}: verortet anhand von {:.0f} s Gehen, das auch andere Kameras sehen; {:.0f} % davon passen, meist auf {:.2f} m genau</translation>
    </message>
    <message>
        <source>{}; that is now set</source>
        <translation>{}; das ist jetzt eingestellt</translation>
    </message>
    <message>
        <source>{}; that is now set, and is sure to {:.2f} s</source>
        <translation>{}; das ist jetzt eingestellt, auf {:.2f} s genau</translation>
    </message>
    <message>
        <source>its clock agrees with the others</source>
        <translation>ihre Uhr stimmt mit den anderen überein</translation>
    </message>
    <message>
        <source>cannot be placed: too few people walk where a camera with pairs sees them too; click pairs for it</source>
        <translation>lässt sich nicht verorten: zu wenige Personen gehen dort, wo auch eine Kamera mit Paaren sie sieht; klicken Sie Paare für sie an</translation>
    </message>
    <message>
        <source>its clock cannot be checked: too few people walk where another camera sees them too</source>
        <translation>ihre Uhr lässt sich nicht prüfen: zu wenige Personen gehen dort, wo auch eine andere Kamera sie sieht</translation>
    </message>
    <message>
        <source>is locked with a password; save a copy without one</source>
        <translation>ist mit einem Passwort geschützt; speichern Sie eine Kopie ohne Passwort</translation>
    </message>
    <message>
        <source>is not a PDF, or is truncated or damaged</source>
        <translation>ist kein PDF oder ist abgeschnitten oder beschädigt</translation>
    </message>
    <message>
        <source>{}: has {} pages; the first is the plan</source>
        <translation>{}: hat {} Seiten; die erste ist der Plan</translation>
    </message>
    <message>
        <source>gives the pixels no size</source>
        <translation>gibt den Pixeln keine Größe</translation>
    </message>
    <message>
        <source>{}: its pixels are those of a web map&apos;s tiles, so it is read as Web Mercator</source>
        <translation>{}: die Pixel entsprechen den Kacheln einer Webkarte, daher wird Web Mercator angenommen</translation>
    </message>
    <message>
        <source>latitude and longitude must come together</source>
        <translation>Breite und Länge müssen zusammen angegeben werden</translation>
    </message>
    <message>
        <source>{}, {} is not near the project&apos;s place on the earth</source>
        <translation>{}, {} liegt nicht in der Nähe des Projektorts</translation>
    </message>
    <message>
        <source>the unit &quot;{:.40}&quot; is none of m, cm, mm, km, ft, in and yd</source>
        <translation>die Einheit „{:.40}“ ist keine von m, cm, mm, km, ft, in und yd</translation>
    </message>
    <message>
        <source>places in the picture must be in pixels, not in &quot;{:.40}&quot;</source>
        <translation>Stellen im Bild müssen in Pixeln angegeben sein, nicht in „{:.40}“</translation>
    </message>
    <message>
        <source>{}: the video&apos;s pixels are not square, and the pairs are taken to be clicked at {} x {}, not at {} x {}. Check the grid on the Calibrate page, or give the size as imWidth and imHeight in a seqinfo.ini</source>
        <translation>{}: die Pixel des Videos sind nicht quadratisch, und die Paare gelten als bei {} x {} angeklickt, nicht bei {} x {}. Prüfen Sie das Gitter auf der Seite Kalibrieren, oder geben Sie die Größe als imWidth und imHeight in einer seqinfo.ini an</translation>
    </message>
    <message>
        <source>its floor points look like degrees; head those columns latitude and longitude</source>
        <translation>die Bodenpunkte sehen nach Grad aus; überschreiben Sie diese Spalten mit latitude und longitude</translation>
    </message>
    <message>
        <source>camera {}: its view shifts by {:.0f} pixels at {:.1f} s (frame {}), so it was moved. Its pairs are taken to hold for frame {}, and follow the shift</source>
        <translation>Kamera {}: ihr Bild verschiebt sich um {:.0f} Pixel bei {:.1f} s (Bild {}), sie wurde also bewegt. Ihre Paare gelten für Bild {} und folgen der Verschiebung</translation>
    </message>
    <message>
        <source>camera {}: the floor is a mirror image of what it sees; distances hold, but left and right change places</source>
        <translation>Kamera {}: der Boden ist ein Spiegelbild dessen, was sie sieht; Abstände stimmen, aber links und rechts sind vertauscht</translation>
    </message>
    <message>
        <source>the floor points of pairs {} and {} have changed places</source>
        <translation>die Bodenpunkte der Paare {} und {} sind vertauscht</translation>
    </message>
    <message>
        <source>{}: the server has no such file (HTTP 404)</source>
        <translation>{}: der Server hat keine solche Datei (HTTP 404)</translation>
    </message>
    <message>
        <source>{}: the server refuses it (HTTP {})</source>
        <translation>{}: der Server verweigert sie (HTTP {})</translation>
    </message>
    <message>
        <source>{}: the transfer was cut off after {} bytes</source>
        <translation>{}: die Übertragung brach nach {} Bytes ab</translation>
    </message>
    <message>
        <source>{}: is larger than any model</source>
        <translation>{}: ist größer als jedes Modell</translation>
    </message>
    <message>
        <source>{}: cannot be downloaded: {}</source>
        <translation>{}: lässt sich nicht herunterladen: {}</translation>
    </message>
    <message>
        <source>cannot be started: {}</source>
        <translation>lässt sich nicht starten: {}</translation>
    </message>
    <message>
        <source>CUDA cannot be used: this build&apos;s LibTorch cannot run on this GPU, which may be too old or too new for it</source>
        <translation>CUDA ist nicht nutzbar: das LibTorch dieses Builds läuft nicht auf dieser GPU, die dafür zu alt oder zu neu sein kann</translation>
    </message>
    <message>
        <source>wrong hash: its SHA-256 is {}, not {}; nothing was installed</source>
        <translation>falsche Prüfsumme: SHA-256 ist {}, nicht {}; nichts wurde installiert</translation>
    </message>
    <message>
        <source>{}: its makers have no page on Hugging Face. {}</source>
        <translation>{}: die Hersteller haben keine Seite bei Hugging Face. {}</translation>
    </message>
    <message>
        <source>holds no {}</source>
        <translation>enthält keine Datei {}</translation>
    </message>
    <message>
        <source>no such file; converting a model needs Python 3, with PyTorch</source>
        <translation>Datei nicht gefunden; zum Umwandeln eines Modells wird Python 3 mit PyTorch benötigt</translation>
    </message>
    <message>
        <source>{}: cannot be converted: {}</source>
        <translation>{}: lässt sich nicht umwandeln: {}</translation>
    </message>
    <message>
        <source>there is no model &quot;{}&quot;; `floortrace models` lists them</source>
        <translation>es gibt kein Modell „{}“; `floortrace models` listet sie auf</translation>
    </message>
    <message>
        <source>is missing or damaged; {}</source>
        <translation>fehlt oder ist beschädigt; {}</translation>
    </message>
    <message>
        <source>OpenVINO cannot run it: {}</source>
        <translation>OpenVINO kann es nicht ausführen: {}</translation>
    </message>
    <message>
        <source>nothing was recorded in the span to track: the cameras run from {:.1f} s to {:.1f} s</source>
        <translation>im zu verfolgenden Zeitraum wurde nichts aufgenommen: die Kameras laufen von {:.1f} s bis {:.1f} s</translation>
    </message>
    <message>
        <source>only the span from {:.0f} s to {:.0f} s has been tracked</source>
        <translation>nur der Zeitraum von {:.0f} s bis {:.0f} s wurde verfolgt</translation>
    </message>
    <message>
        <source>Your own detector, its descriptor, or a known model&apos;s name</source>
        <translation>Ihr eigener Detektor, sein Deskriptor oder der Name eines bekannten Modells</translation>
    </message>
    <message>
        <source>camera {}: person {} never moves, and may be a dummy or a poster, or somebody who sits. It is counted until a mask leaves it out; the window offers one</source>
        <translation>Kamera {}: Person {} bewegt sich nie und ist vielleicht eine Schaufensterpuppe, ein Plakat oder jemand, der sitzt. Sie wird gezählt, bis eine Maske sie ausschließt; das Fenster bietet eine an</translation>
    </message>
    <message>
        <source>an interval of {} s is unfit for a span of {:.0f} s</source>
        <translation>ein Intervall von {} s passt nicht zu einem Zeitraum von {:.0f} s</translation>
    </message>
    <message>
        <source>a zone or the area to track has an outline that cannot be worked with</source>
        <translation>eine Zone oder der verfolgte Bereich hat einen Umriss, mit dem sich nicht rechnen lässt</translation>
    </message>
    <message>
        <source>no area to track is drawn, so the walkable area, to which Voronoi cells are clipped, is taken to be all about where people walked</source>
        <translation>es ist kein Bereich gezeichnet; als begehbare Fläche, auf die Voronoi-Zellen beschnitten werden, gilt daher alles um die Wege der Personen</translation>
    </message>
    <message>
        <source>there are no point pairs to export</source>
        <translation>es gibt keine Punktpaare zum Exportieren</translation>
    </message>
    <message>
        <source>nobody is in this export: the camera sees nobody who was chosen at that time</source>
        <translation>in diesem Export ist niemand: die Kamera sieht zu dieser Zeit niemanden von den Gewählten</translation>
    </message>
    <message>
        <source>there is nothing to crop: the cameras that see these people have no footage</source>
        <translation>es gibt nichts auszuschneiden: die Kameras, die diese Personen sehen, haben keine Aufnahmen</translation>
    </message>
    <message>
        <source>holds a gallery already; choose another folder, or remove it first</source>
        <translation>enthält schon eine Galerie; wählen Sie einen anderen Ordner oder entfernen Sie sie zuerst</translation>
    </message>
    <message>
        <source>the HDF5 library could not make the file</source>
        <translation>die HDF5-Bibliothek konnte die Datei nicht erzeugen</translation>
    </message>
    <message>
        <source>dead_band must be from 0 to {} metres</source>
        <translation>dead_band muss zwischen 0 und {} Metern liegen</translation>
    </message>
    <message>
        <source>people with embeddings</source>
        <translation>Personen mit Embeddings</translation>
    </message>
    <message>
        <source>{}: training did not improve on its start, {:.1f}</source>
        <translation>{}: das Training hat den Anfangswert {:.1f} nicht verbessert</translation>
    </message>
    <message>
        <source>too few people are seen at once, or their embeddings differ too little, for the networks to judge looks: motion alone decides</source>
        <translation>zu wenige Personen sind zugleich zu sehen, oder ihre Embeddings unterscheiden sich zu wenig, als dass die Netze das Aussehen beurteilen könnten: allein die Bewegung entscheidet</translation>
    </message>
    <message>
        <source>The project took {:.1f} MB, and now takes {:.1f} MB.</source>
        <translation>Das Projekt belegte {:.1f} MB und belegt jetzt {:.1f} MB.</translation>
    </message>
    <message>
        <source>Cache entries dropped: {}; cached embeddings dropped: {}.</source>
        <translation>Entfernte Cache-Einträge: {}; entfernte Embeddings im Cache: {}.</translation>
    </message>
    <message>
        <source>Cached detections were all kept, since the models that the next run would use are missing or are not those of the last run.</source>
        <translation>Alle Detektionen im Cache wurden behalten, da die Modelle des nächsten Laufs fehlen oder nicht die des letzten sind.</translation>
    </message>
    <message>
        <source>no longer has its given embeddings, so a new result cannot go by looks there</source>
        <translation>hat ihre mitgelieferten Embeddings nicht mehr; ein neues Ergebnis kann sich dort nicht nach dem Aussehen richten</translation>
    </message>
    <message>
        <source>{}: sound</source>
        <translation>{}: intakt</translation>
    </message>
    <message>
        <source>{}: damaged</source>
        <translation>{}: beschädigt</translation>
    </message>
    <message>
        <source>The file&apos;s structure</source>
        <translation>Aufbau der Datei</translation>
    </message>
    <message>
        <source>Your own work</source>
        <translation>Ihre eigene Arbeit</translation>
    </message>
    <message>
        <source>Given embeddings</source>
        <translation>Mitgelieferte Embeddings</translation>
    </message>
    <message>
        <source>Learned networks</source>
        <translation>Gelernte Netze</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>The result: none yet</source>
        <translation>Das Ergebnis: noch keines</translation>
    </message>
    <message>
        <source>Caches</source>
        <translation>Caches</translation>
    </message>
    <message>
        <source>Its format is version {}, in which a changed number in your own work cannot be noticed. It gets checksums when it is next opened for changes.</source>
        <translation>Sein Format ist Version {}, in der eine veränderte Zahl in Ihrer eigenen Arbeit nicht auffällt. Es erhält Prüfsummen, sobald es zum Ändern geöffnet wird.</translation>
    </message>
    <message>
        <source>is the project itself; choose another name for the copy</source>
        <translation>ist das Projekt selbst; wählen Sie für die Kopie einen anderen Namen</translation>
    </message>
    <message>
        <source>its tables are not those of its format version</source>
        <translation>ihre Tabellen sind nicht die ihrer Formatversion</translation>
    </message>
    <message>
        <source>some entries are lost; a run makes again those it needs</source>
        <translation>einige Einträge sind verloren; ein Lauf erzeugt die benötigten neu</translation>
    </message>
    <message>
        <source>it is lost; a run makes it again</source>
        <translation>es ist verloren; ein Lauf erzeugt es neu</translation>
    </message>
    <message>
        <source>some of its pages are broken or missing</source>
        <translation>einige ihrer Seiten sind defekt oder fehlen</translation>
    </message>
    <message>
        <source>lost, in part or whole: {}</source>
        <translation>ganz oder teilweise verloren: {}</translation>
    </message>
    <message>
        <source>lost: {}</source>
        <translation>verloren: {}</translation>
    </message>
    <message>
        <source>only some that no camera uses are lost</source>
        <translation>verloren sind nur einige, die keine Kamera verwendet</translation>
    </message>
    <message>
        <source>warnings about the inputs</source>
        <translation>Warnungen zu den Eingaben</translation>
    </message>
    <message>
        <source>the plan&apos;s scale and place</source>
        <translation>Maßstab und Lage des Plans</translation>
    </message>
    <message>
        <source>the line or zone &quot;{}&quot;</source>
        <translation>die Linie oder Zone „{}“</translation>
    </message>
    <message>
        <source>the planes of some pairs of camera {}</source>
        <translation>die Ebenen einiger Paare der Kamera {}</translation>
    </message>
    <message>
        <source>the times of the frames of camera {}</source>
        <translation>die Zeiten der Bilder der Kamera {}</translation>
    </message>
    <message>
        <source>any given detections of camera {}</source>
        <translation>etwaige mitgelieferte Detektionen der Kamera {}</translation>
    </message>
    <message>
        <source>the index of any footage of camera {}</source>
        <translation>der Index etwaiger Aufnahmen der Kamera {}</translation>
    </message>
    <message>
        <source>the imported tracks of camera {}</source>
        <translation>die importierten Spuren der Kamera {}</translation>
    </message>
    <message>
        <source>the name of camera {}</source>
        <translation>der Name der Kamera {}</translation>
    </message>
    <message>
        <source>the frame rate of camera {}</source>
        <translation>die Bildrate der Kamera {}</translation>
    </message>
    <message>
        <source>the outlines of the planes of camera {}</source>
        <translation>die Umrisse der Ebenen der Kamera {}</translation>
    </message>
    <message>
        <source>the masks of camera {}</source>
        <translation>die Masken der Kamera {}</translation>
    </message>
    <message>
        <source>correction {}</source>
        <translation>Korrektur {}</translation>
    </message>
    <message>
        <source>correction {}, at frame {} of camera {}</source>
        <translation>Korrektur {}, in Bild {} der Kamera {}</translation>
    </message>
    <message>
        <source>the name, size, clock or masks of camera {}</source>
        <translation>Name, Größe, Uhr oder Masken der Kamera {}</translation>
    </message>
    <message>
        <source>pair {} of camera {}</source>
        <translation>Paar {} der Kamera {}</translation>
    </message>
    <message>
        <source>the recording of camera {}</source>
        <translation>die Aufzeichnung der Kamera {}</translation>
    </message>
    <message>
        <source>the path to the footage of camera {}</source>
        <translation>der Pfad zu den Aufnahmen der Kamera {}</translation>
    </message>
    <message>
        <source>the number of person {}</source>
        <translation>die Nummer der Person {}</translation>
    </message>
    <message>
        <source>the option {}</source>
        <translation>die Option {}</translation>
    </message>
    <message>
        <source>cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>cameras&apos; recordings</source>
        <translation>Aufzeichnungen der Kameras</translation>
    </message>
    <message>
        <source>paths to footage</source>
        <translation>Pfade zu Aufnahmen</translation>
    </message>
    <message>
        <source>imported tracks</source>
        <translation>importierte Spuren</translation>
    </message>
    <message>
        <source>point pairs</source>
        <translation>Punktpaare</translation>
    </message>
    <message>
        <source>the plan</source>
        <translation>der Plan</translation>
    </message>
    <message>
        <source>corners of the area to track</source>
        <translation>Ecken des zu verfolgenden Bereichs</translation>
    </message>
    <message>
        <source>lines and zones</source>
        <translation>Linien und Zonen</translation>
    </message>
    <message>
        <source>corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>boxes that corrections name</source>
        <translation>Boxen, die Korrekturen nennen</translation>
    </message>
    <message>
        <source>numbers of corrected people</source>
        <translation>Nummern korrigierter Personen</translation>
    </message>
    <message>
        <source>options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>suspect: {}</source>
        <translation>verdächtig: {}</translation>
    </message>
    <message>
        <source>lost: {} ({})</source>
        <translation>verloren: {} ({})</translation>
    </message>
    <message>
        <source>has more than the limit of {} rows; leave out the weakest boxes and those that overlap (non-maximum suppression), or split the recording</source>
        <translation>hat mehr als die erlaubten {} Zeilen; lassen Sie die schwächsten und die überlappenden Boxen weg (Non-Maximum Suppression), oder teilen Sie die Aufnahme</translation>
    </message>
    <message>
        <source>frame {} has more than the limit of {} boxes; if this is a detector&apos;s raw output, apply a score threshold and non-maximum suppression first</source>
        <translation>Bild {} hat mehr als die erlaubten {} Boxen; wenn dies die Rohausgabe eines Detektors ist, wenden Sie zuerst eine Schwelle und Non-Maximum Suppression an</translation>
    </message>
    <message>
        <source>is too large for the memory that is free</source>
        <translation>ist zu groß für den freien Arbeitsspeicher</translation>
    </message>
    <message>
        <source>{}: many boxes nearly coincide, so non-maximum suppression is applied; it keeps {} of {}</source>
        <translation>{}: viele Boxen decken sich fast, daher wird Non-Maximum Suppression angewandt; es bleiben {} von {}</translation>
    </message>
    <message>
        <source>camera {}: by the people whom other cameras see too, {}; that is now set</source>
        <translation>Kamera {}: nach den Personen, die auch andere Kameras sehen, gilt: {}; das ist jetzt eingestellt</translation>
    </message>
    <message>
        <source>{}: the server is busy (HTTP {}); try again later</source>
        <translation>{}: der Server ist ausgelastet (HTTP {}); versuchen Sie es später erneut</translation>
    </message>
    <message>
        <source>{}: the server is busy (HTTP {}); trying again in {} s</source>
        <translation>{}: der Server ist ausgelastet (HTTP {}); neuer Versuch in {} s</translation>
    </message>
    <message>
        <source>is not a text file, or its encoding cannot be told; save it as UTF-8</source>
        <translation>ist keine Textdatei, oder ihre Kodierung ist nicht erkennbar; speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>{}: its encoding is taken to be {}; if names look wrong, save it as UTF-8</source>
        <translation>{}: die Kodierung wird als {} gelesen; sehen Namen falsch aus, speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>the floor is on no known map, so it has no longitude and latitude; give the EPSG code of the system that its x and y are in, or none</source>
        <translation>der Boden liegt auf keiner bekannten Karte und hat daher keine Länge und Breite; geben Sie den EPSG-Code des Systems an, in dem x und y vorliegen, oder keinen</translation>
    </message>
    <message>
        <source>EPSG:{} does not reach the project&apos;s place on the earth</source>
        <translation>EPSG:{} reicht nicht bis zum Ort des Projekts</translation>
    </message>
    <message>
        <source>coordinate systems cannot be read without PROJ&apos;s proj.db; install proj-data, and check PROJ_DATA and PROJ_LIB if they are set</source>
        <translation>ohne proj.db von PROJ lassen sich Koordinatensysteme nicht lesen; installieren Sie proj-data und prüfen Sie PROJ_DATA und PROJ_LIB, falls gesetzt</translation>
    </message>
    <message>
        <source>EPSG:{} is no coordinate system of a map</source>
        <translation>EPSG:{} ist kein Koordinatensystem einer Karte</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; is no coordinate system of a map; give its well-known text, or a code such as EPSG:25832</source>
        <translation>„{:.40}“ ist kein Koordinatensystem einer Karte; geben Sie seinen WKT-Text oder einen Code wie EPSG:25832 an</translation>
    </message>
    <message>
        <source>is not well-formed XML</source>
        <translation>ist kein wohlgeformtes XML</translation>
    </message>
    <message>
        <source>its numbers may be metres, or Web Mercator&apos;s, which are {:.2f} times too long; name its coordinate system in {}, as in EPSG:3857, or remove this file and set the scale by hand</source>
        <translation>die Zahlen können Meter sein oder Web Mercator, das {:.2f}-mal zu lang misst; nennen Sie das Koordinatensystem in {}, etwa als EPSG:3857, oder entfernen Sie diese Datei und setzen Sie den Maßstab von Hand</translation>
    </message>
    <message>
        <source>is not near the project&apos;s place on the earth</source>
        <translation>liegt nicht in der Nähe des Projektorts</translation>
    </message>
    <message>
        <source>a cell begins with a quote, but does not end with one</source>
        <translation>eine Zelle beginnt mit einem Anführungszeichen, endet aber nicht mit einem</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>a whole number from 0 to {}</source>
        <translation>eine ganze Zahl von 0 bis {}</translation>
    </message>
    <message>
        <source>the name of a model&apos;s file</source>
        <translation>der Name einer Modelldatei</translation>
    </message>
    <message>
        <source>the name of a layout</source>
        <translation>der Name eines Layouts</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>ein JSON-Objekt</translation>
    </message>
    <message>
        <source>How people look is gone from this file. The footage, det.npy files, shards, exported pictures and copies that you made still show it.</source>
        <translation>Das Aussehen der Personen ist aus dieser Datei entfernt. Aufnahmen, det.npy-Dateien, Shards, exportierte Bilder und von Ihnen angelegte Kopien zeigen es weiterhin.</translation>
    </message>
    <message>
        <source>It is gone from {} too.</source>
        <translation>Auch aus {} ist es entfernt.</translation>
    </message>
    <message>
        <source>{} could not be read, and is removed.</source>
        <translation>{} war nicht lesbar und wurde gelöscht.</translation>
    </message>
    <message>
        <source>cannot be blurred without the detector, which finds people who stand still: {}</source>
        <translation>lässt sich nicht ohne den Detektor unkenntlich machen, der stillstehende Personen findet: {}</translation>
    </message>
    <message>
        <source>the record of the inputs</source>
        <translation>der vermerkte Stand der Eingaben</translation>
    </message>
    <message>
        <source>{}: is truncated: it has {} of at least {} bytes; the {} frames that are left are used</source>
        <translation>{}: ist abgeschnitten: es hat {} von mindestens {} Bytes; die verbliebenen {} Bilder werden verwendet</translation>
    </message>
    <message>
        <source>{}: is damaged or truncated; the {} frames that can be read are used</source>
        <translation>{}: ist beschädigt oder abgeschnitten; die {} lesbaren Bilder werden verwendet</translation>
    </message>
    <message>
        <source>{}: is damaged or truncated; the {} frames that can be read are used. It has no time stamps, so times after a lost frame are too early</source>
        <translation>{}: ist beschädigt oder abgeschnitten; die {} lesbaren Bilder werden verwendet. Es hat keine Zeitstempel, daher sind Zeiten nach einem verlorenen Bild zu früh</translation>
    </message>
    <message>
        <source>{}: its picture changes size from {} x {} to {} x {} at frame {}; all of it is scaled to one size, and the point pairs hold only if it shows the same view</source>
        <translation>{}: die Bildgröße wechselt von {} x {} zu {} x {} bei Bild {}; alles wird auf eine Größe skaliert, und die Punktpaare gelten nur bei gleichem Ausschnitt</translation>
    </message>
    <message>
        <source>{}: its picture changes size from {} x {} in the part before to {} x {}; all of it is scaled to one size, and the point pairs hold only if it shows the same view</source>
        <translation>{}: die Bildgröße wechselt von {} x {} im Teil davor zu {} x {}; alles wird auf eine Größe skaliert, und die Punktpaare gelten nur bei gleichem Ausschnitt</translation>
    </message>
    <message>
        <source>{0}: has another video stream, number {1} of {2} x {3}, which is passed over; `ffmpeg -i FILE -map 0:{1} -c copy other.mkv` makes a file of it</source>
        <translation>{0}: hat einen weiteren Videostrom, Nummer {1} mit {2} x {3}, der übergangen wird; `ffmpeg -i DATEI -map 0:{1} -c copy other.mkv` macht daraus eine Datei</translation>
    </message>
    <message>
        <source>{}: its clock jumps, first at frame {} (jumps in all: {}); it is taken to go on without a pause, so times after that may be too early</source>
        <translation>{}: die Uhr springt, zuerst bei Bild {} (Sprünge insgesamt: {}); es wird ohne Pause weitergezählt, spätere Zeiten können also zu früh sein</translation>
    </message>
    <message>
        <source>{}: {} of its {} frames have a wrong time stamp; they are spaced evenly between the others</source>
        <translation>{}: {} von {} Bildern haben einen falschen Zeitstempel; sie werden gleichmäßig zwischen die anderen verteilt</translation>
    </message>
    <message>
        <source>{}: the chapter before it is missing, so times from here on are too early</source>
        <translation>{}: das Kapitel davor fehlt, daher sind die Zeiten ab hier zu früh</translation>
    </message>
    <message>
        <source>camera {} moves, so point pairs do not hold for it: it is tracked, but left off the floor</source>
        <translation>Kamera {} bewegt sich, daher gelten für sie keine Punktpaare: sie wird verfolgt, aber nicht auf dem Boden verortet</translation>
    </message>
    <message>
        <source>camera {}: its floor is approximate, since it comes from how tall people look; distances may be out by a fifth. Measured point pairs give true metres</source>
        <translation>Kamera {}: ihr Boden ist nur ungefähr, da er aus der Größe der Personen stammt; Abstände können um ein Fünftel abweichen. Gemessene Punktpaare ergeben echte Meter</translation>
    </message>
    <message>
        <source>camera {}: the floor points of pairs {} and {} have changed places, so both are left out</source>
        <translation>Kamera {}: die Bodenpunkte der Paare {} und {} sind vertauscht, daher werden beide weggelassen</translation>
    </message>
    <message>
        <source>camera {}: pair {} is {:.2f} m from where the others put it, so it is left out</source>
        <translation>Kamera {}: Paar {} liegt {:.2f} m von dort, wo die anderen es erwarten, und wird weggelassen</translation>
    </message>
    <message>
        <source>camera {}: pair {} is above the horizon that the others give, so it is left out</source>
        <translation>Kamera {}: Paar {} liegt über dem Horizont, den die anderen ergeben, und wird weggelassen</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the walking is far outside its pairs, where positions are guesses; add pairs there</source>
        <translation>Kamera {}: {:.0f} % der Wege liegen weit außerhalb ihrer Paare, wo Positionen geraten sind; fügen Sie dort Paare hinzu</translation>
    </message>
    <message>
        <source>camera {}: its pairs cannot be right, so it gives no floor positions until they are mended</source>
        <translation>Kamera {}: ihre Paare können nicht stimmen, daher liefert sie keine Bodenpositionen, bis sie korrigiert sind</translation>
    </message>
    <message>
        <source>camera {}: its pairs are {:.0f} km from those of camera {}, so the two are not in one coordinate system</source>
        <translation>Kamera {}: ihre Paare liegen {:.0f} km von denen der Kamera {} entfernt, beide haben also nicht dasselbe Koordinatensystem</translation>
    </message>
    <message>
        <source>camera {} moves, but has neither footage nor a gmc.txt to tell how</source>
        <translation>Kamera {} bewegt sich, hat aber weder Aufnahme noch gmc.txt, die sagen, wie</translation>
    </message>
    <message>
        <source>The result was damaged, and is dropped. A run makes it again.</source>
        <translation>Das Ergebnis war beschädigt und wurde verworfen. Ein Lauf erstellt es neu.</translation>
    </message>
    <message>
        <source>Detect and embed in 16-bit numbers where the processor has them, which is quicker</source>
        <translation>Mit 16-Bit-Zahlen detektieren und einbetten, wo der Prozessor sie hat; das ist schneller</translation>
    </message>
    <message>
        <source>Long side of the picture in the detector&apos;s input; 0 scales each part by how tall people are there</source>
        <translation>Lange Seite des Bildes in der Detektoreingabe; 0 skaliert jeden Teil nach der Größe der Personen dort</translation>
    </message>
    <message>
        <source>Weakest detection that starts a tracklet; 0 judges each tracklet as a whole</source>
        <translation>Schwächste Detektion, die ein Tracklet beginnt; 0 beurteilt jedes Tracklet als Ganzes</translation>
    </message>
    <message>
        <source>cannot be taught: that takes a detector that is built as YOLOv8 is, such as the default one</source>
        <translation>kann nicht angelernt werden: dazu braucht es einen Detektor, der wie YOLOv8 gebaut ist, etwa den voreingestellten</translation>
    </message>
    <message>
        <source>camera {} was taught on another detector than {}. Teach it again, or forget what it has learned; its marks stay either way</source>
        <translation>Kamera {} wurde mit einem anderen Detektor als {} angelernt. Lernen Sie sie neu an, oder verwerfen Sie das Gelernte; ihre Markierungen bleiben in jedem Fall</translation>
    </message>
    <message>
        <source>there are no marks to export</source>
        <translation>es gibt keine Markierungen zum Exportieren</translation>
    </message>
    <message>
        <source>no camera has been taught, so there is nothing to export</source>
        <translation>keine Kamera wurde angelernt, also gibt es nichts zu exportieren</translation>
    </message>
    <message>
        <source>camera {} has no footage to be taught on</source>
        <translation>Kamera {} hat keine Aufnahme, an der sie angelernt werden könnte</translation>
    </message>
    <message>
        <source>frame {} has a box at {:.0f}, {:.0f} that is empty, or outside the {} x {} picture of camera {}</source>
        <translation>Bild {} hat bei {:.0f}, {:.0f} einen Rahmen, der leer ist oder außerhalb des {} x {} großen Bildes von Kamera {} liegt</translation>
    </message>
    <message>
        <source>holds no marks</source>
        <translation>enthält keine Markierungen</translation>
    </message>
    <message>
        <source>what was learned on the site is lost, in part or whole</source>
        <translation>das vor Ort Gelernte ist ganz oder teilweise verloren</translation>
    </message>
    <message>
        <source>the marks of frame {} of camera {}</source>
        <translation>die Markierungen in Bild {} von Kamera {}</translation>
    </message>
    <message>
        <source>what camera {} was taught</source>
        <translation>was Kamera {} gelernt hat</translation>
    </message>
    <message>
        <source>marked frames</source>
        <translation>markierte Bilder</translation>
    </message>
    <message>
        <source>what cameras were taught</source>
        <translation>was die Kameras gelernt haben</translation>
    </message>
    <message>
        <source>found {} of {}, and {} false</source>
        <translation>fand {} von {}, dazu {} falsche</translation>
    </message>
    <message>
        <source>on frames that it had not trained on, it {}; before: {}</source>
        <translation>in Bildern, mit denen es nicht trainiert wurde: {}; vorher: {}</translation>
    </message>
    <message>
        <source>{}. That is no clear gain, so nothing changes</source>
        <translation>{}. Das ist kein klarer Gewinn, also ändert sich nichts</translation>
    </message>
    <message>
        <source>camera {} has imported tracks, which take the place of any detector; remove them to teach it</source>
        <translation>Kamera {} hat importierte Spuren, die jeden Detektor ersetzen; entfernen Sie sie, um die Kamera anzulernen</translation>
    </message>
    <message>
        <source>camera {} needs at least two frames with people in which everybody is marked: one to learn from, and one to be judged by</source>
        <translation>Kamera {} braucht mindestens zwei Bilder mit Personen, in denen alle markiert sind: eines zum Lernen und eines zum Prüfen</translation>
    </message>
    <message>
        <source>nobody is of the kind &quot;{:.40}&quot;</source>
        <translation>niemand ist von der Art „{:.40}“</translation>
    </message>
    <message>
        <source>LibTorch cannot run it: {}</source>
        <translation>LibTorch kann es nicht ausführen: {}</translation>
    </message>
    <message>
        <source>With a copy of {}, {} installs it</source>
        <translation>Mit einer Kopie von {} installiert {} es</translation>
    </message>
    <message>
        <source>Track &gt; Models</source>
        <translation>Verfolgen &gt; Modelle</translation>
    </message>
    <message>
        <source>{} installs it</source>
        <translation>{} installiert es</translation>
    </message>
    <message>
        <source>{} installs it from a folder with {}</source>
        <translation>{} installiert es aus einem Ordner mit {}</translation>
    </message>
    <message>
        <source>names no {} &quot;{}&quot;, and there is no such file; {} lists those it names</source>
        <translation>nennt kein Modell der Art {} namens „{}“, und eine solche Datei gibt es nicht; {} listet die bekannten auf</translation>
    </message>
    <message>
        <source>none of its labels is called person or pedestrian: it has {}</source>
        <translation>keine ihrer Klassen heißt person oder pedestrian: sie hat {}</translation>
    </message>
    <message>
        <source>{}: of its classes {}, people are taken to be {}</source>
        <translation>{}: von den Klassen {} gilt als Person: {}</translation>
    </message>
    <message>
        <source>it seems to have the far corner where the width and height belong, and is read so</source>
        <translation>anscheinend steht die ferne Ecke an der Stelle von Breite und Höhe, und so wird sie gelesen</translation>
    </message>
    <message>
        <source>its boxes are taken to be in shares of the picture</source>
        <translation>die Boxen werden als Anteile des Bildes gelesen</translation>
    </message>
    <message>
        <source>the video&apos;s pixels are not square; the boxes are taken to be in a picture of {} x {}</source>
        <translation>die Pixel des Videos sind nicht quadratisch; die Boxen gelten für ein Bild von {} x {}</translation>
    </message>
    <message>
        <source>it has a frame 0, so its frames are taken to count from 0</source>
        <translation>es gibt ein Bild 0, also wird ab 0 gezählt</translation>
    </message>
    <message>
        <source>its frames are taken to count from {}</source>
        <translation>die Bilder werden ab {} gezählt</translation>
    </message>
    <message>
        <source>{}: tracks that lie on others where CVAT&apos;s jobs overlap are joined to them: {}</source>
        <translation>{}: Tracks, die in der Überlappung von CVAT-Jobs auf anderen liegen, werden mit diesen vereint: {}</translation>
    </message>
    <message>
        <source>is not an export of what a camera was taught</source>
        <translation>ist kein Export einer angelernten Kamera</translation>
    </message>
    <message>
        <source>was not written by Floortrace, or has been changed or imported since, so nothing was exported. Move it or choose another place</source>
        <translation>wurde nicht von Floortrace geschrieben oder seither geändert oder importiert, daher wurde nichts exportiert. Verschieben Sie die Datei oder wählen Sie einen anderen Ort</translation>
    </message>
    <message>
        <source>its pairs fit each other, but not those that camera {} has; replace those instead of adding to them</source>
        <translation>die Paare passen zueinander, aber nicht zu denen der Kamera {}; ersetzen Sie diese, statt sie zu ergänzen</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; lies outside the {} x {} picture of camera {}</source>
        <translation>„{:.40}“ liegt außerhalb des Bildes ({} x {}) der Kamera {}</translation>
    </message>
    <message>
        <source>the corners of &quot;{:.40}&quot; must all be in one camera, or all on the floor</source>
        <translation>die Ecken von „{:.40}“ müssen alle in einer Kamera oder alle auf dem Boden liegen</translation>
    </message>
    <message>
        <source>&quot;{:.40}&quot; has been checked against the video in another place; give this one another name</source>
        <translation>„{:.40}“ wurde an einer anderen Stelle am Video geprüft; geben Sie dieser Form einen anderen Namen</translation>
    </message>
    <message>
        <source>the project has no counting line &quot;{:.40}&quot;</source>
        <translation>das Projekt hat keine Zähllinie „{:.40}“</translation>
    </message>
    <message>
        <source>from must be earlier than to</source>
        <translation>from muss vor to liegen</translation>
    </message>
    <message>
        <source>forward and back are counts, and cannot be negative</source>
        <translation>forward und back sind Anzahlen und können nicht negativ sein</translation>
    </message>
    <message>
        <source>the time from {} to {} s was not all recorded</source>
        <translation>die Zeit von {} bis {} s wurde nicht vollständig aufgenommen</translation>
    </message>
    <message>
        <source>its span overlaps that of another tally, from {:.6g} to {:.6g} s</source>
        <translation>ihr Zeitraum überschneidet sich mit dem einer anderen Handzählung, von {:.6g} bis {:.6g} s</translation>
    </message>
    <message>
        <source>holds no tallies</source>
        <translation>enthält keine Handzählungen</translation>
    </message>
    <message>
        <source>the {} network was trained on other embeddings than these: {}</source>
        <translation>das Netz {} wurde mit anderen Embeddings als diesen trainiert: {}</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>„Starten“</translation>
    </message>
    <message>
        <source>has no result yet; {} makes one</source>
        <translation>hat noch kein Ergebnis; {} erstellt eines</translation>
    </message>
    <message>
        <source>has other cameras than its result; {} brings it up to date</source>
        <translation>hat andere Kameras als sein Ergebnis; {} aktualisiert es</translation>
    </message>
    <message>
        <source>has changed since its result was made; {} brings it up to date</source>
        <translation>wurde seit seinem Ergebnis geändert; {} aktualisiert es</translation>
    </message>
    <message>
        <source>there is no line or zone, and so no count that an answer could change</source>
        <translation>es gibt keine Linie oder Zone, also auch keine Zählung, die eine Antwort ändern könnte</translation>
    </message>
    <message>
        <source>{}: runs on the processor; only models that Floortrace has fetched and converted run on the GPU</source>
        <translation>{}: läuft auf dem Prozessor; auf der GPU laufen nur Modelle, die Floortrace geholt und umgewandelt hat</translation>
    </message>
    <message>
        <source>the {} network that this project has learned is for other embeddings, and is not used; {} drops it</source>
        <translation>das Netz {}, das dieses Projekt gelernt hat, gilt für andere Einbettungen und wird nicht verwendet; {} verwirft es</translation>
    </message>
    <message>
        <source>Track &gt; Forget What Was Learned</source>
        <translation>Verfolgen &gt; Gelerntes vergessen</translation>
    </message>
    <message>
        <source>a time of day is given as 2026-03-01 09:00:00, not as &quot;{:.40}&quot;</source>
        <translation>eine Uhrzeit wird als 2026-03-01 09:00:00 angegeben, nicht als „{:.40}“</translation>
    </message>
    <message>
        <source>a time zone is given as the hours from UTC, such as +01:00 or -5, not as &quot;{:.40}&quot;</source>
        <translation>eine Zeitzone wird in Stunden gegenüber UTC angegeben, etwa +01:00 oder -5, nicht als „{:.40}“</translation>
    </message>
    <message>
        <source>where lines, zones and the area lie in the pictures</source>
        <translation>die Lage der Linien, der Zonen und des Bereichs in den Bildern</translation>
    </message>
    <message>
        <source>the rejected and added crossings of &quot;{}&quot;</source>
        <translation>die verworfenen und hinzugefügten Querungen von „{}“</translation>
    </message>
    <message>
        <source>the tallies of &quot;{}&quot;</source>
        <translation>die Handzählungen von „{}“</translation>
    </message>
    <message>
        <source>is damaged: your own work in it has been changed</source>
        <translation>ist beschädigt: Ihre eigene Arbeit darin wurde verändert</translation>
    </message>
    <message>
        <source>the map&apos;s coordinate system, or the time of day</source>
        <translation>das Koordinatensystem der Karte oder die Uhrzeit</translation>
    </message>
    <message>
        <source>{}: nothing tells its frame rate, so {} a second is assumed</source>
        <translation>{}: nichts nennt die Bildrate, daher werden {} je Sekunde angenommen</translation>
    </message>
    <message>
        <source>camera {}: by the people whom other cameras see too, the clock that is set for it is out by up to {:.2f} s. Aligning the cameras mends that</source>
        <translation>Kamera {}: nach den Personen, die auch andere Kameras sehen, weicht die eingestellte Uhr um bis zu {:.2f} s ab. Das Ausrichten der Kameras behebt das</translation>
    </message>
    <message>
        <source>camera {} has no point pairs: it is tracked, but left off the floor. Aligning the cameras may find some from the people</source>
        <translation>Kamera {} hat keine Punktpaare: sie wird verfolgt, aber nicht auf dem Boden verortet. Das Ausrichten der Kameras kann anhand der Personen welche finden</translation>
    </message>
    <message>
        <source>{}: its boxes would fit the labels better with {} added to its frames; they may count from another number</source>
        <translation>{}: die Boxen passten besser zu den Labels, wenn {} zu den Bildnummern addiert würde; vielleicht beginnt die Zählung anders</translation>
    </message>
    <message>
        <source>nobody is in this export: nobody fits the chosen people, kind and time</source>
        <translation>in diesem Export ist niemand: niemand passt zu den gewählten Personen, der Art und der Zeit</translation>
    </message>
    <message>
        <source>with a stride of {}, its frames go past the camera&apos;s {}</source>
        <translation>bei einer Schrittweite von {} gehen die Bilder über die {} der Kamera hinaus</translation>
    </message>
    <message>
        <source>{}: it is taken to have one frame in {} of the video, since its numbers leave out those that were skipped</source>
        <translation>{}: es gilt als jedes {}. Bild des Videos, da seine Nummern die übersprungenen auslassen</translation>
    </message>
    <message>
        <source>camera {}: its clock went forward to summer time before {}, which makes no pause</source>
        <translation>Kamera {}: ihre Uhr wurde vor {} auf Sommerzeit vorgestellt; das ist keine Pause</translation>
    </message>
    <message>
        <source>camera {}: its clock went back from summer time before {}; the parts are in the order of their filming</source>
        <translation>Kamera {}: ihre Uhr wurde vor {} von der Sommerzeit zurückgestellt; die Teile stehen in der Reihenfolge der Aufnahme</translation>
    </message>
    <message>
        <source>camera {}: its picture of {} x {} is taken to be stored at half its width. imWidth and imHeight in a seqinfo.ini overrule that</source>
        <translation>Kamera {}: ihr Bild von {} x {} gilt als mit halber Breite gespeichert. imWidth und imHeight in einer seqinfo.ini gehen vor</translation>
    </message>
    <message>
        <source>camera {}: by people&apos;s size its pairs are for the view at {:.1f} s (frame {}), not for the first frame&apos;s</source>
        <translation>Kamera {}: nach der Größe der Personen gelten ihre Paare für die Ansicht bei {:.1f} s (Bild {}), nicht für die des ersten Bildes</translation>
    </message>
    <message>
        <source>camera {} holds {} views in one picture, and is parted into as many cameras</source>
        <translation>Kamera {} enthält {} Ansichten in einem Bild und wird in ebenso viele Kameras geteilt</translation>
    </message>
    <message>
        <source>{}: is truncated, or seqinfo.ini is wrong: it has {} frames, but that says {}</source>
        <translation>{}: ist abgeschnitten, oder seqinfo.ini ist falsch: es hat {} Bilder, dort stehen aber {}</translation>
    </message>
    <message>
        <source>{}: it is the first of {} files with like names, up to {}, which are each taken for a camera of its own. If they are parts of one recording, put them in a folder with a pairs.csv or a seqinfo.ini</source>
        <translation>{}: sie ist die erste von {} ähnlich benannten Dateien, bis {}, die je als eigene Kamera gelten. Sind es Teile einer Aufnahme, legen Sie sie in einen Ordner mit einer pairs.csv oder einer seqinfo.ini</translation>
    </message>
    <message>
        <source>camera {0}: nearly everybody moves at about {1:.1f} m/s, where walkers do {2}. If these people walk, its frame rate of {3:.4g} is wrong, and about {4} would fit</source>
        <translation>Kamera {0}: fast alle bewegen sich mit etwa {1:.1f} m/s, Gehende aber mit {2}. Wenn diese Personen gehen, ist die Bildrate von {3:.4g} falsch, und etwa {4} würde passen</translation>
    </message>
    <message>
        <source>{}: its name gives a start before the end of the part before, or over a week after it (such parts: {}); it is taken to follow without a pause</source>
        <translation>{}: der Name gibt einen Beginn vor dem Ende des vorigen Teils oder über eine Woche danach an (solche Teile: {}); es gilt als ohne Pause folgend</translation>
    </message>
    <message>
        <source>camera {}: its pairs disagree by about {:.1f} m, so its positions may be out by as much</source>
        <translation>Kamera {}: ihre Paare weichen um etwa {:.1f} m voneinander ab, ihre Positionen können also ebenso weit falsch sein</translation>
    </message>
    <message>
        <source>camera {}: {} of its pairs lie outside its picture of {} x {}</source>
        <translation>Kamera {}: {} ihrer Paare liegen außerhalb ihres Bildes von {} x {}</translation>
    </message>
    <message>
        <source>camera {}: the pairs in its file keep to the top left {:.0f}% of the picture, and people walk far outside them, as when pairs are clicked on a smaller size than {} x {}</source>
        <translation>Kamera {}: die Paare in ihrer Datei liegen nur in den oberen linken {:.0f}% des Bildes, und Personen gehen weit außerhalb, wie wenn Paare auf einer kleineren Größe als {} x {} geklickt wurden</translation>
    </message>
    <message>
        <source>camera {}: its pairs keep to the top left {:.0f}% of the picture, and people walk far outside them, where positions are guesses. By these pairs they are {:.3g} m tall</source>
        <translation>Kamera {}: ihre Paare liegen nur in den oberen linken {:.0f}% des Bildes, und Personen gehen weit außerhalb, wo Positionen geraten sind. Nach diesen Paaren sind sie {:.3g} m groß</translation>
    </message>
    <message>
        <source>camera {0}: by its pairs people are {1:.3g} m tall, as they would be if the unit were {2}. If it is, head the columns floor_x ({2}) and floor_y ({2})</source>
        <translation>Kamera {0}: nach ihren Paaren sind Personen {1:.3g} m groß, wie wenn die Einheit {2} wäre. Ist sie das, überschreiben Sie die Spalten mit floor_x ({2}) und floor_y ({2})</translation>
    </message>
    <message>
        <source>camera {}: by its pairs people are {:.3g} m tall, as they would be in Web Mercator, whose unit is not the metre. If the pairs are in that, give latitude and longitude instead</source>
        <translation>Kamera {}: nach ihren Paaren sind Personen {:.3g} m groß, wie in Web Mercator, dessen Einheit nicht der Meter ist. Sind die Paare darin, geben Sie stattdessen Breite und Länge an</translation>
    </message>
    <message>
        <source>camera {}: by its pairs people are {:.3g} m tall, which differs from an adult&apos;s height by a factor of about {:.3g}</source>
        <translation>Kamera {}: nach ihren Paaren sind Personen {:.3g} m groß, was um den Faktor {:.3g} von der Größe Erwachsener abweicht</translation>
    </message>
    <message>
        <source>camera {}: its picture cannot be matched with the view that its pairs are for, so it gives no floor positions for {:.1f} s in all, first at {:.1f} s (frame {}). Its pairs are taken to hold for frame {}; another view needs a camera and pairs of its own</source>
        <translation>Kamera {}: ihr Bild lässt sich nicht der Ansicht zuordnen, für die ihre Paare gelten; sie liefert daher insgesamt {:.1f} s lang keine Bodenpositionen, zuerst bei {:.1f} s (Bild {}). Ihre Paare gelten für Bild {}; eine andere Ansicht braucht eine eigene Kamera mit eigenen Paaren</translation>
    </message>
    <message>
        <source>camera {}: things move in its picture, but the detector finds nobody. If people are there, a few marked frames teach it how they look</source>
        <translation>Kamera {}: in ihrem Bild bewegt sich etwas, aber der Detektor findet niemanden. Sind dort Personen, lehren ihn einige markierte Bilder, wie sie aussehen</translation>
    </message>
    <message>
        <source>camera {}: things move in its picture, but the detector finds nobody with the model that was chosen</source>
        <translation>Kamera {}: in ihrem Bild bewegt sich etwas, aber der Detektor findet mit dem gewählten Modell niemanden</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the movement in its picture belongs to nobody. If it is people who move there, they are being missed, and a few marked frames teach the detector how they look. In the window, Layers &gt; Unexplained Movement shows where</source>
        <translation>Kamera {}: {:.0f}% der Bewegung in ihrem Bild gehören zu niemandem. Sind es Personen, so werden sie übersehen, und einige markierte Bilder lehren den Detektor, wie sie aussehen. Im Fenster zeigt Ebenen &gt; Unerklärte Bewegung, wo</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the strong detections belong to nobody: they could not be followed for long enough</source>
        <translation>Kamera {}: {:.0f}% der starken Detektionen gehören zu niemandem: sie ließen sich nicht lange genug verfolgen</translation>
    </message>
    <message>
        <source>camera {}: {:.0f}% of the strong detections belong to nobody: they lie on other boxes</source>
        <translation>Kamera {}: {:.0f}% der starken Detektionen gehören zu niemandem: sie liegen auf anderen Boxen</translation>
    </message>
    <message>
        <source>{}: {:.0f}% of its boxes lie outside the {} x {} picture</source>
        <translation>{}: {:.0f}% der Boxen liegen außerhalb des Bildes von {} x {}</translation>
    </message>
    <message>
        <source>{}: hardly any of its boxes lies on a labelled one. It has frames {} to {}, and the labels {} to {}</source>
        <translation>{}: kaum eine der Boxen liegt auf einer gelabelten. Es hat die Bilder {} bis {}, die Labels {} bis {}</translation>
    </message>
    <message>
        <source>The most training steps of the projection network</source>
        <translation>Höchstzahl der Trainingsschritte des Projektionsnetzes</translation>
    </message>
</context>
<context>
    <name>Floor</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
</context>
<context>
    <name>Gauge</name>
    <message>
        <source>forward</source>
        <translation>vorwärts</translation>
    </message>
    <message>
        <source>back</source>
        <translation>zurück</translation>
    </message>
    <message>
        <source>walker</source>
        <translation>Fußgänger</translation>
    </message>
    <message>
        <source>cyclist</source>
        <translation>Radfahrer</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Mean people per m²</source>
        <translation>Personen je m² im Mittel</translation>
    </message>
    <message>
        <source>1 m/s</source>
        <translation>1 m/s</translation>
    </message>
    <message>
        <source>Change in people per m²</source>
        <translation>Änderung in Personen je m²</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht aufgenommen</translation>
    </message>
</context>
<context>
    <name>Plan</name>
    <message>
        <source>is not an SVG drawing, or is truncated or damaged</source>
        <translation>ist keine SVG-Zeichnung oder ist abgeschnitten oder beschädigt</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>en</source>
        <comment>The code of this language</comment>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>Story</name>
    <message>
        <source>there is no tracklet to show</source>
        <translation>es gibt kein Tracklet zu zeigen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Account</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Tracked with</source>
        <translation>Verfolgt mit</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Pretrained models</source>
        <translation>Vortrainierte Modelle</translation>
    </message>
    <message>
        <source>The papers&apos; networks</source>
        <translation>Netze der Veröffentlichungen</translation>
    </message>
    <message>
        <source>Changed options</source>
        <translation>Geänderte Optionen</translation>
    </message>
    <message>
        <source>Corrections and answers</source>
        <translation>Korrekturen und Antworten</translation>
    </message>
    <message>
        <source>Open questions</source>
        <translation>Offene Fragen</translation>
    </message>
    <message>
        <source>%L1, of which %L2 have at least a 10% chance of being a mistake</source>
        <translation>%L1, davon sind %L2 mit mindestens 10 % Wahrscheinlichkeit Fehler</translation>
    </message>
    <message>
        <source>Positions filled in</source>
        <translation>Ergänzte Positionen</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Seen only outside the area, and not counted</source>
        <translation>Nur außerhalb des Bereichs gesehen und nicht gezählt</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Frames/s</source>
        <translation>Bilder/s</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>Punktpaare</translation>
    </message>
    <message>
        <source>Calibration error (m)</source>
        <translation>Kalibrierfehler (m)</translation>
    </message>
    <message>
        <source>Not on the floor</source>
        <translation>Nicht auf dem Boden</translation>
    </message>
    <message>
        <source>Too few pairs to tell</source>
        <translation>Zu wenige Paare für eine Aussage</translation>
    </message>
    <message>
        <source>Unknown: placed by people&apos;s height</source>
        <translation>Unbekannt: nach der Größe der Personen platziert</translation>
    </message>
    <message>
        <source>Positions between measured frames</source>
        <translation>Positionen zwischen gemessenen Bildern</translation>
    </message>
    <message>
        <source>Unknown: placed by people whom other cameras see</source>
        <translation>Unbekannt: anhand von Personen verortet, die andere Kameras sehen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Leave Tool or Selection</source>
        <translation>&amp;Werkzeug oder Auswahl verlassen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation>&amp;Verfolgen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Forget What Was Learned</source>
        <translation>&amp;Gelerntes vergessen</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>&amp;Korrigieren</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>Counting &amp;Line</source>
        <translation>&amp;Zähllinie</translation>
    </message>
    <message>
        <source>&amp;Zone</source>
        <translation>&amp;Zone</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys and Mouse</source>
        <translation>&amp;Tasten und Maus</translation>
    </message>
    <message>
        <source>&amp;About Floortrace</source>
        <translation>&amp;Über Floortrace</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>Add &amp;Videos…</source>
        <translation>&amp;Videos hinzufügen…</translation>
    </message>
    <message>
        <source>Add a &amp;Folder…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Load a &amp;Plan…</source>
        <translation>&amp;Plan laden…</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Tracks…</source>
        <translation>&amp;Spuren…</translation>
    </message>
    <message>
        <source>A &amp;Folder of Tracks…</source>
        <translation>&amp;Ordner mit Spuren…</translation>
    </message>
    <message>
        <source>&amp;Remove Imported Tracks</source>
        <translation>&amp;Importierte Spuren entfernen</translation>
    </message>
    <message>
        <source>&amp;Labels to Score Against…</source>
        <translation>&amp;Labels zum Bewerten…</translation>
    </message>
    <message>
        <source>A F&amp;older of Labels…</source>
        <translation>Ordner mit &amp;Labels…</translation>
    </message>
    <message>
        <source>Lines and &amp;Zones…</source>
        <translation>Linien und &amp;Zonen…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Repor&amp;t…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>Vide&amp;o…</source>
        <translation>Vide&amp;o…</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Bee&amp;nden</translation>
    </message>
    <message>
        <source>&amp;Cameras</source>
        <translation>&amp;Kameras</translation>
    </message>
    <message>
        <source>C&amp;alibrate</source>
        <translation>K&amp;alibrieren</translation>
    </message>
    <message>
        <source>R&amp;esults</source>
        <translation>&amp;Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Vorführen</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>&amp;Systemfarben</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>The System&apos;s</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Previous Frame</source>
        <translation>Voriges Bild</translation>
    </message>
    <message>
        <source>Next Frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Back a Second</source>
        <translation>Eine Sekunde zurück</translation>
    </message>
    <message>
        <source>On a Second</source>
        <translation>Eine Sekunde vor</translation>
    </message>
    <message>
        <source>Previous Person</source>
        <translation>Vorige Person</translation>
    </message>
    <message>
        <source>Next Person</source>
        <translation>Nächste Person</translation>
    </message>
    <message>
        <source>Previous Cut or Link</source>
        <translation>Voriger Schnitt oder vorige Verknüpfung</translation>
    </message>
    <message>
        <source>Next Cut or Link</source>
        <translation>Nächster Schnitt oder nächste Verknüpfung</translation>
    </message>
    <message>
        <source>&amp;Next Question</source>
        <translation>&amp;Nächste Frage</translation>
    </message>
    <message>
        <source>Previous Question</source>
        <translation>Vorige Frage</translation>
    </message>
    <message>
        <source>Answer “Same”</source>
        <translation>Antwort „Gleich“</translation>
    </message>
    <message>
        <source>Answer “Different”</source>
        <translation>Antwort „Verschieden“</translation>
    </message>
    <message>
        <source>Answer “Unsure”</source>
        <translation>Antwort „Unsicher“</translation>
    </message>
    <message>
        <source>&amp;Split Here</source>
        <translation>&amp;Hier teilen</translation>
    </message>
    <message>
        <source>&amp;Merge With…</source>
        <translation>&amp;Vereinen mit…</translation>
    </message>
    <message>
        <source>S&amp;wap from Here On…</source>
        <translation>&amp;Ab hier tauschen…</translation>
    </message>
    <message>
        <source>&amp;Undo Cut or Link</source>
        <translation>&amp;Schnitt/Verknüpfung lösen</translation>
    </message>
    <message>
        <source>Move Cut &amp;Here</source>
        <translation>Schnitt &amp;hierher verschieben</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove Up to Here</source>
        <translation>Bis hier entfernen</translation>
    </message>
    <message>
        <source>Remove from Here On</source>
        <translation>Ab hier entfernen</translation>
    </message>
    <message>
        <source>Draw a &amp;Box</source>
        <translation>&amp;Box zeichnen</translation>
    </message>
    <message>
        <source>Copy Nearest Box Here</source>
        <translation>Nächste Box hierher kopieren</translation>
    </message>
    <message>
        <source>Nudge Box</source>
        <translation>Box verrücken</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Runter</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>Schmaler</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>Breiter</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Niedriger</translation>
    </message>
    <message>
        <source>Taller</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation>&amp;Name…</translation>
    </message>
    <message>
        <source>Mark as &amp;Checked</source>
        <translation>&amp;Geprüft</translation>
    </message>
    <message>
        <source>Pe&amp;ople</source>
        <translation>Pers&amp;onen</translation>
    </message>
    <message>
        <source>People and Questions</source>
        <translation>Personen und Fragen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Floor and Evidence</source>
        <translation>Boden und Belege</translation>
    </message>
    <message>
        <source>La&amp;yers</source>
        <translation>E&amp;benen</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Boxen</translation>
    </message>
    <message>
        <source>Trails</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Re-connections</source>
        <translation>Wiederverbindungen</translation>
    </message>
    <message>
        <source>Links across Cameras</source>
        <translation>Verknüpfungen über Kameras</translation>
    </message>
    <message>
        <source>&amp;Filter People</source>
        <translation>Personen &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Who Else May This Be?</source>
        <translation>&amp;Wer könnte das noch sein?</translation>
    </message>
    <message>
        <source>Take the &amp;Offered Way Out</source>
        <translation>Angebotenen &amp;Ausweg nehmen</translation>
    </message>
    <message>
        <source>&amp;Align Cameras</source>
        <translation>Kameras &amp;ausrichten</translation>
    </message>
    <message>
        <source>From the people themselves, set the clocks and place cameras that have no pairs</source>
        <translation>Anhand der Personen die Uhren stellen und Kameras ohne Paare verorten</translation>
    </message>
    <message>
        <source>Run on a S&amp;pan…</source>
        <translation>Für einen &amp;Zeitraum starten…</translation>
    </message>
    <message>
        <source>&amp;Models…</source>
        <translation>&amp;Modelle…</translation>
    </message>
    <message>
        <source>C&amp;heck Project</source>
        <translation>Projekt pr&amp;üfen</translation>
    </message>
    <message>
        <source>Co&amp;mpact Project</source>
        <translation>Projekt ko&amp;mprimieren</translation>
    </message>
    <message>
        <source>Forget &amp;Looks…</source>
        <translation>Aussehen ver&amp;gessen…</translation>
    </message>
    <message>
        <source>Unexplained Movement</source>
        <translation>Unerklärte Bewegung</translation>
    </message>
    <message>
        <source>&amp;Marks for Teaching…</source>
        <translation>&amp;Markierungen zum Anlernen…</translation>
    </message>
    <message>
        <source>A Taught &amp;Camera…</source>
        <translation>Eine angelernte &amp;Kamera…</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>An&amp;lernen</translation>
    </message>
    <message>
        <source>&amp;Compare…</source>
        <translation>&amp;Vergleichen…</translation>
    </message>
    <message>
        <source>Before and after: two spans, or two projects, side by side</source>
        <translation>Vorher und nachher: zwei Zeiträume oder zwei Projekte nebeneinander</translation>
    </message>
    <message>
        <source>T&amp;allies…</source>
        <translation>&amp;Handzählungen…</translation>
    </message>
    <message>
        <source>Lines and Zones</source>
        <translation>Linien und Zonen</translation>
    </message>
    <message>
        <source>Only Questions That Change a &amp;Count</source>
        <translation>Nur Fragen, die eine &amp;Zählung ändern</translation>
    </message>
    <message>
        <source>&amp;Kind…</source>
        <translation>Ar&amp;t…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Learning the projection</source>
        <translation>Projektion lernen</translation>
    </message>
    <message>
        <source>Detecting people</source>
        <translation>Personen detektieren</translation>
    </message>
    <message>
        <source>Describing people</source>
        <translation>Personen beschreiben</translation>
    </message>
    <message>
        <source>Making tracklets</source>
        <translation>Tracklets bilden</translation>
    </message>
    <message>
        <source>Re-connecting</source>
        <translation>Wiederverbinden</translation>
    </message>
    <message>
        <source>Filling and smoothing</source>
        <translation>Füllen und glätten</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>Video erstellen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, noch %2</translation>
    </message>
    <message>
        <source>Deciding who is who</source>
        <translation>Personen zuordnen</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>Aligning</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Umwandeln</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Cutting out people</source>
        <translation>Personen ausschneiden</translation>
    </message>
    <message>
        <source>Choosing frames</source>
        <translation>Bilder werden gewählt</translation>
    </message>
    <message>
        <source>This run will take under a minute.</source>
        <translation>Dieser Lauf dauert unter einer Minute.</translation>
    </message>
    <message>
        <source>This run will take about %L1 h.</source>
        <translation>Dieser Lauf dauert etwa %L1 h.</translation>
    </message>
    <message>
        <source>This run will take about %L1 min.</source>
        <translation>Dieser Lauf dauert etwa %L1 min.</translation>
    </message>
    <message>
        <source>Timing a sample</source>
        <translation>Messe eine Stichprobe</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::AuditDialog</name>
    <message>
        <source>No camera with footage sees this line. File &gt; Import &gt; Tallies reads a count that was made elsewhere.</source>
        <translation>Keine Kamera mit Aufnahme sieht diese Linie. Datei &gt; Importieren &gt; Handzählungen liest eine Zählung ein, die anderswo gemacht wurde.</translation>
    </message>
    <message>
        <source>Audit of %1</source>
        <translation>Stichprobe für %1</translation>
    </message>
    <message>
        <source>Keep and Go On</source>
        <translation>Übernehmen und weiter</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Tally a span</source>
        <translation>Zeitraum von Hand zählen</translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1: %2, %3: %4</translation>
    </message>
    <message>
        <source>The whole recording has been tallied.</source>
        <translation>Die ganze Aufnahme ist von Hand gezählt.</translation>
    </message>
    <message>
        <source>Press Enter to keep this tally, or R to start the span again.</source>
        <translation>Drücken Sie die Eingabetaste, um diese Zählung zu übernehmen, oder R, um den Zeitraum neu zu beginnen.</translation>
    </message>
    <message>
        <source>The spans are drawn at random. Ten or twenty give a useful interval, and you can close at any time.</source>
        <translation>Die Zeiträume werden zufällig gezogen. Zehn oder zwanzig ergeben ein brauchbares Intervall, und Sie können jederzeit schließen.</translation>
    </message>
    <message>
        <source>Spans tallied: %1, with %2 of %3. Each direction&apos;s total is known to within %4 people.</source>
        <translation>Gezählte Zeiträume: %1, mit %2 von %3. Die Summe jeder Richtung ist auf %4 Personen genau bekannt.</translation>
    </message>
    <message>
        <source>Press Space, and watch for %1. Somebody counts when their feet cross the line: then press the key of their direction.</source>
        <translation>Drücken Sie die Leertaste und schauen Sie %1 lang zu. Jemand zählt, wenn die Füße die Linie überqueren: drücken Sie dann die Taste für diese Richtung.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Bridges</name>
    <message>
        <source>Links across cameras</source>
        <translation>Verknüpfungen über Kameras</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CalibratePage</name>
    <message>
        <source>Metre grid</source>
        <translation>Meterraster</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Clear Outline</source>
        <translation>Umriss löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Nothing to calibrate yet</source>
        <translation>Noch nichts zu kalibrieren</translation>
    </message>
    <message>
        <source>Add a camera&apos;s video first.</source>
        <translation>Fügen Sie zuerst das Video einer Kamera hinzu.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Plane of new pairs</source>
        <translation>Ebene neuer Paare</translation>
    </message>
    <message>
        <source>Type a new name for stairs or a landing, and floor+stairs for a pair on their edge</source>
        <translation>Geben Sie einen neuen Namen für eine Treppe oder ein Podest ein, und floor+Treppe für ein Paar auf ihrer Kante</translation>
    </message>
    <message>
        <source>Draw what this plane covers in the picture</source>
        <translation>Zeichnen, was diese Ebene im Bild bedeckt</translation>
    </message>
    <message>
        <source>Click the corners of this plane in the picture, then press Enter or click the first corner again.</source>
        <translation>Klicken Sie die Ecken dieser Ebene im Bild an, dann die Eingabetaste oder nochmals die erste Ecke.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Import Pairs</source>
        <translation>Paare importieren</translation>
    </message>
    <message>
        <source>Tables and QGIS points (%1);;All files (*)</source>
        <translation>Tabellen und QGIS-Punkte (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>Punktpaare</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Refine Together</source>
        <translation>Gemeinsam verfeinern</translation>
    </message>
    <message>
        <source>Mark a rectangle on the ground whose sides you know</source>
        <translation>Ein Rechteck auf dem Boden markieren, dessen Seiten Sie kennen</translation>
    </message>
    <message>
        <source>Move the tied spots to where all cameras fit them best</source>
        <translation>Die verknüpften Stellen dorthin verschieben, wo alle Kameras am besten passen</translation>
    </message>
    <message>
        <source>This camera has pairs already. Replace them with the file&apos;s, or add the file&apos;s to them?</source>
        <translation>Diese Kamera hat schon Paare. Durch die der Datei ersetzen, oder die der Datei hinzufügen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraGrid</name>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraList</name>
    <message>
        <source>Footage is missing</source>
        <translation>Aufnahme fehlt</translation>
    </message>
    <message>
        <source>Calibrated, %L1 pairs</source>
        <translation>Kalibriert, %L1 Paare</translation>
    </message>
    <message>
        <source>Moving, so off the floor</source>
        <translation>Bewegt, daher nicht verortet</translation>
    </message>
    <message>
        <source>Not calibrated yet</source>
        <translation>Noch nicht kalibriert</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>%1 at %L2 frames/s</source>
        <translation>%1 bei %L2 Bildern/s</translation>
    </message>
    <message>
        <source>%1, %L2 parts</source>
        <translation>%1, %L2 Teile</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraPanel</name>
    <message>
        <source>Starts at</source>
        <translation>Beginnt bei</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source> frames/s</source>
        <translation> Bilder/s</translation>
    </message>
    <message>
        <source>The camera moves</source>
        <translation>Die Kamera bewegt sich</translation>
    </message>
    <message>
        <source>Match an Event…</source>
        <translation>Ereignis abgleichen…</translation>
    </message>
    <message>
        <source>Draw a Mask</source>
        <translation>Maske zeichnen</translation>
    </message>
    <message>
        <source>Clear Masks</source>
        <translation>Masken löschen</translation>
    </message>
    <message>
        <source>Draw mask</source>
        <translation>Maske zeichnen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The time of this camera&apos;s first frame on the clock that all cameras share</source>
        <translation>Die Zeit des ersten Bildes dieser Kamera auf der gemeinsamen Uhr aller Kameras</translation>
    </message>
    <message>
        <source>Ignore a part of the picture, such as a mirror or a poster</source>
        <translation>Einen Teil des Bildes ignorieren, etwa einen Spiegel oder ein Plakat</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Rename camera</source>
        <translation>Kamera umbenennen</translation>
    </message>
    <message>
        <source>Set clock offset</source>
        <translation>Zeitversatz festlegen</translation>
    </message>
    <message>
        <source>Set frame rate</source>
        <translation>Bildrate festlegen</translation>
    </message>
    <message>
        <source>Set whether the camera moves</source>
        <translation>Festlegen, ob sich die Kamera bewegt</translation>
    </message>
    <message>
        <source>Clear masks</source>
        <translation>Masken löschen</translation>
    </message>
    <message>
        <source>Click the corners of what to ignore, then press Enter or click the first corner again.</source>
        <translation>Klicken Sie die Ecken des zu ignorierenden Teils an, dann die Eingabetaste oder nochmals die erste Ecke.</translation>
    </message>
    <message>
        <source>Part %L1 of %L2: %3</source>
        <translation>Teil %L1 von %L2: %3</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Part into cameras</source>
        <translation>In Kameras teilen</translation>
    </message>
    <message>
        <source>Make a camera of each view in a split screen</source>
        <translation>Aus jeder Ansicht eines geteilten Bildes eine Kamera machen</translation>
    </message>
    <message>
        <source>Two, Side by Side</source>
        <translation>Zwei, nebeneinander</translation>
    </message>
    <message>
        <source>Two, One Above the Other</source>
        <translation>Zwei, übereinander</translation>
    </message>
    <message>
        <source>%L1 Across, %L2 Down</source>
        <translation>%L1 nebeneinander, %L2 übereinander</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CameraView</name>
    <message>
        <source>Camera picture</source>
        <translation>Kamerabild</translation>
    </message>
    <message>
        <source>Picture of camera %1</source>
        <translation>Bild der Kamera %1</translation>
    </message>
    <message>
        <source>Not recording at this time</source>
        <translation>Zu dieser Zeit keine Aufnahme</translation>
    </message>
    <message>
        <source>Detections only, no footage</source>
        <translation>Nur Detektionen, keine Aufnahme</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, Bild %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CamerasPage</name>
    <message>
        <source>Drop your videos here</source>
        <translation>Legen Sie Ihre Videos hier ab</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove camera</source>
        <translation>Kamera entfernen</translation>
    </message>
    <message>
        <source>Takes the camera out of the project. Its files stay where they are.</source>
        <translation>Nimmt die Kamera aus dem Projekt. Ihre Dateien bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Add Videos…</source>
        <translation>Videos hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1 is no longer there. Choose a folder to look in, and all that has moved to it will be found.</source>
        <translation>%1 ist nicht mehr da. Wählen Sie einen Ordner, und alles, was dorthin verschoben wurde, wird gefunden.</translation>
    </message>
    <message>
        <source>Find Footage…</source>
        <translation>Aufnahmen suchen…</translation>
    </message>
    <message>
        <source>Find Moved Footage</source>
        <translation>Verschobene Aufnahmen suchen</translation>
    </message>
    <message>
        <source>Add a video for each camera, or drop them on this window.</source>
        <translation>Fügen Sie je Kamera ein Video hinzu, oder legen Sie die Videos auf diesem Fenster ab.</translation>
    </message>
    <message>
        <source>The plan needs a scale before positions on it are metres.</source>
        <translation>Der Plan braucht einen Maßstab, damit Positionen darauf Meter sind.</translation>
    </message>
    <message>
        <source>Set Scale</source>
        <translation>Maßstab festlegen</translation>
    </message>
    <message>
        <source>If the cameras did not start together, set when each starts. Then tell each one where the floor is.</source>
        <translation>Wenn die Kameras nicht gleichzeitig gestartet sind, legen Sie den Beginn jeder Kamera fest. Zeigen Sie dann jeder, wo der Boden ist.</translation>
    </message>
    <message>
        <source>Next: Calibrate</source>
        <translation>Weiter: Kalibrieren</translation>
    </message>
    <message>
        <source>Everything is ready to run.</source>
        <translation>Alles ist bereit zum Start.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>The result is up to date.</source>
        <translation>Das Ergebnis ist aktuell.</translation>
    </message>
    <message>
        <source>Next: Review</source>
        <translation>Weiter: Prüfen</translation>
    </message>
    <message>
        <source>Chapters and a recorder&apos;s stamped files become one camera. Whole folders work too.
A floor plan or an aerial picture helps, but is not needed.</source>
        <translation>Kapitel und die datierten Dateien eines Rekorders werden zu einer Kamera. Ganze Ordner gehen auch.
Ein Grundriss oder Luftbild hilft, ist aber nicht nötig.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CandidateList</name>
    <message>
        <source>Might also be</source>
        <translation>Könnte auch sein</translation>
    </message>
    <message>
        <source>Press a number, double-click, or drag here to make the two one person</source>
        <translation>Zifferntaste, Doppelklick oder Hierherziehen macht beide zu einer Person</translation>
    </message>
    <message>
        <source>You said no</source>
        <translation>Von Ihnen verneint</translation>
    </message>
    <message>
        <source>Likely</source>
        <translation>Wahrscheinlich</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Unlikely</source>
        <translation>Unwahrscheinlich</translation>
    </message>
    <message>
        <source>Select a stretch or a row to see who else it may be.</source>
        <translation>Wählen Sie einen Abschnitt oder eine Zeile, um zu sehen, wer es noch sein könnte.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Nobody: all others are seen at the same time, or nothing speaks for them.</source>
        <translation>Niemand: Alle anderen sind gleichzeitig zu sehen, oder nichts spricht für sie.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Charts</name>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>Geschwindigkeiten</translation>
    </message>
    <message>
        <source>Line crossings</source>
        <translation>Linienquerungen</translation>
    </message>
    <message>
        <source>People in zones</source>
        <translation>Personen in Zonen</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Verweildauer</translation>
    </message>
    <message>
        <source>Flows between zones</source>
        <translation>Ströme zwischen Zonen</translation>
    </message>
    <message>
        <source>Flows between cameras</source>
        <translation>Ströme zwischen Kameras</translation>
    </message>
    <message>
        <source>Nobody went from one
camera to another</source>
        <translation>Niemand ging von einer
Kamera zur anderen</translation>
    </message>
    <message>
        <source>Nobody is on the floor</source>
        <translation>Niemand ist auf dem Boden verortet</translation>
    </message>
    <message>
        <source>Draw a counting line</source>
        <translation>Zeichnen Sie eine Zähllinie</translation>
    </message>
    <message>
        <source>Draw a zone</source>
        <translation>Zeichnen Sie eine Zone</translation>
    </message>
    <message>
        <source>Draw two zones</source>
        <translation>Zeichnen Sie zwei Zonen</translation>
    </message>
    <message>
        <source>Nobody went from one
zone to another</source>
        <translation>Niemand ging von einer
Zone zur anderen</translation>
    </message>
    <message>
        <source>Stay (s)</source>
        <translation>Aufenthalt (s)</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Tempo (m/s)</translation>
    </message>
    <message>
        <source>Person-seconds</source>
        <translation>Personensekunden</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Speed and direction</source>
        <translation>Geschwindigkeit und Richtung</translation>
    </message>
    <message>
        <source>People by interval</source>
        <translation>Personen je Intervall</translation>
    </message>
    <message>
        <source>Origins and destinations</source>
        <translation>Quellen und Ziele</translation>
    </message>
    <message>
        <source>Travel times</source>
        <translation>Reisezeiten</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>Density in zones</source>
        <translation>Dichte in Zonen</translation>
    </message>
    <message>
        <source>Fundamental diagram</source>
        <translation>Fundamentaldiagramm</translation>
    </message>
    <message>
        <source>Visits by interval</source>
        <translation>Besuche je Intervall</translation>
    </message>
    <message>
        <source>Draw two lines or zones</source>
        <translation>Zeichnen Sie zwei Linien oder Zonen</translation>
    </message>
    <message>
        <source>Nobody went from one line
or zone to another</source>
        <translation>Niemand ging von einer Linie
oder Zone zu einer anderen</translation>
    </message>
    <message>
        <source>Travel time (s), on the busiest ways</source>
        <translation>Reisezeit (s), auf den häufigsten Wegen</translation>
    </message>
    <message>
        <source>Travel time (s)</source>
        <translation>Reisezeit (s)</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Voronoi density (1/m²)</source>
        <translation>Voronoi-Dichte (1/m²)</translation>
    </message>
    <message>
        <source>Daily profile</source>
        <translation>Tagesganglinie</translation>
    </message>
    <message>
        <source>Nothing was recorded
in this time</source>
        <translation>In dieser Zeit wurde
nichts aufgenommen</translation>
    </message>
    <message>
        <source>Type the time of day
on the Cameras page</source>
        <translation>Geben Sie die Uhrzeit
auf der Seite „Kameras“ ein</translation>
    </message>
    <message>
        <source>The time is too short</source>
        <translation>Der Zeitraum ist zu kurz</translation>
    </message>
    <message>
        <source>Whole visits</source>
        <translation>Vollständige Besuche</translation>
    </message>
    <message>
        <source>Speed (m/s); the last bar has all faster</source>
        <translation>Tempo (m/s); letzter Balken: alle schnelleren</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ChoiceBar</name>
    <message>
        <source>Chosen people</source>
        <translation>Gewählte Personen</translation>
    </message>
    <message>
        <source>Everybody, or such as 3, 7-9</source>
        <translation>Alle, oder etwa 3, 7-9</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Interval to suit</source>
        <translation>Passendes Intervall</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Je %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Everybody, all the time</source>
        <translation>Alle, die ganze Zeit</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messen…</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CompareDialog</name>
    <message>
        <source>Before and After</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Span before</source>
        <translation>Zeitraum vorher</translation>
    </message>
    <message>
        <source>Span after</source>
        <translation>Zeitraum nachher</translation>
    </message>
    <message>
        <source>Drag to choose a span of time. Double-click for all the time.</source>
        <translation>Ziehen Sie, um einen Zeitraum zu wählen. Ein Doppelklick wählt die ganze Zeit.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Another Project…</source>
        <translation>Anderes Projekt…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Floortrace projects (%1)</source>
        <translation>Floortrace-Projekte (%1)</translation>
    </message>
    <message>
        <source>Save the Comparison</source>
        <translation>Vergleich speichern</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>Nachher: %1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messen…</translation>
    </message>
    <message>
        <source>Only this kind is counted: %1.</source>
        <translation>Nur diese Art wird gezählt: %1.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Comparison</name>
    <message>
        <source>Visits to the site, an hour</source>
        <translation>Besuche des Geländes je Stunde</translation>
    </message>
    <message>
        <source>Median speed of a %1 (m/s)</source>
        <translation>%1: Tempo im Median (m/s)</translation>
    </message>
    <message>
        <source>%1, %2: people an hour</source>
        <translation>%1, %2: Personen je Stunde</translation>
    </message>
    <message>
        <source>%1: visits an hour</source>
        <translation>%1: Besuche je Stunde</translation>
    </message>
    <message>
        <source>%1: median stay (s)</source>
        <translation>%1: Aufenthalt im Median (s)</translation>
    </message>
    <message>
        <source>%1: people a m²</source>
        <translation>%1: Personen je m²</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>A map needs a camera that is on the floor.</source>
        <translation>Eine Karte braucht eine Kamera, die auf dem Boden verortet ist.</translation>
    </message>
    <message>
        <source>The two projects are not on one floor, so their maps cannot be laid over each other.</source>
        <translation>Die beiden Projekte liegen nicht auf demselben Boden, daher lassen sich ihre Karten nicht übereinanderlegen.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgenommen</translation>
    </message>
    <message>
        <source>Before: %1. After: %2.</source>
        <translation>Vorher: %1. Nachher: %2.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CorrectionBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Show Me</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>%1 (Enter)</source>
        <translation>%1 (Eingabe)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Corrector</name>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Mark as checked</source>
        <translation>Als geprüft markieren</translation>
    </message>
    <message>
        <source>Mark as not checked</source>
        <translation>Als ungeprüft markieren</translation>
    </message>
    <message>
        <source>Drag in a picture to draw the box of person %1. Esc cancels.</source>
        <translation>Ziehen Sie in einem Bild die Box von Person %1 auf. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag in a picture to draw the box of somebody new. Esc cancels.</source>
        <translation>Ziehen Sie in einem Bild die Box einer neuen Person auf. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Corrections are made to the finished result. Choose Finished above the cameras.</source>
        <translation>Korrigiert wird das fertige Ergebnis. Wählen Sie über den Kameras „Fertig“.</translation>
    </message>
    <message>
        <source>There is nothing to correct yet. Run first.</source>
        <translation>Es gibt noch nichts zu korrigieren. Starten Sie zuerst.</translation>
    </message>
    <message>
        <source>Select somebody first: click them in any view, or press Down.</source>
        <translation>Wählen Sie zuerst jemanden aus: per Klick in einer Ansicht oder mit Pfeil nach unten.</translation>
    </message>
    <message>
        <source>Who else is person %1? Click them in any view, or choose them with Up and Down and press M. Esc cancels.</source>
        <translation>Wer ist noch Person %1? Klicken Sie die Person in einer Ansicht an, oder wählen Sie sie mit den Pfeiltasten und drücken Sie M. Esc bricht ab.</translation>
    </message>
    <message>
        <source>With whom does person %1 change places from here on? Click them, or choose them with Up and Down and press Ctrl+T. Esc cancels.</source>
        <translation>Mit wem tauscht Person %1 ab hier? Klicken Sie die Person an, oder wählen Sie sie mit den Pfeiltasten und drücken Sie Strg+T. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Vereinen</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Answer “Same”</source>
        <translation>Antwort „Gleich“</translation>
    </message>
    <message>
        <source>Answer “Different”</source>
        <translation>Antwort „Verschieden“</translation>
    </message>
    <message>
        <source>Answer “Unsure”</source>
        <translation>Antwort „Unsicher“</translation>
    </message>
    <message>
        <source>Select a cut or a link first: click its mark, or press the full stop.</source>
        <translation>Wählen Sie zuerst einen Schnitt oder eine Verknüpfung: per Klick auf die Marke oder mit der Punkt-Taste.</translation>
    </message>
    <message>
        <source>Undo a cut</source>
        <translation>Schnitt lösen</translation>
    </message>
    <message>
        <source>Undo a link</source>
        <translation>Verknüpfung lösen</translation>
    </message>
    <message>
        <source>Select a cut first, and then step to where it belongs.</source>
        <translation>Wählen Sie zuerst einen Schnitt und gehen Sie dann dorthin, wo er hingehört.</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>Schnitt verschieben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>Korrektur zurücknehmen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What is person %1 called?</source>
        <translation>Wie heißt Person %1?</translation>
    </message>
    <message>
        <source>Draw a box</source>
        <translation>Box zeichnen</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Übersehen</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
    <message>
        <source>It is now person %1.</source>
        <translation>Das ist jetzt Person %1.</translation>
    </message>
    <message>
        <source>New: %1.</source>
        <translation>Neu: %1.</translation>
    </message>
    <message>
        <source>No longer there: %1.</source>
        <translation>Entfallen: %1.</translation>
    </message>
    <message>
        <source>No question is open. Press Q for the first.</source>
        <translation>Keine Frage ist offen. Q öffnet die erste.</translation>
    </message>
    <message>
        <source>Move a stretch</source>
        <translation>Abschnitt verschieben</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What kind is person %1? Choose one, or type another, such as staff.</source>
        <translation>Von welcher Art ist Person %1? Wählen Sie eine, oder geben Sie eine andere ein, etwa Personal.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CountTables</name>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Querungen</translation>
    </message>
    <message>
        <source>People an hour</source>
        <translation>Personen je Stunde</translation>
    </message>
    <message>
        <source>People a metre a minute</source>
        <translation>Personen je Meter und Minute</translation>
    </message>
    <message>
        <source>Peak hour</source>
        <translation>Spitzenstunde</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgenommen</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>nicht aufgenommen</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beide</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Recorded, if only in part</source>
        <translation>Aufgenommen, falls nur teilweise</translation>
    </message>
    <message>
        <source>Tallied time</source>
        <translation>Gezählte Zeit</translation>
    </message>
    <message>
        <source>Automatic, in that time</source>
        <translation>Automatisch, in dieser Zeit</translation>
    </message>
    <message>
        <source>By hand, in that time</source>
        <translation>Von Hand, in dieser Zeit</translation>
    </message>
    <message>
        <source>Automatic, in all</source>
        <translation>Automatisch, insgesamt</translation>
    </message>
    <message>
        <source>Corrected total (95% interval)</source>
        <translation>Korrigierte Summe (95-%-Intervall)</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Besuche</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Gekappt</translation>
    </message>
    <message>
        <source>Most at once</source>
        <translation>Höchstens zugleich</translation>
    </message>
    <message>
        <source>Median stay (s)</source>
        <translation>Aufenthalt im Median (s)</translation>
    </message>
    <message>
        <source>Area (m²)</source>
        <translation>Fläche (m²)</translation>
    </message>
    <message>
        <source>People a m²</source>
        <translation>Personen je m²</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Tempo (m/s)</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>Qualitätsstufe</translation>
    </message>
    <message>
        <source>From, to</source>
        <translation>Von, nach</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Median (s)</source>
        <translation>Median (s)</translation>
    </message>
    <message>
        <source>Shortest (s)</source>
        <translation>Kürzeste (s)</translation>
    </message>
    <message>
        <source>Longest (s)</source>
        <translation>Längste (s)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CounterpartPane</name>
    <message>
        <source>Picture on the floor</source>
        <translation>Bild auf dem Boden</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Beside the picture</source>
        <translation>Neben dem Bild</translation>
    </message>
    <message>
        <source>Click the same spots on the floor, or in a camera that is on the floor</source>
        <translation>Dieselben Stellen auf dem Boden anklicken, oder in einer schon verorteten Kamera</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::CrossingsDialog</name>
    <message>
        <source>No camera sees this line.</source>
        <translation>Keine Kamera sieht diese Linie.</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Querungen</translation>
    </message>
    <message>
        <source>Crossings of %1</source>
        <translation>Querungen von %1</translation>
    </message>
    <message>
        <source>Kind to add</source>
        <translation>Hinzuzufügende Art</translation>
    </message>
    <message>
        <source>The kind of those whom you add</source>
        <translation>Die Art derer, die Sie hinzufügen</translation>
    </message>
    <message>
        <source>Reject or Restore</source>
        <translation>Verwerfen/Zurückholen</translation>
    </message>
    <message>
        <source>Play On</source>
        <translation>Weiterspielen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Up and Down choose a crossing. Play On lets the video run, so that you can add those who cross without a ring. Left and Right step.</source>
        <translation>Hoch und Runter wählen eine Querung. „Weiterspielen“ lässt das Video laufen, damit Sie alle hinzufügen können, die ohne Ring queren. Links und Rechts gehen bildweise.</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1: %2, %3: %4</translation>
    </message>
    <message>
        <source>Reject a crossing</source>
        <translation>Querung verwerfen</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>Korrektur zurücknehmen</translation>
    </message>
    <message>
        <source>Add a crossing</source>
        <translation>Querung hinzufügen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Document</name>
    <message>
        <source>Your latest changes are not saved. %1</source>
        <translation>Ihre letzten Änderungen sind nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>The last run&apos;s result is damaged. Your own work is whole, and Run makes the result again. If it cannot, use Save As first.</source>
        <translation>Das Ergebnis des letzten Laufs ist beschädigt. Ihre eigene Arbeit ist unversehrt, und „Starten“ erstellt das Ergebnis neu. Gelingt das nicht, wählen Sie zuerst „Speichern unter“.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::EvidencePlots</name>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>The chance, along a tracklet, that it stays with one person</source>
        <translation>Die Wahrscheinlichkeit entlang eines Tracklets, dass es bei einer Person bleibt</translation>
    </message>
    <message>
        <source>The chance that an earlier tracklet (left) and a later one (below) are one person; ticked ones were linked</source>
        <translation>Die Wahrscheinlichkeit, dass ein früheres Tracklet (links) und ein späteres (unten) eine Person sind; abgehakte wurden verknüpft</translation>
    </message>
    <message>
        <source>Select a person to see their speed.</source>
        <translation>Wählen Sie eine Person, um ihr Tempo zu sehen.</translation>
    </message>
    <message>
        <source>Select a tracklet or a cut.</source>
        <translation>Wählen Sie ein Tracklet oder einen Schnitt.</translation>
    </message>
    <message>
        <source>Select a tracklet or a link.</source>
        <translation>Wählen Sie ein Tracklet oder eine Verknüpfung.</translation>
    </message>
    <message>
        <source>This person has no path on the floor.</source>
        <translation>Diese Person hat keinen Weg auf dem Boden.</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Tempo (m/s)</translation>
    </message>
    <message>
        <source>No step of this tracklet was in doubt,
and it has too few looks to compare.</source>
        <translation>Kein Schritt dieses Tracklets war zweifelhaft,
und es hat zu wenige Ansichten zum Vergleichen.</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Nothing came near enough
to continue this tracklet.</source>
        <translation>Nichts kam nahe genug,
um dieses Tracklet fortzusetzen.</translation>
    </message>
    <message>
        <source>Same person</source>
        <translation>Dieselbe Person</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ExportDialog</name>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> a second</source>
        <translation> pro Sekunde</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>All, or numbers such as 3, 7-9</source>
        <translation>Alle, oder Nummern wie 3, 7-9</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>Erstes Bild</translation>
    </message>
    <message>
        <source>EPSG code of the map</source>
        <translation>EPSG-Code der Karte</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Datenschutz</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Floor positions (CSV)</source>
        <translation>Bodenpositionen (CSV)</translation>
    </message>
    <message>
        <source>Floor positions for PeTrack and PedPy</source>
        <translation>Bodenpositionen für PeTrack und PedPy</translation>
    </message>
    <message>
        <source>Paths on the map (GeoJSON)</source>
        <translation>Wege auf der Karte (GeoJSON)</translation>
    </message>
    <message>
        <source>Boxes for MOTChallenge</source>
        <translation>Boxen für MOTChallenge</translation>
    </message>
    <message>
        <source>Boxes for CVAT (XML)</source>
        <translation>Boxen für CVAT (XML)</translation>
    </message>
    <message>
        <source>Boxes for CVAT (MOT zip)</source>
        <translation>Boxen für CVAT (MOT-Zip)</translation>
    </message>
    <message>
        <source>Boxes and positions for AI City</source>
        <translation>Boxen und Positionen für AI City</translation>
    </message>
    <message>
        <source>Point pairs for QGIS</source>
        <translation>Punktpaare für QGIS</translation>
    </message>
    <message>
        <source>Tables of the Results page (CSV)</source>
        <translation>Tabellen der Ergebnisseite (CSV)</translation>
    </message>
    <message>
        <source>Report (HTML)</source>
        <translation>Bericht (HTML)</translation>
    </message>
    <message>
        <source>Video (MP4)</source>
        <translation>Video (MP4)</translation>
    </message>
    <message>
        <source>The time span ends before it begins.</source>
        <translation>Der Zeitraum endet, bevor er beginnt.</translation>
    </message>
    <message>
        <source>Export to a Folder</source>
        <translation>In einen Ordner exportieren</translation>
    </message>
    <message>
        <source>Floor positions and area for PedPy (HDF5)</source>
        <translation>Bodenpositionen und Bereich für PedPy (HDF5)</translation>
    </message>
    <message>
        <source>Crops of each person, as Market-1501</source>
        <translation>Ausschnitte jeder Person, wie Market-1501</translation>
    </message>
    <message>
        <source>Video of one tracklet, stage by stage (MP4)</source>
        <translation>Video eines Tracklets, Stufe für Stufe (MP4)</translation>
    </message>
    <message>
        <source>Export Anyway…</source>
        <translation>Trotzdem exportieren…</translation>
    </message>
    <message>
        <source>Blur all that moves, every detection, and the masks</source>
        <translation>Alles Bewegte, jede Detektion und die Masken unkenntlich machen</translation>
    </message>
    <message>
        <source>Longitude and latitude</source>
        <translation>Länge und Breite</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then export.</source>
        <translation>Das Projekt wurde seit diesem Ergebnis geändert. Starten Sie einen Lauf und exportieren Sie dann.</translation>
    </message>
    <message>
        <source>Marks for teaching</source>
        <translation>Markierungen zum Anlernen</translation>
    </message>
    <message>
        <source>What cameras were taught</source>
        <translation>Was die Kameras gelernt haben</translation>
    </message>
    <message>
        <source>Show the cuts and the links</source>
        <translation>Schnitte und Verknüpfungen zeigen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Report (PDF)</source>
        <translation>Bericht (PDF)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Figures</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>%L1 min</source>
        <translation>%L1 min</translation>
    </message>
    <message>
        <source>%L1 min %L2 s</source>
        <translation>%L1 min %L2 s</translation>
    </message>
    <message>
        <source>%L1 h</source>
        <translation>%L1 h</translation>
    </message>
    <message>
        <source>%L1 h %L2 min</source>
        <translation>%L1 h %L2 min</translation>
    </message>
    <message>
        <source>%1 (queue)</source>
        <translation>%1 (Wartefläche)</translation>
    </message>
    <message>
        <source>%1 (walkway)</source>
        <translation>%1 (Gehfläche)</translation>
    </message>
    <message>
        <source>%L1 (%L2 to %L3)</source>
        <translation>%L1 (%L2 bis %L3)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Findings</name>
    <message>
        <source>its name must end in .csv, .png or .pdf</source>
        <translation>der Name muss auf .csv, .png oder .pdf enden</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>%1, of which %2 were recorded</source>
        <translation>%1, davon %2 aufgenommen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, at a median of %2 m/s.</source>
        <translation>%1, im Median mit %2 m/s.</translation>
    </message>
    <message>
        <source>People: %1, visits: %2, %3.</source>
        <translation>Personen: %1, Besuche: %2, %3.</translation>
    </message>
    <message>
        <source>Median speed: %1 m/s.</source>
        <translation>Median der Geschwindigkeit: %1 m/s.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FloorPanel</name>
    <message>
        <source>Set Scale</source>
        <translation>Maßstab festlegen</translation>
    </message>
    <message>
        <source>Remove Plan</source>
        <translation>Plan entfernen</translation>
    </message>
    <message>
        <source>Remove plan</source>
        <translation>Plan entfernen</translation>
    </message>
    <message>
        <source>Draw the Area</source>
        <translation>Bereich zeichnen</translation>
    </message>
    <message>
        <source>Clear Area</source>
        <translation>Bereich löschen</translation>
    </message>
    <message>
        <source>Clear area</source>
        <translation>Bereich löschen</translation>
    </message>
    <message>
        <source>Draw area</source>
        <translation>Bereich zeichnen</translation>
    </message>
    <message>
        <source>Positions outside the area are not reported</source>
        <translation>Positionen außerhalb des Bereichs werden nicht ausgegeben</translation>
    </message>
    <message>
        <source>Load a Plan…</source>
        <translation>Plan laden…</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Click two points on the plan whose distance you know. The further apart, the better.</source>
        <translation>Klicken Sie auf dem Plan zwei Punkte an, deren Abstand Sie kennen. Je weiter auseinander, desto besser.</translation>
    </message>
    <message>
        <source>Click the corners of the area to track, then press Enter or click the first corner again.</source>
        <translation>Klicken Sie die Ecken des zu verfolgenden Bereichs an, dann die Eingabetaste oder nochmals die erste Ecke.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Right if they were clicked on this plan; wrong if they were measured</source>
        <translation>Richtig, wenn sie auf diesem Plan angeklickt wurden; falsch, wenn sie gemessen wurden</translation>
    </message>
    <message>
        <source>The distance between the two points is</source>
        <translation>Der Abstand der beiden Punkte beträgt</translation>
    </message>
    <message>
        <source>Set scale</source>
        <translation>Maßstab festlegen</translation>
    </message>
    <message>
        <source>No plan, which is fine: calibrated cameras are laid flat on a metre grid.</source>
        <translation>Kein Plan, und das genügt: kalibrierte Kameras werden flach auf ein Meterraster gelegt.</translation>
    </message>
    <message>
        <source>%1, %2 × %3 m</source>
        <translation>%1, %2 × %3 m</translation>
    </message>
    <message>
        <source>%1 has no scale yet.</source>
        <translation>%1 hat noch keinen Maßstab.</translation>
    </message>
    <message>
        <source>Turn the Floor</source>
        <translation>Boden drehen</translation>
    </message>
    <message>
        <source>Turn floor</source>
        <translation>Boden drehen</translation>
    </message>
    <message>
        <source>Click two points that shall lie level, such as along a wall: first the left one, then the right.</source>
        <translation>Klicken Sie zwei Punkte an, die waagerecht liegen sollen, etwa entlang einer Wand: erst den linken, dann den rechten.</translation>
    </message>
    <message>
        <source>Move the point pairs, the area and the lines with the plan</source>
        <translation>Punktpaare, Bereich und Linien mit dem Plan verschieben</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FloorView</name>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::FrameSlider</name>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Voriges Bild</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Frame %L1 of %L2</source>
        <translation>Bild %L1 von %L2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugeEditor</name>
    <message>
        <source>Line %1</source>
        <translation>Linie %1</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>Add counting line</source>
        <translation>Zähllinie hinzufügen</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>Zone hinzufügen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Turn line round</source>
        <translation>Linie umdrehen</translation>
    </message>
    <message>
        <source>Delete line or zone</source>
        <translation>Linie oder Zone löschen</translation>
    </message>
    <message>
        <source>Move line or zone</source>
        <translation>Linie oder Zone verschieben</translation>
    </message>
    <message>
        <source>Set dead band</source>
        <translation>Totband setzen</translation>
    </message>
    <message>
        <source>Name directions</source>
        <translation>Richtungen benennen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugeList</name>
    <message>
        <source>Lines and zones</source>
        <translation>Linien und Zonen</translation>
    </message>
    <message>
        <source>Not recorded in this time</source>
        <translation>In dieser Zeit nicht aufgenommen</translation>
    </message>
    <message>
        <source>%1: %2, %3: %4</source>
        <translation>%1: %2, %3: %4</translation>
    </message>
    <message>
        <source>%1, people: %2; %3 an hour</source>
        <translation>%1, Personen: %2; %3 je Stunde</translation>
    </message>
    <message>
        <source>%1, or %2 a metre a minute</source>
        <translation>%1 oder %2 je Meter und Minute</translation>
    </message>
    <message>
        <source>Peak hour: %1</source>
        <translation>Spitzenstunde: %1</translation>
    </message>
    <message>
        <source>By the audit, with 95%: %1</source>
        <translation>Laut Stichprobe, zu 95 %: %1</translation>
    </message>
    <message>
        <source>People: %L1, visits: %L2, most at once: %L3, median stay: %4 s</source>
        <translation>Personen: %L1, Besuche: %L2, höchstens zugleich: %L3, Aufenthalt im Median: %4 s</translation>
    </message>
    <message>
        <source>%1 (%2 cut off)</source>
        <translation>%1 (%2 gekappt)</translation>
    </message>
    <message>
        <source>%1 m², %2 people a m², level of service %3</source>
        <translation>%1 m², %2 Personen je m², Qualitätsstufe %3</translation>
    </message>
    <message>
        <source>The floor has changed. Run to count again.</source>
        <translation>Der Boden wurde geändert. Starten Sie einen Lauf, um neu zu zählen.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::GaugePanel</name>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Turn Round</source>
        <translation>Umdrehen</translation>
    </message>
    <message>
        <source>Name Directions…</source>
        <translation>Richtungen benennen…</translation>
    </message>
    <message>
        <source>Check Crossings…</source>
        <translation>Querungen prüfen…</translation>
    </message>
    <message>
        <source>Audit…</source>
        <translation>Stichprobe…</translation>
    </message>
    <message>
        <source>Watch each crossing, reject false ones and add missed ones</source>
        <translation>Jede Querung ansehen, falsche verwerfen und fehlende hinzufügen</translation>
    </message>
    <message>
        <source>Tally some random spans yourself, to learn how accurate the count is</source>
        <translation>Einige zufällige Zeiträume selbst zählen, um zu erfahren, wie genau die Zählung ist</translation>
    </message>
    <message>
        <source>Dead band</source>
        <translation>Totband</translation>
    </message>
    <message>
        <source>Dead band: how far beyond a line or a zone&apos;s edge somebody must go to have crossed it.
Automatic is the uncertainty of the positions there.</source>
        <translation>Totband: wie weit jemand über eine Linie oder den Rand einer Zone hinausgehen muss, um sie überquert zu haben.
Automatisch ist es die Unsicherheit der Positionen dort.</translation>
    </message>
    <message>
        <source>Band: </source>
        <translation>Band: </translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Band: %L1 m, automatic</source>
        <translation>Band: %L1 m, automatisch</translation>
    </message>
    <message>
        <source>Band: automatic</source>
        <translation>Band: automatisch</translation>
    </message>
    <message>
        <source>Such as in, or north</source>
        <translation>Etwa hinein oder Nord</translation>
    </message>
    <message>
        <source>Such as out, or south</source>
        <translation>Etwa hinaus oder Süd</translation>
    </message>
    <message>
        <source>Name Directions</source>
        <translation>Richtungen benennen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Ground</name>
    <message>
        <source>The picture of camera %1 is left off the map. %2</source>
        <translation>Das Bild der Kamera %1 fehlt auf der Karte. %2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Help</name>
    <message>
        <source>Keys and Mouse</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>Pictures and floor</source>
        <translation>Bilder und Boden</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>Mausrad, + und -</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Enlarge one camera</source>
        <translation>Eine Kamera vergrößern</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Zoom the timeline</source>
        <translation>Zeitleiste zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Nudge the selected point</source>
        <translation>Gewählten Punkt verrücken</translation>
    </message>
    <message>
        <source>Arrows; Shift for larger steps</source>
        <translation>Pfeiltasten; mit Umschalt größere Schritte</translation>
    </message>
    <message>
        <source>Select the next or previous pair</source>
        <translation>Nächstes oder voriges Paar wählen</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Bild ab, Bild auf</translation>
    </message>
    <message>
        <source>Delete the selected pair</source>
        <translation>Gewähltes Paar löschen</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Entf</translation>
    </message>
    <message>
        <source>Correcting</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Corrections for what is under the mouse</source>
        <translation>Korrekturen für das, was unter der Maus liegt</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Rechtsklick</translation>
    </message>
    <message>
        <source>Move the selected person&apos;s box</source>
        <translation>Box der gewählten Person verschieben</translation>
    </message>
    <message>
        <source>Drag it, or Shift+arrows</source>
        <translation>Ziehen, oder Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Resize it</source>
        <translation>Ihre Größe ändern</translation>
    </message>
    <message>
        <source>Drag a side, or Ctrl+Shift+arrows</source>
        <translation>Eine Seite ziehen, oder Strg+Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Move a cut</source>
        <translation>Schnitt verschieben</translation>
    </message>
    <message>
        <source>Drag it along the timeline</source>
        <translation>Entlang der Zeitleiste ziehen</translation>
    </message>
    <message>
        <source>About Floortrace</source>
        <translation>Über Floortrace</translation>
    </message>
    <message>
        <source>Floortrace %1</source>
        <translation>Floortrace %1</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.

The default detector, YOLOv8n, is under the AGPL-3.0. The default embedder, OSNet, was trained on data that is for research only.

The demo&apos;s footage is from PETS 2009 (Ferryman and Shahrokni).

The German and Chinese texts are machine-made.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später.

Der Standarddetektor YOLOv8n steht unter der AGPL-3.0. Der Standard-Embedder OSNet wurde mit Daten trainiert, die nur für die Forschung bestimmt sind.

Die Aufnahme der Demo stammt aus PETS 2009 (Ferryman und Shahrokni).

Die deutschen und chinesischen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Choose a row or a stretch</source>
        <translation>Zeile oder Abschnitt wählen</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>Klick oder Pfeiltasten</translation>
    </message>
    <message>
        <source>Give it to one of the likeliest others</source>
        <translation>Einer der wahrscheinlichsten anderen Personen zuordnen</translation>
    </message>
    <message>
        <source>1 to 5, or drag it there</source>
        <translation>1 bis 5, oder dorthin ziehen</translation>
    </message>
    <message>
        <source>Make a stretch somebody new</source>
        <translation>Einen Abschnitt zu einer neuen Person machen</translation>
    </message>
    <message>
        <source>0, or drag it to empty space</source>
        <translation>0, oder auf eine leere Stelle ziehen</translation>
    </message>
    <message>
        <source>Merge two rows</source>
        <translation>Zwei Zeilen vereinen</translation>
    </message>
    <message>
        <source>Drag one&apos;s number onto the other</source>
        <translation>Die Nummer der einen auf die andere ziehen</translation>
    </message>
    <message>
        <source>Watch it in Review</source>
        <translation>In der Prüfansicht ansehen</translation>
    </message>
    <message>
        <source>Enter, or double-click</source>
        <translation>Eingabe oder Doppelklick</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Add a box</source>
        <translation>Rahmen hinzufügen</translation>
    </message>
    <message>
        <source>Drag; right-click or B for one of the usual size</source>
        <translation>Ziehen; Rechtsklick oder B für einen in üblicher Größe</translation>
    </message>
    <message>
        <source>Remove a box</source>
        <translation>Rahmen entfernen</translation>
    </message>
    <message>
        <source>Click, or Del</source>
        <translation>Klick oder Entf</translation>
    </message>
    <message>
        <source>Select the next box</source>
        <translation>Nächsten Rahmen wählen</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Move or resize it</source>
        <translation>Ihn verschieben oder seine Größe ändern</translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows, or drag a corner</source>
        <translation>Pfeile, Umschalt+Pfeile oder eine Ecke ziehen</translation>
    </message>
    <message>
        <source>Everybody is marked</source>
        <translation>Alle sind markiert</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Next or previous frame</source>
        <translation>Nächstes oder voriges Bild</translation>
    </message>
    <message>
        <source>Drag with the right button</source>
        <translation>Mit der rechten Taste ziehen</translation>
    </message>
    <message>
        <source>Checking and auditing a line</source>
        <translation>Querungen prüfen und Stichprobe</translation>
    </message>
    <message>
        <source>Somebody crosses, forward or back</source>
        <translation>Jemand quert, vorwärts oder zurück</translation>
    </message>
    <message>
        <source>1, 2</source>
        <translation>1, 2</translation>
    </message>
    <message>
        <source>Reject or restore a crossing</source>
        <translation>Querung verwerfen oder zurückholen</translation>
    </message>
    <message>
        <source>Del, or X</source>
        <translation>Entf oder X</translation>
    </message>
    <message>
        <source>Play on, or keep a tally</source>
        <translation>Weiterspielen oder Zählung übernehmen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Inspector</name>
    <message>
        <source>Explanation</source>
        <translation>Erklärung</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Tracklet of person %1</source>
        <translation>Tracklet von Person %1</translation>
    </message>
    <message>
        <source>Followed from frame to frame in %1.
%2 – %3, boxes: %4.
Begins with: %5.
Ends with: %6.</source>
        <translation>In %1 von Bild zu Bild verfolgt.
%2 – %3, Boxen: %4.
Beginnt mit: %5.
Endet mit: %6.</translation>
    </message>
    <message>
        <source>First sighting</source>
        <translation>Erste Sichtung</translation>
    </message>
    <message>
        <source>Last sighting</source>
        <translation>Letzte Sichtung</translation>
    </message>
    <message>
        <source>Seen by %1.</source>
        <translation>Gesehen von %1.</translation>
    </message>
    <message>
        <source>Walked %L1 m.</source>
        <translation>%L1 m gegangen.</translation>
    </message>
    <message>
        <source>Checked: nothing more is asked about their way.</source>
        <translation>Geprüft: zu ihrem Weg wird nichts mehr gefragt.</translation>
    </message>
    <message>
        <source>Nothing selected</source>
        <translation>Nichts ausgewählt</translation>
    </message>
    <message>
        <source>Tracklets: %L1, cuts: %L2, re-connections: %L3, links across cameras: %L4.

Click a person, a tracklet or a mark in any view to see what it is and why it was made.</source>
        <translation>Tracklets: %L1, Schnitte: %L2, Wiederverbindungen: %L3, Verknüpfungen über Kameras: %L4.

Klicken Sie eine Person, ein Tracklet oder eine Marke an, um zu sehen, was es ist und warum.</translation>
    </message>
    <message>
        <source>Tracklet of track %1</source>
        <translation>Tracklet von Track %1</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2.</translation>
    </message>
    <message>
        <source>Tracklets: %L1.</source>
        <translation>Tracklets: %L1.</translation>
    </message>
    <message>
        <source>Seen only outside the area, and not counted.</source>
        <translation>Nur außerhalb des Bereichs gesehen und nicht gezählt.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::LessonPanel</name>
    <message>
        <source>Teaching loss</source>
        <translation>Verlust beim Anlernen</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Forget what a camera was taught</source>
        <translation>Das Gelernte einer Kamera verwerfen</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis der Prüfung</translation>
    </message>
    <message>
        <source>Goes back to the stock detector. The marks stay.</source>
        <translation>Kehrt zum mitgelieferten Detektor zurück. Die Markierungen bleiben.</translation>
    </message>
    <message>
        <source>Train shows here
how the network learns.</source>
        <translation>Trainieren zeigt hier,
wie das Netz lernt.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Training…</source>
        <translation>Training läuft…</translation>
    </message>
    <message>
        <source>On frames that it had not trained on, it %1.
Before, it %2.</source>
        <translation>In Bildern, mit denen es nicht trainiert wurde: %1.
Vorher: %2.</translation>
    </message>
    <message>
        <source>That is no clear gain, so nothing changes. More marked frames may make it one.</source>
        <translation>Das ist kein klarer Gewinn, also ändert sich nichts. Mit mehr markierten Bildern kann es einer werden.</translation>
    </message>
    <message>
        <source>This camera has only the stock detector.</source>
        <translation>Diese Kamera hat nur den mitgelieferten Detektor.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::LineDialog</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Playing speed</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MainWindow</name>
    <message>
        <source>The language changes when the window is next opened.</source>
        <translation>Die Sprache wechselt beim nächsten Öffnen des Fensters.</translation>
    </message>
    <message>
        <source>Reopen Now</source>
        <translation>Jetzt neu öffnen</translation>
    </message>
    <message>
        <source>%1 – Floortrace</source>
        <translation>%1 – Floortrace</translation>
    </message>
    <message>
        <source>Every change is saved as you make it, in %1</source>
        <translation>Jede Änderung wird sofort gespeichert, in %1</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>Cancelled. What was finished is kept.</source>
        <translation>Abgebrochen. Was fertig war, bleibt erhalten.</translation>
    </message>
    <message>
        <source>All Warnings…</source>
        <translation>Alle Warnungen…</translation>
    </message>
    <message>
        <source>Change model</source>
        <translation>Modell ändern</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MapPane</name>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Draw on the floor, or in a camera&apos;s picture</source>
        <translation>Auf dem Boden oder im Bild einer Kamera zeichnen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Cameras and routes</source>
        <translation>Kameras und Wege</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Mark</name>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>Wiederverbindung</translation>
    </message>
    <message>
        <source>Link across cameras</source>
        <translation>Verknüpfung über Kameras</translation>
    </message>
    <message>
        <source>This follows from your corrections. Undoing it withdraws the one that made it.</source>
        <translation>Dies folgt aus Ihren Korrekturen. Es zu lösen nimmt die verursachende zurück.</translation>
    </message>
    <message>
        <source>Seen at once by %1 and %2, for %3 s.</source>
        <translation>Zugleich von %1 und %2 gesehen, %3 s lang.</translation>
    </message>
    <message>
        <source>Left %1, and came into %2 after %3 s.</source>
        <translation>Verließ %1 und kam nach %3 s in %2 an.</translation>
    </message>
    <message>
        <source>Found again in %1 after %2 s.</source>
        <translation>Nach %2 s in %1 wiedergefunden.</translation>
    </message>
    <message>
        <source>Unseen in %1 for %2 s: too long to trust.</source>
        <translation>In %1 für %2 s ungesehen: zu lange, um sicher zu sein.</translation>
    </message>
    <message>
        <source>In %1, somebody else fitted this step almost as well.</source>
        <translation>In %1 passte jemand anderes fast ebenso gut zu diesem Schritt.</translation>
    </message>
    <message>
        <source>In %1, the look changes here.</source>
        <translation>In %1 ändert sich hier das Aussehen.</translation>
    </message>
    <message>
        <source>%L1 m apart on average.</source>
        <translation>Im Mittel %L1 m auseinander.</translation>
    </message>
    <message>
        <source>%L1 m from where the walk was heading.</source>
        <translation>%L1 m von dort, wohin der Weg führte.</translation>
    </message>
    <message>
        <source>Appearance distance %L1.</source>
        <translation>Abstand im Aussehen %L1.</translation>
    </message>
    <message>
        <source>Chance of one person: %L1%.</source>
        <translation>Wahrscheinlichkeit für eine Person: %L1 %.</translation>
    </message>
    <message>
        <source>Matched by look, which is %1 times as likely for one person as for two.</source>
        <translation>Nach dem Aussehen zugeordnet, das für eine Person %1-mal so wahrscheinlich ist wie für zwei.</translation>
    </message>
    <message>
        <source>The look is %1 times as likely for two people as for one.</source>
        <translation>Das Aussehen ist für zwei Personen %1-mal so wahrscheinlich wie für eine.</translation>
    </message>
    <message>
        <source>This way was taken %L1 times, usually in %L2 s.</source>
        <translation>Dieser Weg wurde %L1-mal genommen, meist in %L2 s.</translation>
    </message>
    <message>
        <source>Few others went this way.</source>
        <translation>Kaum jemand sonst nahm diesen Weg.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilung</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MarkTool</name>
    <message>
        <source>Fit a mark</source>
        <translation>Markierung anpassen</translation>
    </message>
    <message>
        <source>Add a mark</source>
        <translation>Markierung hinzufügen</translation>
    </message>
    <message>
        <source>Remove a mark</source>
        <translation>Markierung entfernen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Marking</name>
    <message>
        <source>Finish marking a frame</source>
        <translation>Markieren eines Bildes abschließen</translation>
    </message>
    <message>
        <source>Drop a marked frame</source>
        <translation>Markiertes Bild verwerfen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MatchDialog</name>
    <message>
        <source>Match an Event</source>
        <translation>Ereignis abgleichen</translation>
    </message>
    <message>
        <source>Camera to match</source>
        <translation>Kamera zum Abgleichen</translation>
    </message>
    <message>
        <source>Match clocks</source>
        <translation>Uhren abgleichen</translation>
    </message>
    <message>
        <source>Step both views to one instant that both saw: a door closing, a light coming on, a foot landing.</source>
        <translation>Stellen Sie beide Ansichten auf einen Augenblick, den beide sahen: eine zufallende Tür, ein angehendes Licht, ein aufsetzender Fuß.</translation>
    </message>
    <message>
        <source>Match with</source>
        <translation>Abgleichen mit</translation>
    </message>
    <message>
        <source>%1 will start at %2 s.</source>
        <translation>%1 wird bei %2 s beginnen.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MistakeList</name>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Label %1 becomes person %2</source>
        <translation>Label %1 wird Person %2</translation>
    </message>
    <message>
        <source>Label %1 is missed</source>
        <translation>Label %1 wird übersehen</translation>
    </message>
    <message>
        <source>Person %1 has no label</source>
        <translation>Person %1 hat kein Label</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ModelsDialog</name>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Embedder</source>
        <translation>Einbettung</translation>
    </message>
    <message>
        <source>Keypoints</source>
        <translation>Körperpunkte</translation>
    </message>
    <message>
        <source>Not installed</source>
        <translation>Nicht installiert</translation>
    </message>
    <message>
        <source>Stand-in</source>
        <translation>Ersatz</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>Installiert</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>From a Folder…</source>
        <translation>Aus einem Ordner…</translation>
    </message>
    <message>
        <source>The Folder with the Weights</source>
        <translation>Der Ordner mit den Gewichten</translation>
    </message>
    <message>
        <source>Use in This Project</source>
        <translation>In diesem Projekt verwenden</translation>
    </message>
    <message>
        <source>The next run uses %1.</source>
        <translation>Der nächste Lauf verwendet %1.</translation>
    </message>
    <message>
        <source>Nothing was installed.</source>
        <translation>Nichts wurde installiert.</translation>
    </message>
    <message>
        <source>Downloads come from the makers&apos; pages on Hugging Face.</source>
        <translation>Heruntergeladen wird von den Seiten der Hersteller bei Hugging Face.</translation>
    </message>
    <message>
        <source>A stand-in is a stranger&apos;s copy, fit for the tests and the demo. Download gets the makers&apos; own from Hugging Face.</source>
        <translation>Ein Ersatz ist eine Kopie aus fremder Hand, gut für die Tests und die Demo. „Herunterladen“ holt das Original der Hersteller von Hugging Face.</translation>
    </message>
    <message>
        <source>%L1 MB</source>
        <translation>%L1 MB</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 is installed.</source>
        <translation>%1 ist installiert.</translation>
    </message>
    <message>
        <source>Downloading %1…</source>
        <translation>%1 wird heruntergeladen…</translation>
    </message>
    <message>
        <source>Checking and converting %1…</source>
        <translation>%1 wird geprüft und umgewandelt…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::MomentStrip</name>
    <message>
        <source>Pictures of A</source>
        <translation>Bilder von A</translation>
    </message>
    <message>
        <source>Pictures of B</source>
        <translation>Bilder von B</translation>
    </message>
    <message>
        <source>Click to go to this moment</source>
        <translation>Klicken, um zu diesem Moment zu gehen</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Montage</name>
    <message>
        <source>Across cameras</source>
        <translation>Über Kameras</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>Wiederverbindung</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>%1    Following person %2</source>
        <translation>%1    Folgt Person %2</translation>
    </message>
    <message>
        <source>%2: %L1 inside</source>
        <translation>%2: %L1 darin</translation>
    </message>
    <message>
        <source>%1: %2 %3, %4 %5</source>
        <translation>%1: %2 %3, %4 %5</translation>
    </message>
    <message>
        <source>%1: not recorded</source>
        <translation>%1: nicht aufgenommen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ObstacleWords</name>
    <message>
        <source>in %1 at %2</source>
        <translation>in %1 bei %2</translation>
    </message>
    <message>
        <source>Not done: those two are one person already.</source>
        <translation>Nicht ausgeführt: Die beiden sind schon eine Person.</translation>
    </message>
    <message>
        <source>Not done: there is no box on one side of the playhead. Move it to where the change should begin.</source>
        <translation>Nicht ausgeführt: Auf einer Seite der Abspielmarke gibt es keine Box. Setzen Sie sie dorthin, wo die Änderung beginnen soll.</translation>
    </message>
    <message>
        <source>Not done: one part would be too brief to be a person. Remove it instead.</source>
        <translation>Nicht ausgeführt: Ein Teil wäre zu kurz für eine Person. Entfernen Sie ihn stattdessen.</translation>
    </message>
    <message>
        <source>Not done: it contradicts an earlier answer or correction.</source>
        <translation>Nicht ausgeführt: Das widerspricht einer früheren Antwort oder Korrektur.</translation>
    </message>
    <message>
        <source>Not done: it contradicts an earlier answer or correction, %1.</source>
        <translation>Nicht ausgeführt: Das widerspricht einer früheren Antwort oder Korrektur, %1.</translation>
    </message>
    <message>
        <source>Not done: for %1 s the two have a box each, %2. Merging would drop the shorter track&apos;s.</source>
        <translation>Nicht ausgeführt: %1 s lang haben beide je eine Box, %2. Beim Vereinen entfiele die des kürzeren Tracks.</translation>
    </message>
    <message>
        <source>Not done: one person would be in two places %1. Split or swap them there first.</source>
        <translation>Nicht ausgeführt: Eine Person wäre %1 an zwei Orten. Teilen oder tauschen Sie sie dort zuerst.</translation>
    </message>
    <message>
        <source>Both are person %1 now. Only that stretch was in question, so the rest stays person %2.</source>
        <translation>Beide sind jetzt Person %1. Gefragt war nur dieser Abschnitt, der Rest bleibt Person %2.</translation>
    </message>
    <message>
        <source>Both are person %1 now. Earlier answers keep the rest apart, as person %2.</source>
        <translation>Beide sind jetzt Person %1. Frühere Antworten halten den Rest getrennt, als Person %2.</translation>
    </message>
    <message>
        <source>Both are person %1 now. The rest is person %2, who is seen at the same time, %3.</source>
        <translation>Beide sind jetzt Person %1. Der Rest ist Person %2, die gleichzeitig zu sehen ist, %3.</translation>
    </message>
    <message>
        <source>Withdraw That and Go On</source>
        <translation>Jene zurücknehmen und fortfahren</translation>
    </message>
    <message>
        <source>Merge and Drop the Doubled Boxes</source>
        <translation>Vereinen, doppelte Boxen verwerfen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Operations</name>
    <message>
        <source>Add cameras</source>
        <translation>Kameras hinzufügen</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plan laden</translation>
    </message>
    <message>
        <source>Import pairs</source>
        <translation>Paare importieren</translation>
    </message>
    <message>
        <source>none of the missing footage is in this folder</source>
        <translation>keine der fehlenden Aufnahmen liegt in diesem Ordner</translation>
    </message>
    <message>
        <source>Find moved footage</source>
        <translation>Verschobene Aufnahmen suchen</translation>
    </message>
    <message>
        <source>Import tracks</source>
        <translation>Spuren importieren</translation>
    </message>
    <message>
        <source>Imported tracks for %1. Run repairs and links them.</source>
        <translation>Spuren für %1 importiert. „Starten“ repariert und verknüpft sie.</translation>
    </message>
    <message>
        <source>Import lines and zones</source>
        <translation>Linien und Zonen importieren</translation>
    </message>
    <message>
        <source>The cameras were changed while they were being aligned. Align them again.</source>
        <translation>Die Kameras wurden während des Ausrichtens geändert. Richten Sie sie erneut aus.</translation>
    </message>
    <message>
        <source>Align cameras</source>
        <translation>Kameras ausrichten</translation>
    </message>
    <message>
        <source>Mask what never moves</source>
        <translation>Unbewegtes maskieren</translation>
    </message>
    <message>
        <source>Imported for %1. The Teach page shows it.</source>
        <translation>Für %1 importiert. Die Seite Anlernen zeigt es.</translation>
    </message>
    <message>
        <source>Teach a camera</source>
        <translation>Kamera anlernen</translation>
    </message>
    <message>
        <source>Forget what was learned</source>
        <translation>Gelerntes verwerfen</translation>
    </message>
    <message>
        <source>Import marks</source>
        <translation>Markierungen importieren</translation>
    </message>
    <message>
        <source>Import a taught camera</source>
        <translation>Angelernte Kamera importieren</translation>
    </message>
    <message>
        <source>Import tallies</source>
        <translation>Handzählungen importieren</translation>
    </message>
    <message>
        <source>Part into cameras</source>
        <translation>In Kameras teilen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::OptionWords</name>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Gründlich</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Ma et al. 2021</source>
        <translation>Ma et al. 2021</translation>
    </message>
    <message>
        <source>Trajectory Factory</source>
        <translation>Trajectory Factory</translation>
    </message>
    <message>
        <source>State-aware</source>
        <translation>Zustandsbewusst</translation>
    </message>
    <message>
        <source>TrackletNet</source>
        <translation>TrackletNet</translation>
    </message>
    <message>
        <source>Transform space</source>
        <translation>Transformationsraum</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Network, by midpoints</source>
        <translation>Netz, über Mittelpunkte</translation>
    </message>
    <message>
        <source>Homography</source>
        <translation>Homographie</translation>
    </message>
    <message>
        <source>Planes and lens, with no network</source>
        <translation>Ebenen und Objektiv, ohne Netz</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairAdvice</name>
    <message>
        <source>Floor x</source>
        <translation>Boden x</translation>
    </message>
    <message>
        <source>Floor y</source>
        <translation>Boden y</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Now click the same spot on the floor, or type where it was measured.</source>
        <translation>Klicken Sie nun dieselbe Stelle auf dem Boden an, oder geben Sie die gemessene Position ein.</translation>
    </message>
    <message>
        <source>Add Pair</source>
        <translation>Paar hinzufügen</translation>
    </message>
    <message>
        <source>Now click the same spot in the picture.</source>
        <translation>Klicken Sie nun dieselbe Stelle im Bild an.</translation>
    </message>
    <message>
        <source>This camera is marked as moving, so no pairs hold for it. It is tracked, but left off the floor.</source>
        <translation>Diese Kamera ist als bewegt markiert, daher gelten keine Paare für sie. Sie wird verfolgt, aber nicht auf dem Boden verortet.</translation>
    </message>
    <message>
        <source>The plan has no scale yet, so points clicked on it would not be in metres.</source>
        <translation>Der Plan hat noch keinen Maßstab, darauf angeklickte Punkte wären also nicht in Metern.</translation>
    </message>
    <message>
        <source>Go to Cameras</source>
        <translation>Zu den Kameras</translation>
    </message>
    <message>
        <source>Click a spot on the ground in the picture, then the same spot on the floor. Spread a dozen such pairs over where people walk; a grid appears from the fourth.</source>
        <translation>Klicken Sie im Bild eine Stelle am Boden an, dann dieselbe Stelle auf dem Grundriss. Verteilen Sie ein Dutzend solcher Paare dort, wo Personen gehen; ab dem vierten erscheint ein Raster.</translation>
    </message>
    <message>
        <source>Pair %1 is %L2 m from where the others put it.</source>
        <translation>Paar %1 liegt %L2 m von dort, wo die anderen es erwarten.</translation>
    </message>
    <message>
        <source>Pair %1 is above the horizon that the others give.</source>
        <translation>Paar %1 liegt über dem Horizont, den die anderen ergeben.</translation>
    </message>
    <message>
        <source>%1 Drag it to the right spot, or leave it out.</source>
        <translation>%1 Ziehen Sie es an die richtige Stelle, oder lassen Sie es weg.</translation>
    </message>
    <message>
        <source>Disable Pair %1</source>
        <translation>Paar %1 deaktivieren</translation>
    </message>
    <message>
        <source>Disable pair</source>
        <translation>Paar deaktivieren</translation>
    </message>
    <message>
        <source>No projection yet: %1.</source>
        <translation>Noch keine Projektion: %1.</translation>
    </message>
    <message>
        <source>The floor is a mirror image of what the camera sees. Check whether x and y are swapped, or one of them runs backwards.</source>
        <translation>Der Boden ist ein Spiegelbild dessen, was die Kamera sieht. Prüfen Sie, ob x und y vertauscht sind oder eines davon rückwärts läuft.</translation>
    </message>
    <message>
        <source>The grid should lie flat on the ground. Add more pairs: with %1 so far, a wrong click could go unnoticed.</source>
        <translation>Das Raster sollte flach auf dem Boden liegen. Fügen Sie weitere Paare hinzu: bei bisher %1 könnte ein falscher Klick unbemerkt bleiben.</translation>
    </message>
    <message>
        <source>%L1% of the walking is far from any pair (the orange dots), where positions are guesses. Add pairs there.</source>
        <translation>%L1 % der Wege liegen fern von jedem Paar (die orangen Punkte), wo Positionen geraten sind. Fügen Sie dort Paare hinzu.</translation>
    </message>
    <message>
        <source>The pairs agree, typically to %L1 m.</source>
        <translation>Die Paare stimmen überein, meist auf %L1 m.</translation>
    </message>
    <message>
        <source>Checking the pairs…</source>
        <translation>Paare werden geprüft…</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
    <message>
        <source>Next: Review</source>
        <translation>Weiter: Prüfen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Now click the same spot in %1.</source>
        <translation>Klicken Sie jetzt dieselbe Stelle in %1 an.</translation>
    </message>
    <message>
        <source>Click a spot on the ground in one picture, then the same spot in the other. Somebody&apos;s feet will do, if both show the same moment. Spread a dozen over where people walk.</source>
        <translation>Klicken Sie eine Stelle am Boden in einem Bild an, dann dieselbe im anderen. Die Füße einer Person genügen, wenn beide denselben Augenblick zeigen. Verteilen Sie ein Dutzend dort, wo Personen gehen.</translation>
    </message>
    <message>
        <source>With no plan, mark a rectangle on the ground whose sides you know. Or click a spot in the picture and type where it was measured. Align Cameras gives an approximate floor with no click at all.</source>
        <translation>Ohne Plan markieren Sie ein Rechteck auf dem Boden, dessen Seiten Sie kennen. Oder klicken Sie eine Stelle im Bild an und geben Sie ihre gemessene Lage ein. „Kameras ausrichten“ ergibt ganz ohne Klick einen ungefähren Boden.</translation>
    </message>
    <message>
        <source>Mark a Rectangle</source>
        <translation>Rechteck markieren</translation>
    </message>
    <message>
        <source>Show a camera that is on the floor beside this one, and click the same spots in both. Or let Align Cameras place this one by the people.</source>
        <translation>Zeigen Sie eine schon verortete Kamera neben dieser und klicken Sie in beiden dieselben Stellen an. Oder lassen Sie diese mit „Kameras ausrichten“ anhand der Personen verorten.</translation>
    </message>
    <message>
        <source>Show %1 Beside It</source>
        <translation>%1 daneben zeigen</translation>
    </message>
    <message>
        <source>Swap Them</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>The grid should lie flat on the ground, in squares. Spots that you click in the next camera and this one will add to its pairs.</source>
        <translation>Das Gitter sollte in Quadraten flach auf dem Boden liegen. Stellen, die Sie in der nächsten Kamera und in dieser anklicken, ergänzen ihre Paare.</translation>
    </message>
    <message>
        <source>The tied spots rest on one camera so far. Refining all cameras together moves them by up to %L1 m.</source>
        <translation>Die verknüpften Stellen beruhen bisher auf einer Kamera. Gemeinsames Verfeinern verschiebt sie um bis zu %L1 m.</translation>
    </message>
    <message>
        <source>Refine Together</source>
        <translation>Gemeinsam verfeinern</translation>
    </message>
    <message>
        <source>This floor is approximate: it comes from how tall people look, so distances may be out by a fifth.</source>
        <translation>Dieser Boden ist nur ungefähr: er stammt aus der Größe der Personen, Abstände können daher um ein Fünftel abweichen.</translation>
    </message>
    <message>
        <source>Delete These Pairs</source>
        <translation>Diese Paare löschen</translation>
    </message>
    <message>
        <source>It was placed by people whom other cameras see. Check that the grid fits the ground.</source>
        <translation>Sie wurde anhand von Personen verortet, die andere Kameras sehen. Prüfen Sie, ob das Raster zum Boden passt.</translation>
    </message>
    <message>
        <source>The pairs disagree by about %L1 m, so positions may be out by as much.</source>
        <translation>Die Paare weichen um etwa %L1 m voneinander ab, Positionen können also ebenso weit falsch sein.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairEditor</name>
    <message>
        <source>Add pair</source>
        <translation>Paar hinzufügen</translation>
    </message>
    <message>
        <source>Move pair</source>
        <translation>Paar verschieben</translation>
    </message>
    <message>
        <source>Delete pair</source>
        <translation>Paar löschen</translation>
    </message>
    <message>
        <source>Clear outline</source>
        <translation>Umriss löschen</translation>
    </message>
    <message>
        <source>Outline plane</source>
        <translation>Ebene umreißen</translation>
    </message>
    <message>
        <source>%1: %L2 m off</source>
        <translation>%1: %L2 m daneben</translation>
    </message>
    <message>
        <source>Swap pairs</source>
        <translation>Paare tauschen</translation>
    </message>
    <message>
        <source>Delete pairs</source>
        <translation>Paare löschen</translation>
    </message>
    <message>
        <source>Refine together</source>
        <translation>Gemeinsam verfeinern</translation>
    </message>
    <message>
        <source>Best place for another pair</source>
        <translation>Beste Stelle für ein weiteres Paar</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PairTable</name>
    <message>
        <source>How far this pair is from where the others put it</source>
        <translation>Wie weit dieses Paar von dort liegt, wo die anderen es erwarten</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Picture x</source>
        <translation>Bild x</translation>
    </message>
    <message>
        <source>Picture y</source>
        <translation>Bild y</translation>
    </message>
    <message>
        <source>Floor x (m)</source>
        <translation>Boden x (m)</translation>
    </message>
    <message>
        <source>Floor y (m)</source>
        <translation>Boden y (m)</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>Fehler (m)</translation>
    </message>
    <message>
        <source>Enable pair</source>
        <translation>Paar aktivieren</translation>
    </message>
    <message>
        <source>Disable pair</source>
        <translation>Paar deaktivieren</translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation>Ebene ändern</translation>
    </message>
    <message>
        <source>Move pair</source>
        <translation>Paar verschieben</translation>
    </message>
    <message>
        <source>Point pairs</source>
        <translation>Punktpaare</translation>
    </message>
    <message>
        <source>Tied to another camera: this spot&apos;s place follows from both</source>
        <translation>Mit einer anderen Kamera verknüpft: die Lage dieser Stelle ergibt sich aus beiden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeopleBoard</name>
    <message>
        <source>Rows of people</source>
        <translation>Zeilen der Personen</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>✓ Checked</source>
        <translation>✓ Geprüft</translation>
    </message>
    <message>
        <source>Somebody new</source>
        <translation>Jemand Neues</translation>
    </message>
    <message>
        <source>To person %1</source>
        <translation>Zu Person %1</translation>
    </message>
    <message>
        <source>Merge with %1</source>
        <translation>Mit %1 vereinen</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht gezählt</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeopleList</name>
    <message>
        <source>✓ %1</source>
        <translation>✓ %1</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Filter people</source>
        <translation>Personen filtern</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Shows only these people: numbers such as 3, 7-12, or parts of their names or of cameras&apos; names, between commas (Ctrl+F)</source>
        <translation>Zeigt nur diese Personen: Nummern wie 3, 7-12 oder Teile ihrer Namen oder von Kameranamen, durch Kommas getrennt (Strg+F)</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht gezählt</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PeoplePage</name>
    <message>
        <source>Sort by Doubt</source>
        <translation>Nach Zweifel ordnen</translation>
    </message>
    <message>
        <source>Sorts the rows anew. They stay in place while you correct.</source>
        <translation>Ordnet die Zeilen neu. Beim Korrigieren bleiben sie an ihrem Platz.</translation>
    </message>
    <message>
        <source>Drag a stretch to another row, or to empty space for somebody new; drag a number onto another row to merge. The stretch that fits a row worst is framed, and has a ? if it is in doubt.</source>
        <translation>Abschnitt auf eine andere Zeile ziehen, oder ins Leere für jemand Neues; Nummer ziehen vereint. Der unpassendste Abschnitt ist umrahmt, im Zweifel mit ?.</translation>
    </message>
    <message>
        <source>Nobody to show yet</source>
        <translation>Noch niemand zu zeigen</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, and run.</source>
        <translation>Fügen Sie die Videos Ihrer Kameras hinzu und starten Sie.</translation>
    </message>
    <message>
        <source>People (%L1)</source>
        <translation>Personen (%L1)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Plot</name>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>%1; hatched: not recorded</source>
        <translation>%1; schraffiert: nicht aufgenommen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>Vorführung</translation>
    </message>
    <message>
        <source>Space pauses. Left and Right skip. Up and Down follow somebody. M hides cuts and links. Esc leaves.</source>
        <translation>Die Leertaste hält an. Links und Rechts springen. Hoch und Runter folgen jemandem. M verbirgt Schnitte und Verknüpfungen. Esc beendet.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::PreviewPanel</name>
    <message>
        <source>People being detected</source>
        <translation>Gerade erkannte Personen</translation>
    </message>
    <message>
        <source>Click to put this away</source>
        <translation>Klicken, um dies auszublenden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ProjectFiles</name>
    <message>
        <source>Floortrace projects (*%1)</source>
        <translation>Floortrace-Projekte (*%1)</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>Your latest changes are not saved. %1</source>
        <translation>Ihre letzten Änderungen sind nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Check It</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Rescue As</source>
        <translation>Retten unter</translation>
    </message>
    <message>
        <source>%1 rescued</source>
        <translation>%1 gerettet</translation>
    </message>
    <message>
        <source>Compacting must wait until the present work has ended.</source>
        <translation>Komprimieren ist erst möglich, wenn die laufende Arbeit beendet ist.</translation>
    </message>
    <message>
        <source>Compacting %1…</source>
        <translation>%1 wird komprimiert…</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::QuestionPanel</name>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Verschieden</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Unsicher</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Doubtful join</source>
        <translation>Zweifelhafte Verbindung</translation>
    </message>
    <message>
        <source>Doubtful hand-over</source>
        <translation>Zweifelhafte Übergabe</translation>
    </message>
    <message>
        <source>Doubtful cut</source>
        <translation>Zweifelhafter Schnitt</translation>
    </message>
    <message>
        <source>Possible link</source>
        <translation>Mögliche Verknüpfung</translation>
    </message>
    <message>
        <source>May have returned</source>
        <translation>Vielleicht zurückgekehrt</translation>
    </message>
    <message>
        <source>Are A and B the same person?</source>
        <translation>Sind A und B dieselbe Person?</translation>
    </message>
    <message>
        <source>Both are person %1 now.</source>
        <translation>Beide sind jetzt Person %1.</translation>
    </message>
    <message>
        <source>They are persons %1 and %2 now.</source>
        <translation>Sie sind jetzt die Personen %1 und %2.</translation>
    </message>
    <message>
        <source>Fits badly</source>
        <translation>Passt schlecht</translation>
    </message>
    <message>
        <source>May change person</source>
        <translation>Evtl. Personenwechsel</translation>
    </message>
    <message>
        <source>Vanishes in plain view</source>
        <translation>Verschwindet mitten im Bild</translation>
    </message>
    <message>
        <source>May be somebody else</source>
        <translation>Vielleicht jemand anderes</translation>
    </message>
    <message>
        <source>%1. %2 %L3 s of footage depend on the answer. Questions left: %L4.</source>
        <translation>%1. %2 Von der Antwort hängen %L3 s Aufnahme ab. Offene Fragen: %L4.</translation>
    </message>
    <message>
        <source>It is safe to stop: the next ten answers should change less than 1% of the result.</source>
        <translation>Sie können aufhören: Die nächsten zehn Antworten ändern voraussichtlich weniger als 1 % des Ergebnisses.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::RectangleBar</name>
    <message>
        <source>Side A</source>
        <translation>Seite A</translation>
    </message>
    <message>
        <source>Side B</source>
        <translation>Seite B</translation>
    </message>
    <message>
        <source>Click the four corners of a rectangle on the ground, one after the other. The larger it is, the truer the metres.</source>
        <translation>Klicken Sie die vier Ecken eines Rechtecks auf dem Boden der Reihe nach an. Je größer es ist, desto genauer die Meter.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Those corners do not go round a rectangle. Click them again, one after the other.</source>
        <translation>Diese Ecken umlaufen kein Rechteck. Klicken Sie sie noch einmal der Reihe nach an.</translation>
    </message>
    <message>
        <source>Type how long its sides A and B really are.</source>
        <translation>Geben Sie ein, wie lang die Seiten A und B wirklich sind.</translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation>Rechteck hinzufügen</translation>
    </message>
    <message>
        <source>Mark rectangle</source>
        <translation>Rechteck markieren</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Report</name>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>The picture of camera %1 is left out. %2</source>
        <translation>Das Bild der Kamera %1 wird weggelassen. %2</translation>
    </message>
    <message>
        <source>%1, in camera %2</source>
        <translation>%1, in Kamera %2</translation>
    </message>
    <message>
        <source>Only this kind is counted: %1.</source>
        <translation>Nur diese Art wird gezählt: %1.</translation>
    </message>
    <message>
        <source>Only some chosen people are counted.</source>
        <translation>Nur einige gewählte Personen werden gezählt.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählwerte</translation>
    </message>
    <message>
        <source>Counts by %1</source>
        <translation>Zählwerte je %1</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Spans of the video were tallied by hand, and compared with the automatic count. The corrected total carries that difference over to all the recorded time. If the spans were drawn at random, its interval holds the true total 19 times in 20.</source>
        <translation>Zeiträume des Videos wurden von Hand gezählt und mit der automatischen Zählung verglichen. Die korrigierte Summe rechnet diesen Unterschied auf die ganze aufgenommene Zeit hoch. Wurden die Zeiträume zufällig gezogen, enthält ihr Intervall in 19 von 20 Fällen die wahre Summe.</translation>
    </message>
    <message>
        <source>These counts were not audited, so their accuracy is not known: %1.</source>
        <translation>Für diese Zählungen gibt es keine Stichprobe, daher ist ihre Genauigkeit unbekannt: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>The counts include corrections from watching the video. Crossings rejected: %L1; added: %L2.</source>
        <translation>Die Zählwerte enthalten Korrekturen nach Sichtung des Videos. Verworfene Querungen: %L1; hinzugefügte: %L2.</translation>
    </message>
    <message>
        <source>A visit that the recording cut off is not in the median.</source>
        <translation>Ein Besuch, den Anfang oder Ende der Aufnahme gekappt hat, geht nicht in den Median ein.</translation>
    </message>
    <message>
        <source>The level of service is Fruin&apos;s, in the densest quarter of an hour: from A, for free movement, to F, for a crush.</source>
        <translation>Die Qualitätsstufe (Level of Service) ist die nach Fruin, in der dichtesten Viertelstunde: von A für freie Bewegung bis F für Gedränge.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Appendix: how this result was made</source>
        <translation>Anhang: wie dieses Ergebnis entstand</translation>
    </message>
    <message>
        <source>People were found and followed in the video automatically. Somebody has crossed a line once they are clearly beyond it, so whoever waits on it counts once. Rates are of the recorded time alone. Positions filled in across gaps count like those that were seen. A calibration error is the typical distance of a point pair from where the others put it.</source>
        <translation>Die Personen wurden im Video automatisch gefunden und verfolgt. Eine Linie hat überquert, wer deutlich jenseits von ihr ist; wer auf ihr wartet, zählt daher einmal. Raten beziehen sich allein auf die aufgenommene Zeit. Über Lücken ergänzte Positionen zählen wie gesehene. Ein Kalibrierfehler ist der typische Abstand eines Punktpaars von dem Ort, an den die übrigen es setzen.</translation>
    </message>
    <message>
        <source>Where it was counted</source>
        <translation>Wo gezählt wurde</translation>
    </message>
    <message>
        <source>Where people were</source>
        <translation>Wo sich die Personen aufhielten</translation>
    </message>
    <message>
        <source>Counts over time</source>
        <translation>Zählwerte im Zeitverlauf</translation>
    </message>
    <message>
        <source>The table by %1 follows the pictures.</source>
        <translation>Die Tabelle je %1 folgt auf die Bilder.</translation>
    </message>
    <message>
        <source>An audit tallies everybody, so it does not give the accuracy of these counts.</source>
        <translation>Eine Stichprobe zählt alle und ergibt daher nicht die Genauigkeit dieser Zählwerte.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ResultsPage</name>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, calibrate them, and run.</source>
        <translation>Fügen Sie die Videos Ihrer Kameras hinzu, kalibrieren Sie sie und starten Sie.</translation>
    </message>
    <message>
        <source>Save: %1</source>
        <translation>Speichern: %1</translation>
    </message>
    <message>
        <source>Table (CSV)…</source>
        <translation>Tabelle (CSV)…</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>Bild (PNG)…</translation>
    </message>
    <message>
        <source>Drawing (PDF)…</source>
        <translation>Zeichnung (PDF)…</translation>
    </message>
    <message>
        <source>Click the zone&apos;s corners, then press Enter or click the first corner again.</source>
        <translation>Klicken Sie die Ecken der Zone an, dann die Eingabetaste oder nochmals die erste Ecke.</translation>
    </message>
    <message>
        <source>The project has changed since this result.</source>
        <translation>Das Projekt wurde seit diesem Ergebnis geändert.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Draw a line to count who crosses it, or a zone to see who stays there.</source>
        <translation>Zeichnen Sie eine Linie, um Querungen zu zählen, oder eine Zone, um zu sehen, wer dort bleibt.</translation>
    </message>
    <message>
        <source>Run on All</source>
        <translation>Für alles starten</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Crowding</source>
        <translation>Gedränge</translation>
    </message>
    <message>
        <source>Person %1 never moves, and may be a dummy or a poster. It is counted.</source>
        <translation>Person %1 bewegt sich nie und ist vielleicht eine Schaufensterpuppe oder ein Plakat. Sie wird gezählt.</translation>
    </message>
    <message>
        <source>Mask and Run</source>
        <translation>Maskieren und starten</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then export.</source>
        <translation>Das Projekt wurde seit diesem Ergebnis geändert. Starten Sie einen Lauf und exportieren Sie dann.</translation>
    </message>
    <message>
        <source>Click the line&apos;s two ends, on the ground where people&apos;s feet pass.</source>
        <translation>Klicken Sie die beiden Enden der Linie an, auf dem Boden, wo die Füße der Personen vorbeikommen.</translation>
    </message>
    <message>
        <source>The line has moved too far for its tallies and corrected crossings, so they are dropped.</source>
        <translation>Die Linie wurde zu weit verschoben, daher entfallen ihre Handzählungen und korrigierten Querungen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ReviewModel</name>
    <message>
        <source>Tracklet %1</source>
        <translation>Tracklet %1</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Track %1</translation>
    </message>
    <message>
        <source>Person %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ReviewPage</name>
    <message>
        <source>Nothing to review yet</source>
        <translation>Noch nichts zu prüfen</translation>
    </message>
    <message>
        <source>Add your cameras&apos; videos, calibrate them, and run.</source>
        <translation>Fügen Sie die Videos Ihrer Kameras hinzu, kalibrieren Sie sie und starten Sie.</translation>
    </message>
    <message>
        <source>Tracklets</source>
        <translation>Tracklets</translation>
    </message>
    <message>
        <source>Re-connected</source>
        <translation>Wiederverbunden</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Verknüpft</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Shows the result as it stood after this stage</source>
        <translation>Zeigt das Ergebnis, wie es nach dieser Stufe war</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Nobody has been tracked yet. You can watch the footage meanwhile.</source>
        <translation>Noch wurde niemand verfolgt. Sie können inzwischen die Aufnahmen ansehen.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>The project has changed since this result. Running again redoes only what the changes touch.</source>
        <translation>Das Projekt wurde seit diesem Ergebnis geändert. Ein neuer Lauf wiederholt nur, was die Änderungen betreffen.</translation>
    </message>
    <message>
        <source>Answer Questions (%L1)</source>
        <translation>Fragen beantworten (%L1)</translation>
    </message>
    <message>
        <source>No Questions</source>
        <translation>Keine Fragen</translation>
    </message>
    <message>
        <source>Cut</source>
        <comment>the stage after cutting</comment>
        <translation>Geschnitten</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Tracks</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Run on All</source>
        <translation>Für alles starten</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>Zeigen, wo</translation>
    </message>
    <message>
        <source>Nobody was found.</source>
        <translation>Niemand wurde gefunden.</translation>
    </message>
    <message>
        <source>Nobody was found, though things move. The detector does not know people from straight above until it is taught, on the Teach page.</source>
        <translation>Niemand wurde gefunden, obwohl sich etwas bewegt. Personen senkrecht von oben kennt der Detektor erst, wenn er auf der Seite Anlernen angelernt wurde.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>For counts</source>
        <translation>Für Zählungen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::RouteGraph</name>
    <message>
        <source>Cameras and routes</source>
        <translation>Kameras und Wege</translation>
    </message>
    <message>
        <source>Each arrow tells how often somebody went that way unseen, and how long it usually took. With pairs, the floor is shown here.</source>
        <translation>Jeder Pfeil sagt, wie oft jemand ungesehen diesen Weg ging und wie lange das meist dauerte. Mit Punktpaaren steht hier der Boden.</translation>
    </message>
    <message>
        <source>%L1× %L2 s</source>
        <translation>%L1× %L2 s</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ScoreBar</name>
    <message>
        <source>In each camera</source>
        <translation>Je Kamera</translation>
    </message>
    <message>
        <source>Across cameras</source>
        <translation>Über Kameras</translation>
    </message>
    <message>
        <source>On the floor</source>
        <translation>Auf dem Boden</translation>
    </message>
    <message>
        <source>%1: IDF1 %L2, HOTA %L3, MOTA %L4, switches %L5.</source>
        <translation>%1: IDF1 %L2, HOTA %L3, MOTA %L4, Wechsel %L5.</translation>
    </message>
    <message>
        <source>The labels hold nobody.</source>
        <translation>Die Labels enthalten niemanden.</translation>
    </message>
    <message>
        <source>Close Labels</source>
        <translation>Labels schließen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::SettingsDialog</name>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Detektion</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Aussehen</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>Tracklets</source>
        <translation>Tracklets</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>Wiederverbindung</translation>
    </message>
    <message>
        <source>Linking</source>
        <translation>Verknüpfung</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>%1, by default %2</source>
        <translation>%1, Vorgabe %2</translation>
    </message>
    <message>
        <source>File of %1</source>
        <translation>Datei für %1</translation>
    </message>
    <message>
        <source>The built-in model</source>
        <translation>Das mitgelieferte Modell</translation>
    </message>
    <message>
        <source>Reading it…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>This model fits.</source>
        <translation>Dieses Modell passt.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Modell wählen</translation>
    </message>
    <message>
        <source>Models and descriptors (%1)</source>
        <translation>Modelle und Beschreibungen (%1)</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Schneiden</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::SpanDialog</name>
    <message>
        <source>Run on a Span</source>
        <translation>Für einen Zeitraum starten</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Try the settings on part of the recording. Its result replaces the present one, and the full run reuses its work.</source>
        <translation>Probieren Sie die Einstellungen an einem Teil der Aufnahme aus. Das Ergebnis ersetzt das jetzige, und der volle Lauf nutzt diese Arbeit weiter.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::StageFilm</name>
    <message>
        <source>Tracklet</source>
        <translation>Tracklet</translation>
    </message>
    <message>
        <source>The tracker follows one box from frame to frame. It may slip from one person to another.</source>
        <translation>Der Tracker folgt einer Box von Bild zu Bild. Dabei kann er von einer Person auf eine andere rutschen.</translation>
    </message>
    <message>
        <source>Cleave</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>This tracklet shows one person throughout, and is not cut.</source>
        <translation>Dieses Tracklet zeigt durchweg eine Person und wird nicht geschnitten.</translation>
    </message>
    <message>
        <source>Re-connect</source>
        <translation>Wiederverbinden</translation>
    </message>
    <message>
        <source>There is no other piece in this camera to join it to.</source>
        <translation>In dieser Kamera gibt es kein weiteres Stück, mit dem es zu verbinden wäre.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verknüpfen</translation>
    </message>
    <message>
        <source>No other camera sees this person.</source>
        <translation>Keine andere Kamera sieht diese Person.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::StartScreen</name>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Floortrace</source>
        <translation>Floortrace</translation>
    </message>
    <message>
        <source>From several cameras to one trajectory per person, in metres.</source>
        <translation>Von mehreren Kameras zu einer Trajektorie je Person, in Metern.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Add videos, click a dozen points for each, and run.</source>
        <translation>Videos hinzufügen, je ein Dutzend Punkte anklicken, starten.</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Carry on where you left off.</source>
        <translation>Weitermachen, wo Sie aufgehört haben.</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Three cameras over a campus crossing, ready to run.</source>
        <translation>Drei Kameras über einer Campuskreuzung, startbereit.</translation>
    </message>
    <message>
        <source>Or drop videos on this window. Footage never leaves this computer.</source>
        <translation>Oder legen Sie Videos auf diesem Fenster ab. Aufnahmen verlassen diesen Rechner nie.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TeachPage</name>
    <message>
        <source>Everybody Is Marked</source>
        <translation>Alle sind markiert</translation>
    </message>
    <message>
        <source>Drop Frame</source>
        <translation>Bild verwerfen</translation>
    </message>
    <message>
        <source>More Frames</source>
        <translation>Mehr Bilder</translation>
    </message>
    <message>
        <source>Nothing to teach yet</source>
        <translation>Noch nichts anzulernen</translation>
    </message>
    <message>
        <source>Add a camera&apos;s video first.</source>
        <translation>Fügen Sie zuerst das Video einer Kamera hinzu.</translation>
    </message>
    <message>
        <source>Camera to teach</source>
        <translation>Anzulernende Kamera</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Drag: add a box. Right-click: add one of the usual size. Drag a corner: fit it. Click: remove it. Enter: everybody is marked.</source>
        <translation>Ziehen: Rahmen hinzufügen. Rechtsklick: einen in üblicher Größe. Ecke ziehen: anpassen. Klick: entfernen. Eingabe: alle sind markiert.</translation>
    </message>
    <message>
        <source>Frames to mark</source>
        <translation>Zu markierende Bilder</translation>
    </message>
    <message>
        <source>Finds the frames in which the detector is least sure.</source>
        <translation>Sucht die Bilder, in denen der Detektor am unsichersten ist.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Frame %1, people: %L2</source>
        <translation>Bild %1, Personen: %L2</translation>
    </message>
    <message>
        <source>Frame %1, so far: %L2</source>
        <translation>Bild %1, bisher: %L2</translation>
    </message>
    <message>
        <source>Frame %L1 of %L2</source>
        <translation>Bild %L1 von %L2</translation>
    </message>
    <message>
        <source>It is learning. You can go on marking meanwhile.</source>
        <translation>Es lernt. Sie können währenddessen weiter markieren.</translation>
    </message>
    <message>
        <source>Looking for the frames that would teach most…</source>
        <translation>Die lehrreichsten Bilder werden gesucht…</translation>
    </message>
    <message>
        <source>Press More Frames to begin.</source>
        <translation>Drücken Sie Mehr Bilder, um zu beginnen.</translation>
    </message>
    <message>
        <source>The camera is taught. If it still misses people, mark more frames and train again.</source>
        <translation>Die Kamera ist angelernt. Übersieht sie noch Personen, markieren Sie mehr Bilder und trainieren Sie erneut.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>That is enough to train on.</source>
        <translation>Das reicht zum Trainieren.</translation>
    </message>
    <message>
        <source>Train Now</source>
        <translation>Jetzt trainieren</translation>
    </message>
    <message>
        <source>Box everybody in the frame, whole, and remove the boxes that are on nobody. Leave out reflections and shadows. Then press Enter.</source>
        <translation>Rahmen Sie jede Person im Bild ganz ein, und entfernen Sie Rahmen, in denen niemand ist. Lassen Sie Spiegelungen und Schatten aus. Drücken Sie dann die Eingabetaste.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeCharts</name>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Time of day (UTC)</source>
        <translation>Uhrzeit (UTC)</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Time (min)</source>
        <translation>Zeit (min)</translation>
    </message>
    <message>
        <source>People in %1</source>
        <translation>Personen in %1</translation>
    </message>
    <message>
        <source>Visits in %1</source>
        <translation>Besuche in %1</translation>
    </message>
    <message>
        <source>Crossings so far</source>
        <translation>Überquerungen bisher</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Voronoi (1/m²)</source>
        <translation>Voronoi (1/m²)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>People an hour, by %1</source>
        <translation>Personen je Stunde, über %1</translation>
    </message>
    <message>
        <source>Visits to the site</source>
        <translation>Besuche des Geländes</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Stunde des Tages</translation>
    </message>
    <message>
        <source>People an hour</source>
        <translation>Personen je Stunde</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeOfDayFields</name>
    <message>
        <source>Local time</source>
        <translation>Ortszeit</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Etwa %1</translation>
    </message>
    <message>
        <source>The local time of the frame that is shown. It sets that of all cameras. Leave it empty to go by their files.</source>
        <translation>Die Ortszeit des gezeigten Bildes. Sie legt die aller Kameras fest. Bleibt das Feld leer, gelten deren Dateien.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>How far local time is ahead of UTC</source>
        <translation>Wie weit die Ortszeit UTC voraus ist</translation>
    </message>
    <message>
        <source>Set time of day</source>
        <translation>Uhrzeit festlegen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TimeStrip</name>
    <message>
        <source>Time strip</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag to choose a span of time, and with Shift to choose people.
Double-click for all the time. Left and Right move the span; Plus and Minus change its length.</source>
        <translation>Ziehen wählt einen Zeitraum, mit Umschalt Personen.
Ein Doppelklick wählt die ganze Zeit. Links und Rechts verschieben den Zeitraum; Plus und Minus ändern seine Länge.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Tracklet in %1</source>
        <translation>Tracklet in %1</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::ToolBar</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>Methode ändern</translation>
    </message>
    <message>
        <source>Change quality</source>
        <translation>Qualität ändern</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::TrainingPanel</name>
    <message>
        <source>the GPU (CUDA)</source>
        <translation>der GPU (CUDA)</translation>
    </message>
    <message>
        <source>the CPU</source>
        <translation>der CPU</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translation>Trainingsverlust</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Training status</source>
        <translation>Trainingsstand</translation>
    </message>
    <message>
        <source>Projection network</source>
        <translation>Projektionsnetz</translation>
    </message>
    <message>
        <source>Press Train to watch the network
learn this camera&apos;s projection.</source>
        <translation>Drücken Sie „Trainieren“, um zu sehen, wie das Netz
die Projektion dieser Kamera lernt.</translation>
    </message>
    <message>
        <source>There is nothing to learn
until four pairs are placed.</source>
        <translation>Es gibt nichts zu lernen,
bis vier Paare gesetzt sind.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Start…</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Loss (m)</source>
        <translation>Verlust (m)</translation>
    </message>
    <message>
        <source>Training on %1…</source>
        <translation>Training auf %1…</translation>
    </message>
    <message>
        <source>The settings ask for a projection
that needs no training.</source>
        <translation>Die Einstellungen verlangen eine Projektion,
die kein Training braucht.</translation>
    </message>
    <message>
        <source>Trained on %1.</source>
        <translation>Trainiert auf %1.</translation>
    </message>
    <message>
        <source>It moves positions by up to %L1 m: nearer where orange, further where blue. A pair that is left out is %L2 m off, against %L3 m on a plane.</source>
        <translation>Es verschiebt Positionen um bis zu %L1 m: näher, wo es orange ist, weiter, wo es blau ist. Ein ausgelassenes Paar liegt %L2 m daneben, auf einer Ebene %L3 m.</translation>
    </message>
    <message>
        <source>Mean error at the pairs: %L1 m.</source>
        <translation>Mittlerer Fehler an den Paaren: %L1 m.</translation>
    </message>
    <message>
        <source>The pairs show no uneven ground, so the plane is used as it is.</source>
        <translation>Die Paare zeigen keinen unebenen Boden, daher gilt die Ebene unverändert.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Transport</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Playing speed</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Re-connection</source>
        <translation>Wiederverbindung</translation>
    </message>
    <message>
        <source>Across cameras</source>
        <translation>Über Kameras</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Uhrzeit</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::UpkeepDialogs</name>
    <message>
        <source>Check Project</source>
        <translation>Projekt prüfen</translation>
    </message>
    <message>
        <source>The project is sound.</source>
        <translation>Das Projekt ist intakt.</translation>
    </message>
    <message>
        <source>The project&apos;s file is damaged. Save As makes a sound copy, with your own work as the window has it.</source>
        <translation>Die Projektdatei ist beschädigt. „Speichern unter“ erstellt eine intakte Kopie mit Ihrer eigenen Arbeit, wie das Fenster sie hat.</translation>
    </message>
    <message>
        <source>The project is damaged. A rescued copy has all but what is lost, and this file is left as it is.</source>
        <translation>Das Projekt ist beschädigt. Eine gerettete Kopie enthält alles außer dem Verlorenen; diese Datei bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Rescue…</source>
        <translation>Retten…</translation>
    </message>
    <message>
        <source>Rescue</source>
        <translation>Retten</translation>
    </message>
    <message>
        <source>This is the rescued copy. Look over what was suspect in the original:</source>
        <translation>Dies ist die gerettete Kopie. Sehen Sie durch, was im Original verdächtig war:</translation>
    </message>
    <message>
        <source>Forget Looks</source>
        <translation>Aussehen vergessen</translation>
    </message>
    <message>
        <source>Remove all that describes how people look? It cannot be undone.</source>
        <translation>Alles entfernen, was das Aussehen der Personen beschreibt? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Compact Project</source>
        <translation>Projekt komprimieren</translation>
    </message>
    <message>
        <source>The project is compacted. Edits from before can no longer be undone.</source>
        <translation>Das Projekt ist komprimiert. Frühere Änderungen lassen sich nicht mehr rückgängig machen.</translation>
    </message>
    <message>
        <source>Compact the project, and clear the undo history?</source>
        <translation>Das Projekt komprimieren und den Änderungsverlauf leeren?</translation>
    </message>
    <message>
        <source>Your edits stay, but Undo and Redo will no longer reach them.</source>
        <translation>Ihre Änderungen bleiben erhalten, lassen sich aber nicht mehr rückgängig machen oder wiederholen.</translation>
    </message>
    <message>
        <source>The people, their paths and your corrections stay. Questions and edits can no longer go by looks. A new run takes them from the footage again; given embeddings come back only if their camera is added again. The copies that Floortrace has kept beside the project are cleared too.</source>
        <translation>Die Personen, ihre Wege und Ihre Korrekturen bleiben. Fragen und Änderungen können sich nicht mehr nach dem Aussehen richten. Ein neuer Lauf entnimmt es wieder den Aufnahmen; mitgelieferte Embeddings kehren nur zurück, wenn ihre Kamera erneut hinzugefügt wird. Auch die Kopien, die Floortrace neben dem Projekt angelegt hat, werden bereinigt.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::WarningButton</name>
    <message>
        <source>Warnings (%L1)</source>
        <translation>Warnungen (%L1)</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::WarningList</name>
    <message>
        <source>That rate is now set. Run again.</source>
        <translation>Diese Rate ist nun eingestellt. Starten Sie erneut.</translation>
    </message>
    <message>
        <source>Use %L1 Frames/s</source>
        <translation>%L1 Bilder/s verwenden</translation>
    </message>
    <message>
        <source>Set frame rate</source>
        <translation>Bildrate festlegen</translation>
    </message>
    <message>
        <source>Do Without It</source>
        <translation>Darauf verzichten</translation>
    </message>
    <message>
        <source>Withdraw warning</source>
        <translation>Warnung zurücknehmen</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>These are reasons to doubt the result. The report lists them too.</source>
        <translation>Dies sind Gründe, am Ergebnis zu zweifeln. Auch der Bericht nennt sie.</translation>
    </message>
    <message>
        <source>The report lists the other %L1.</source>
        <translation>Die übrigen %L1 stehen im Bericht.</translation>
    </message>
    <message>
        <source>Align Cameras</source>
        <translation>Kameras ausrichten</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Mask It</source>
        <translation>Maskieren</translation>
    </message>
    <message>
        <source>That has been seen to. Run again.</source>
        <translation>Das ist erledigt. Starten Sie erneut.</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Workbench</name>
    <message>
        <source>Change settings</source>
        <translation>Einstellungen ändern</translation>
    </message>
    <message>
        <source>Add Videos</source>
        <translation>Videos hinzufügen</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>Videos (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Add an Image, Camera or Scene Folder</source>
        <translation>Bild-, Kamera- oder Szenenordner hinzufügen</translation>
    </message>
    <message>
        <source>Load a Plan</source>
        <translation>Plan laden</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Which camera is this file for?</source>
        <translation>Für welche Kamera ist diese Datei?</translation>
    </message>
    <message>
        <source>Import Tracks</source>
        <translation>Spuren importieren</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Labels importieren</translation>
    </message>
    <message>
        <source>Import Lines and Zones</source>
        <translation>Linien und Zonen importieren</translation>
    </message>
    <message>
        <source>Tables (%1);;All files (*)</source>
        <translation>Tabellen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Remove imported tracks</source>
        <translation>Importierte Spuren entfernen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Tables and CVAT files (%1);;All files (*)</source>
        <translation>Tabellen und CVAT-Dateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Pictures and drawings (%1)</source>
        <translation>Bilder und Zeichnungen (%1)</translation>
    </message>
    <message>
        <source>Align Cameras</source>
        <translation>Kameras ausrichten</translation>
    </message>
    <message>
        <source>The cameras are aligned. Undo takes all of it back.</source>
        <translation>Die Kameras sind ausgerichtet. „Rückgängig“ nimmt alles zurück.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Import Marks</source>
        <translation>Markierungen importieren</translation>
    </message>
    <message>
        <source>Import a Taught Camera</source>
        <translation>Angelernte Kamera importieren</translation>
    </message>
    <message>
        <source>Taught cameras (%1);;All files (*)</source>
        <translation>Angelernte Kameras (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import Tallies</source>
        <translation>Handzählungen importieren</translation>
    </message>
    <message>
        <source>The project has changed since this result. Run it, then compare.</source>
        <translation>Das Projekt wurde seit diesem Ergebnis geändert. Starten Sie einen Lauf und vergleichen Sie dann.</translation>
    </message>
</context>
<context>
    <name>floortrace::ui::Worklists</name>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>Questions and corrections</source>
        <translation>Fragen und Korrekturen</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Takes the selected correction back, and leaves the others (Del)</source>
        <translation>Nimmt die gewählte Korrektur zurück und lässt die anderen stehen (Entf)</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>A camera that has been removed</source>
        <translation>Eine entfernte Kamera</translation>
    </message>
    <message>
        <source>Is this anybody?</source>
        <translation>Ist das jemand?</translation>
    </message>
    <message>
        <source>Named %1</source>
        <translation>Benannt: %1</translation>
    </message>
    <message>
        <source>Same person</source>
        <translation>Dieselbe Person</translation>
    </message>
    <message>
        <source>Different people</source>
        <translation>Verschiedene Personen</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Unsicher</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Vereint</translation>
    </message>
    <message>
        <source>Swapped</source>
        <translation>Getauscht</translation>
    </message>
    <message>
        <source>Cut undone</source>
        <translation>Schnitt gelöst</translation>
    </message>
    <message>
        <source>Link undone</source>
        <translation>Verknüpfung gelöst</translation>
    </message>
    <message>
        <source>Cut moved</source>
        <translation>Schnitt verschoben</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Box drawn</source>
        <translation>Box gezeichnet</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Matches no box now</source>
        <translation>Passt zu keiner Box mehr</translation>
    </message>
    <message>
        <source>Contradicts an earlier one</source>
        <translation>Widerspricht einer früheren</translation>
    </message>
    <message>
        <source>Corrections (%L1)</source>
        <translation>Korrekturen (%L1)</translation>
    </message>
    <message>
        <source>Persons %1 and %2</source>
        <translation>Personen %1 und %2</translation>
    </message>
    <message>
        <source>Appears in plain view</source>
        <translation>Erscheint mitten im Bild</translation>
    </message>
    <message>
        <source>Vanishes in plain view</source>
        <translation>Verschwindet mitten im Bild</translation>
    </message>
    <message>
        <source>Stretch moved</source>
        <translation>Abschnitt verschoben</translation>
    </message>
    <message>
        <source>%1 (person %2)</source>
        <translation>%1 (Person %2)</translation>
    </message>
    <message>
        <source>Tagged %1</source>
        <translation>Als %1 gekennzeichnet</translation>
    </message>
    <message>
        <source>Rejected at %1: %2</source>
        <translation>Verworfen an %1: %2</translation>
    </message>
    <message>
        <source>Added at %1: %2</source>
        <translation>Hinzugefügt an %1: %2</translation>
    </message>
    <message>
        <source>Withdraw a correction</source>
        <translation>Korrektur zurücknehmen</translation>
    </message>
</context>
</TS>
