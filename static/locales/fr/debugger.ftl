## Le diagramme et le journal

picture-space-time = Espace-temps
    .about = Diagramme espace-temps. Faites-le glisser ou utilisez les flèches. Le journal donne les mêmes événements.
zoom-in = Zoom avant
zoom-out = Zoom arrière
zoom-all = Voir toute l’exécution
picture-log = Journal
log-search = Chercher un événement
log-lost = { $kind } vers { $to } est perdu
log-count = { $count ->
        [one] { $count } événement
       *[other] { $count } événements
    }
log-searching = { $count } jusqu’ici · { $percent } %

## La fiche

details = Détails
why = Pourquoi ?
why-outcome = Le résultat
why-last-word = Le dernier mot avant le silence
why-fault = Venu de l’extérieur
why-earlier = La chaîne remonte plus loin.
focus-close = Fermer la fiche
focus-step = Pas { $step }
focus-clock = Horloge vectorielle
focus-changes = Changements
focus-received = Reçu
focus-sent = Envoyé
message-absent = Ce message n’est pas envoyé dans cette exécution.
message-sent = Envoyé à l’instant { $tick }.
message-arrives = Arrive à l’instant { $tick }.
message-received = Reçu à l’instant { $tick }.
message-lost = Perdu à l’instant { $tick }.
message-never = Il n’arrive pas dans cette exécution.
message-travelling = Il est en route.
message-held = Il est retenu.
message-waiting = Il attend un lien ou un nœud.
message-unsent = Pas encore envoyé : agir sur lui mène au pas qui l’envoie.
message-over = Son trajet est fini : agir sur lui ramène au pas qui l’a envoyé.
message-drop = Perdre
message-hold = Retenir
message-duplicate = Dupliquer
message-deliver = Livrer aussitôt
message-postpone = Retarder de
    .ticks = Tics de retard
    .unit = tics
    .range = Un retard est un nombre entier de tics, de 1 à { $most }.

## Arrêts et branches

until = Jusqu’à
until-decision = La prochaine décision
until-view = La prochaine vue ou élection
until-mode = Le prochain changement de mode
until-suspicion = La prochaine suspicion
until-violation = La prochaine violation
until-breakpoint = Le prochain point d’arrêt
until-busy = Recherche…
until-none = { $what } : il n’y en a pas d’ici à la fin de l’exécution.
until-not-yet = { $what } : il n’y en a pas dans la partie déjà calculée.
breakpoints = { $count ->
        [0] Cliquez sur une ligne de pseudo-code pour poser un point d’arrêt.
        [one] Un point d’arrêt est posé. La lecture s’y arrête aussi.
       *[other] { $count } points d’arrêt sont posés. La lecture s’y arrête aussi.
    }
breakpoint = Cliquez pour poser ou ôter un point d’arrêt
branches = Branches
    .about = Agir dans le passé ouvre une branche et garde ici l’ancien futur.
branches-full = Il y a déjà { $limit } branches : celle-ci a été modifiée sur place. Annuler la rétablit.
branch-switch = Voir la branche { $name }
branch-rename = Nom de la branche { $name }
branch-delete = Supprimer la branche { $name }
branch-fork = Nouvelle branche à partir d’ici
compare = Comparer deux branches
compare-side = Branche du côté { $side }
compare-busy = Comparaison en cours…
compare-same = Les deux exécutions sont identiques.
compare-parting = Les exécutions divergent au pas { $step }, à l’instant { $tick }.
compare-end = À la fin de l’exécution
compare-too-long = Cette exécution est trop longue pour être comparée jusqu’au bout.

## L’éditeur et la bibliothèque

editor = Modifier le scénario
editor-scenario = Scénario
editor-title = Titre
editor-description = Description
editor-protocol = Protocole
editor-nodes = Nœuds
editor-values = Valeurs
editor-seed = Graine
editor-until = Durée en tics
editor-network = Réseau
editor-delay = Délai : min., max.
editor-loss = Pertes en %
editor-stabilisation = Stable à partir de
editor-params = Paramètres
editor-events = Événements, par instant
editor-no-events = Aucun pour l’instant. Utilisez les curseurs et les boutons de la page, ou écrivez-les dans le texte.
editor-more = Voir la suite
editor-source = Texte du fichier
editor-show = Aller à la ligne
editor-discard = Abandonner ce texte
event-move = Instant de : { $what }
event-remove = Retirer : { $what }
library = Ma bibliothèque
library-add = Ajouter à ma bibliothèque
library-added = Ajouté. Il est en tête de la galerie.
library-full = Non ajouté : le stockage de ce navigateur est plein ou bloqué. Enregistrez plutôt un fichier.
library-remove = Retirer { $name }
library-restore = Remettre { $name }
library-unreadable = Un scénario illisible
share-branches = Inclure les autres branches

## Exportations

export = Exporter
export-now = Comme à l’écran
export-range = Sur un intervalle de temps
export-from = De l’instant
export-to = À l’instant
export-of-stage = Scène
export-of-picture = Figure affichée
export-of-diagram = Diagramme espace-temps
export-of-levels = Niveaux et modes
export-of-traffic = Trafic
export-of-events = Événements
export-refused = Exportation impossible : { $cause }.
export-failed = le navigateur n’a pas pu créer le fichier
export-table = La figure affichée est un tableau ou une liste, pas un dessin : sélectionnez son texte pour le copier.
editor-events-removed = Des événements devenus sans objet ont été retirés : { $count }. Annuler les rétablit.
