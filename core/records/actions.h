#pragma once

#include "core/base/names.h"

#include <QtGlobal>

#include <cstdint>

namespace sphygma::records {

enum class PatientKey : qint64 {};
enum class ReadingKey : qint64 {};

/// What an entry of the audit trail can be about.
enum class Action : std::uint8_t {
    AddPatient,
    EditPatient,
    MergePatients,
    ViewPatient,
    ExportPatient,
    ErasePatient,
    AddReading,
    AmendReading,
    WithdrawReading,
    MoveReading,
    ViewReading,
    Report,
    ExportCurves,
    AddMedication,
    WithdrawMedication,
    AcknowledgeAlert,
    SetPreferences,
    AddAccount,
    ChangeAccount,
    SetPassword,
    SignIn,
    FailedSignIn,
    Backup,
    Restore,
    Copy,
    FillDemo,
    AddStudy,
    ViewStudy,
    ReanalyseStudy,
    DraftFinding,
    SignReport,
    CorrectReport,
    WithdrawStudy,
    StudyReport,
    AddCalibration,
    Alarm,
    BeginNight,
    RecordNight,
    SetAside,
    ViewReview,
    DraftReview,
    SignReview,
    CorrectReview,
    ReviewReport,
    RegisterEquipment,
    AddCheck,
    SignCheck,
    WithdrawAdjustment,
};

constexpr auto namesOf(Action /*tag*/)
{
    return std::array{"add-patient",
                      "edit-patient",
                      "merge-patients",
                      "view-patient",
                      "export-patient",
                      "erase-patient",
                      "add-reading",
                      "amend-reading",
                      "withdraw-reading",
                      "move-reading",
                      "view-reading",
                      "report",
                      "export-curves",
                      "add-medication",
                      "withdraw-medication",
                      "acknowledge-alert",
                      "set-preferences",
                      "add-account",
                      "change-account",
                      "set-password",
                      "sign-in",
                      "failed-sign-in",
                      "backup",
                      "restore",
                      "copy",
                      "fill-demo",
                      "add-study",
                      "view-study",
                      "reanalyse-study",
                      "draft-finding",
                      "sign-report",
                      "correct-report",
                      "withdraw-study",
                      "study-report",
                      "add-calibration",
                      "alarm",
                      "begin-night",
                      "record-night",
                      "set-aside",
                      "view-review",
                      "draft-review",
                      "sign-review",
                      "correct-review",
                      "review-report",
                      "register-equipment",
                      "add-check",
                      "sign-check",
                      "withdraw-adjustment"};
}

} // namespace sphygma::records
