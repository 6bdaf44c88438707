## Topologie

shape-chain = Chaîne
shape-ring = Anneau
shape-star = Étoile
shape-clusters = Deux grappes
shape-complete = Complet
topology-too-many = { $protocol } admet au plus { $most } nœuds
topology-last-node = le dernier nœud ne peut pas être retiré
topology-loop = un lien ne peut pas relier { $node } à lui-même
topology-unknown-node = il n’y a pas de nœud { $node } : les nœuds sont numérotés de 1 à { $nodes }
