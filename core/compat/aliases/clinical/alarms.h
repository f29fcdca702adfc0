#pragma once

#include "core/clinical/alarms.h"

namespace sphygma::clinical {

using Priority [[deprecated("Use AlarmPriority.")]] = AlarmPriority;

[[deprecated("Use alarmPriority.")]] inline AlarmPriority priorityOf(AlarmKind kind)
{
    return alarmPriority(kind);
}

using Condition [[deprecated("Use AlarmCondition.")]] = AlarmCondition;

using AlarmBoard [[deprecated("Use AlarmManager.")]] = AlarmManager;

} // namespace sphygma::clinical
