export const GYM = 'Siłownia <b>& "Łódź"';

/** Ten shares of 10. The pool takes 8 from each of the gym's five supporters, so the bench beats it. */
export const town = (ballots = 10) =>
  [
    ...[
      'META',
      'key;value',
      'description;Riverton',
      'budget;100',
      'vote_type;approval',
      'currency;EUR',
    ],
    ...['PROJECTS', 'project_id;cost;name;category;latitude;longitude'],
    ...[
      '1;48;Pool;Sport;50;20',
      '2/b 50%;40;"Siłownia <b>& ""Łódź""";Sport;50.01;20.01',
      '3;30;Bench;Parks;50.02;20',
      '4;101;Statue;;;',
    ],
    ...['VOTES', 'voter_id;vote'],
    ...['1', '3', '3', '3', '4', ...Array(5).fill('1,2/b 50%')]
      .slice(0, ballots)
      .map((vote, at) => `v${at};${vote}`),
    '',
  ].join('\n');

export const WHY_THE_GYM_LOST =
  'Its 5 supporters started with €50 in their shares, but spent €40 of it on one other project that they also chose. That left €10, which is €30 short of its cost of €40.';
