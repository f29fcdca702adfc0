#pragma once

#include "core/clinical/procedure_summary.h"
