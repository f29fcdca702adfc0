#pragma once

#include "core/baroreflex/beat_spectra.h"
