; The installer's own texts. NSIS brings those of its pages and buttons.

!macro Text name english french dutch
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_FRENCH} "${french}"
  LangString ${name} ${LANG_DUTCH} "${dutch}"
!macroend

!macro EachShortcut do
  !insertmacro ${do} NewProject "New project" "Nouveau projet" "Nieuw project"
  !insertmacro ${do} Manual "Manual" "Manuel" "Handleiding"
  !insertmacro ${do} Check "Check the installation" "Vérifier l'installation" "Installatie controleren"
!macroend
!insertmacro EachShortcut Text

!insertmacro Text Code "en" "fr" "nl"

!if ${FOR_TESTS} = 1
  !insertmacro Text Build " (test build)" " (version de test)" " (testversie)"
  !insertmacro Text Warning \
    "FOR TESTS ONLY: the Python in this installer does not come from python.org. Do not pass it on.$\n$\n" \
    "POUR TESTS UNIQUEMENT : le Python de cet installateur ne provient pas de python.org. Ne le diffusez pas.$\n$\n" \
    "ALLEEN VOOR TESTS: de Python in dit installatieprogramma komt niet van python.org. Verspreid het niet.$\n$\n"
!endif

!insertmacro Text Welcome \
  "drtcalc adds the Belgian rules for transmission heat loss (DRT / TRD) to Excel and LibreOffice, as functions.$\n$\nIt is installed for you alone, and needs no administrator and no network.$\n$\nClose Excel and LibreOffice before you go on." \
  "drtcalc ajoute à Excel et à LibreOffice les règles belges des pertes par transmission (DRT), sous forme de fonctions.$\n$\nIl s'installe pour vous seul, sans administrateur et sans réseau.$\n$\nFermez Excel et LibreOffice avant de continuer." \
  "drtcalc voegt de Belgische regels voor transmissieverliezen (TRD) als functies toe aan Excel en LibreOffice.$\n$\nHet wordt alleen voor u geïnstalleerd, zonder beheerder en zonder netwerk.$\n$\nSluit Excel en LibreOffice voor u verdergaat."

!insertmacro Text Finished \
  "The Start menu now has a folder drtcalc, with New project, Manual and Check the installation." \
  "Le menu Démarrer contient maintenant un dossier drtcalc, avec Nouveau projet, Manuel et Vérifier l'installation." \
  "Het menu Start heeft nu een map drtcalc, met Nieuw project, Handleiding en Installatie controleren."

!insertmacro Text InUse \
  "drtcalc is in use. Close Excel, LibreOffice and drtcalc's own windows, then try again." \
  "drtcalc est en cours d'utilisation. Fermez Excel, LibreOffice et les fenêtres de drtcalc, puis réessayez." \
  "drtcalc is in gebruik. Sluit Excel, LibreOffice en de vensters van drtcalc, en probeer opnieuw."

!insertmacro Text BadFolder \
  "$INSTDIR holds another program, or you may not write there. Start again and choose another folder." \
  "$INSTDIR contient un autre programme, ou vous ne pouvez pas y écrire. Recommencez et choisissez un autre dossier." \
  "$INSTDIR bevat een ander programma, of u mag er niet schrijven. Begin opnieuw en kies een andere map."

!insertmacro Text NotCopied \
  "Not every file could be written. Make room on the disk, and start again." \
  "Certains fichiers n'ont pas pu être écrits. Libérez de l'espace sur le disque et recommencez." \
  "Niet alle bestanden konden worden geschreven. Maak ruimte op de schijf en begin opnieuw."

!insertmacro Text AddInFailed \
  "The step for Excel or LibreOffice did not succeed:" \
  "L'étape pour Excel ou LibreOffice n'a pas abouti :" \
  "De stap voor Excel of LibreOffice is niet gelukt:"

!insertmacro Text NoPython \
  "Windows did not start $INSTDIR\python\python.exe. Ask your administrator to allow it." \
  "Windows n'a pas lancé $INSTDIR\python\python.exe. Demandez à votre administrateur de l'autoriser." \
  "Windows heeft $INSTDIR\python\python.exe niet gestart. Vraag uw beheerder om het toe te laten."

!insertmacro Text OldWindows \
  "drtcalc needs Windows 10 or newer." \
  "drtcalc nécessite Windows 10 ou plus récent." \
  "drtcalc vereist Windows 10 of nieuwer."
