no-progress = Aucun progrès dans le délai imparti (instant { $bound }). { $why }
