// Stack buffers on the hot paths are always written before they are read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
