/* The vector code, whole. A file defines KERNELS as its name and LANES as 4, 8 or 16, chooses the
   instruction set, and includes this. */
#include "gpu/raster/vector/finish.h"
#include "gpu/raster/vector/polygons.h"
#include "gpu/raster/vector/rear_plane.h"

const struct vector_kernels KERNELS = {clear_rows, draw_polygons, finish_rows};
