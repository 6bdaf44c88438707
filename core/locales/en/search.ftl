no-progress = No progress within the bound (tick { $bound }). { $why }
