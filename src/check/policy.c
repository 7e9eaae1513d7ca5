#include "check/policy.h"

_Static_assert(CHECK_COUNT <= 64, "each check needs a bit in the set of those ignored");

struct policy policy_from(const struct settings *settings)
{
    return (struct policy){is_checking(settings), is_on(settings, SET_STRICT),
                           settings->ignored_checks};
}

bool policy_shows(const struct policy *policy, enum check_id check)
{
    return !(policy->ignored >> check & 1) &&
           (policy->checking || check_table[check].unchecked != UNCHECKED_HIDDEN);
}

enum severity policy_severity(const struct policy *policy, enum check_id check)
{
    const struct check *entry = &check_table[check];
    bool lowered = !policy->checking && entry->unchecked != UNCHECKED_UNCHANGED;
    return lowered && entry->severity == SEVERITY_ERROR ? SEVERITY_WARNING : entry->severity;
}

bool policy_fails(const struct policy *policy, enum check_id check)
{
    return policy_shows(policy, check) &&
           policy_severity(policy, check) >= (policy->strict ? SEVERITY_WARNING : SEVERITY_ERROR);
}

const char *policy_name(const struct policy *policy, enum check_id check)
{
    const struct check *entry = &check_table[check];
    return entry->alias && !policy->checking ? entry->alias : entry->name;
}

void findings_add_frame(struct context *job, const struct context *frame, size_t number)
{
    for (size_t i = 0; i < frame->finding_count; i++) {
        const struct finding *finding = &frame->findings[i];
        struct finding *known = find_repeated(job, finding->check, finding->kind);
        if (known && known->frames > 0) {
            known->frames += known->last_frame != number;
        } else {
            known = copy_finding(job, finding);
            known->first_frame = number;
            known->frames = 1;
        }
        known->last_frame = number;
    }
}
