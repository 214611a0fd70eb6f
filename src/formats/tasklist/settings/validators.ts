/** The full ids of rules of this format. */
export const own = (...names: string[]): string[] => names.map((name) => `tasklist/${name}`);

/** The rules that do the work of each of TaskValidator's validators. */
export const VALIDATORS = {
  id_validator: ['id-format', 'id-duplicate', 'parent-unknown'],
  status_validator: [
    'status-invalid',
    'priority-invalid',
    ...own('in-progress-needs-subtasks', 'task-rating-missing'),
  ],
  error_handling_validator: own(
    'error-handling-missing',
    'error-handling-incomplete',
    'subtask-sections-missing',
    'subtask-error-handling-format',
  ),
  section_validator: [
    'field-missing',
    ...own('completed-sections-missing', 'test-sections-missing', 'typespec-sections-missing'),
  ],
  subtask_validator: own(
    'subtask-id-missing',
    'checkbox-without-id',
    'subtask-prefix',
    'subtask-parent-mismatch',
    'subtask-heading-style',
    'subtask-sections-missing',
    'subtask-rating-missing',
  ),
  dependency_validator: [
    'dependency-unknown',
    'dependency-cycle',
    ...own('dependencies-missing', 'dependencies-format'),
  ],
  category_validator: own(
    'category-range',
    'category-sections-missing',
    'otp-sections-missing',
    'prefix-category-mismatch',
  ),
  kpi_validator: own(
    'kpi-section-missing',
    'kpi-metric-missing',
    'kpi-limit',
    'kpi-limit-indirect',
  ),
};
