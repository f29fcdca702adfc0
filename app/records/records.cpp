#include "app/records/records.h"

#include "app/records/passwords.h"
#include "app/records/platform/system_user.h"
#include "app/records/store/tables.h"

#include <sodium.h>
#include <spdlog/spdlog.h>

namespace sphygma::records {
namespace {

Message refusalOf(Right right)
{
    if (right == Right::Care) return Message::tr("A technician's account has no access to patients.");
    if (right == Right::Decide) return Message::tr("Only a physician or an administrator may do this.");
    return Message::tr("Only an administrator may do this.");
}

} // namespace

Records::Records(std::unique_ptr<Connection> connection, Clock clock, Migrations migrations)
    : m_connection(std::move(connection)), m_clock(std::move(clock)), m_migrations(migrations)
{}

Result<Records> Records::open(const Location& location, Clock clock, Migrations migrations)
{
    return attempt([&] {
        if (sodium_init() < 0) refuse(ErrorKind::Internal, Message::tr("The library for passwords does not start."));
        Records records(std::make_unique<Connection>(location, IfAbsent::Create), std::move(clock), migrations);
        const int version = formatVersionOf(*records.m_connection, migrations);
        records.m_connection->shareFile();
        if (version < std::ssize(migrations)) records.upgrade();
        return records;
    });
}

void Records::upgrade()
{
    Transaction transaction(*m_connection, Transaction::Kind::Write);
    // Another program may have been quicker.
    const int version = formatVersionOf(*m_connection, m_migrations);
    if (version == std::ssize(m_migrations)) return;
    m_new = version == 0;
    if (!m_new) {
        m_backup = safetyCopyFor(location(), fmt::format("format-{}", version), now());
        writeBackup(*m_connection, m_migrations.first(static_cast<std::size_t>(version)), *m_backup);
    }
    migrate(*m_connection, version, m_migrations);
    transaction.commit();
    spdlog::info("the database went from format {} to {}", version, m_migrations.size());
}

Result<User> Records::user()
{
    return read(Right::Basic, [this](Connection&) { return admit(Right::Basic); });
}

Result<User> Records::signIn(const QString& name, const QString& password, Right needed)
{
    return attempt([&] {
        Ledger ledger(*m_connection, {now(), platform::systemUserName(), Action::FailedSignIn, {}, {}});
        const Result<User> user = tryPassword(ledger, name, password);
        // A full disk must not lock everybody out.
        if (!attempt([&ledger] { ledger.commit(); })) spdlog::warn("a sign-in is missing from the audit trail");
        if (!may(must(user).role, needed)) refuse(ErrorKind::Forbidden, refusalOf(needed));
        m_account = user->name.toCaseFolded();
        return *user;
    });
}

Result<void> Records::note(Right right, Action action, std::optional<PatientKey> patient, const QString& subject)
{
    return write(right, action, [&](Ledger& ledger) {
        ledger.entry().patient = patient;
        ledger.entry().subject = subject;
    });
}

User Records::admit(Right right)
{
    formatVersionOf(*m_connection, m_migrations);
    const auto account =
        m_connection->row("SELECT name, role FROM accounts WHERE name_folded = ? AND enabled = 1", {m_account});
    if (!account && m_connection->row("SELECT id FROM accounts LIMIT 1"))
        refuse(ErrorKind::SignIn, Message::tr("This database has accounts. Sign in with a user name and a password."));
    if (!account) return {platform::systemUserName(), Role::Administrator, false};
    const Role role = account->choice<Role>("role").value_or(Role::Technician);
    if (!may(role, right)) refuse(ErrorKind::Forbidden, refusalOf(right));
    return {account->text("name"), role, true};
}

} // namespace sphygma::records
