#include "ui/desktop/signing/interpretation_drafts.h"

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

InterpretationDrafts::Key InterpretationDrafts::makeKey(const QStringList& report) const
{
    const QStringList owner{QString::fromStdString(m_app.database.location().displayName),
                            m_app.session.user().value_or(records::User()).name};
    return {(owner + report).join(u'\n')};
}

InterpretationDrafts::~InterpretationDrafts()
{
    keepOnDisk();
}

void InterpretationDrafts::setText(const Key& key, const QString& text, const QString& stored)
{
    if (text == stored) {
        discard(key);
        return;
    }
    const records::Patient patient = m_app.patient.chart() ? m_app.patient.chart()->patient : records::Patient();
    const QString user = m_app.session.user().value_or(records::User()).name;
    Draft& draft = m_drafts
                       .try_emplace(key, Draft{m_app.database.location(),
                                               {key.text, user, patient.uid, patient.patientId, stored, {}}})
                       .first->second;
    draft.pending.text = text;
    draft.isOnDisk = false;
}

QString InterpretationDrafts::textOr(const Key& key, const QString& stored) const
{
    const auto draft = m_drafts.find(key);
    return draft == m_drafts.end() ? stored : draft->second.pending.text;
}

void InterpretationDrafts::markSaved(const Key& key, const QString& text)
{
    if (textOr(key, text) == text)
        discard(key);
    else
        m_drafts.at(key).pending.original = text;
}

void InterpretationDrafts::discard(const Key& key)
{
    if (const auto draft = m_drafts.extract(key)) discardPendingInterpretation(draft.mapped().database, key.text);
}

bool InterpretationDrafts::recover(const Key& key, const QString& stored)
{
    if (!m_drafts.contains(key))
        if (auto left = findPendingInterpretation(m_app.database.location(), key.text))
            m_drafts.emplace(key, Draft{m_app.database.location(), std::move(*left), true});
    if (textOr(key, stored) == stored) {
        discard(key);
        return false;
    }
    Draft& draft = m_drafts.at(key);
    if (std::exchange(draft.pending.original, stored) != stored && !draft.pending.text.contains(stored)) {
        draft.pending.text.prepend(stored + QStringLiteral("\n\n"));
        draft.isOnDisk = false;
    }
    return true;
}

void InterpretationDrafts::keepOnDisk()
{
    for (auto& [key, draft] : m_drafts)
        draft.isOnDisk = draft.isOnDisk || keepPending(draft.database, draft.pending);
}

bool InterpretationDrafts::areAllOnDisk() const
{
    return std::ranges::all_of(m_drafts, [](const auto& entry) { return entry.second.isOnDisk; });
}

} // namespace sphygma::ui
