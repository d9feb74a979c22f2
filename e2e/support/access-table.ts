// Who may use what. Every page, route and server action of the build must be here exactly once.
// Actions are named after the folder of their file; `who` lists everyone who gets in.

export const STAFF = ['administrator', 'reviewer', 'clerk', 'auditor'];
const ACCOUNTS = ['resident', ...STAFF];
export const EVERYONE = ['stranger', 'voter', ...ACCOUNTS];

const ROUND = '/rounds/[slug]';
const API = `/api/v1${ROUND}`;
const ADMIN = `/admin${ROUND}`;

const each = (prefix) => (base, names) =>
  names.split(' ').map((name) => `${prefix} ${base}${name.replace(/^\.$/, '')}`);
const pages = each('page');
const gets = each('GET');
const actions = (folder, names) => each('action')(`${folder}#`, names);

export const ACCESS = [
  {
    who: EVERYONE,
    what: [
      ...pages('/', '. accessibility count funded how-it-works privacy'),
      ...pages('/sign-in', '. /city/out /link'),
      ...pages(
        ROUND,
        '. /audit /projects /projects/[id] /propose /results/[[...view]] /vote /vote/receipt',
      ),
      ...gets(
        '/',
        'api/health api/v1/openapi.json city/logo pictures/[id] sign-in/city sign-in/failed',
      ),
      ...gets(API, '. /audit.zip /addenda.zip /settings.json /budgets/[budget]/ballots.pb'),
      ...gets(`${API}/proposals`, '. .csv .geojson'),
      ...gets(`${API}/results`, '. /[file] /preview.png'),
      `POST ${API}/ballots`,
      `POST ${ROUND}/vote/resume`,
      'GET /api/auth/[...nextauth]',
      'POST /api/auth/[...nextauth]',
      'GET /api/[...unknown]',
      'POST /api/[...unknown]',
      ...actions('components/site', 'chooseLanguage'),
      ...actions('/sign-in', 'requestCode enterCode'),
      ...actions(
        'components/identity',
        'requestSmsCode enterSmsCode enterDetails declareOneself chooseMember',
      ),
      ...pages(`${ROUND}/vote`, '/details /declare /phone /code /people'),
      ...pages(ROUND, '/objection'),
      ...actions(`${ROUND}/objection`, 'objectAction'),
      'page /station',
      'GET /station/finish',
      ...actions('/station', 'startVisit'),
      ...actions('/sign-in/link', 'signInWithLink'),
      ...actions('/sign-in/second-factor', 'enterAppCode'),
      ...actions(`${ROUND}/audit`, 'findBallot'),
      ...actions(`${ROUND}/results`, 'traceShareAction'),
      ...actions('components/voting', 'enterVotingCode finishVisit'),
    ],
  },
  {
    who: ['voter', ...ACCOUNTS],
    what: [
      'page /account',
      'POST /station/awake',
      ...actions('components/voting', 'pickDistrict submitBallot'),
    ],
  },
  // Only for someone who has just asked for a code, or who owes a second factor.
  { who: [], what: pages('/sign-in', '/code /second-factor') },
  // Here the resident is the author of the project.
  { who: ['resident'], what: pages(ROUND, '/propose/[id]/[step]') },
  {
    who: STAFF,
    what: [
      ...pages('/admin', '. /sign-in'),
      ...actions('/admin/sign-in', 'signOutEverywhereAction removeSecondFactorAction'),
      ...pages(ADMIN, '. /budgets /budgets/[budget]/preview /questions'),
      ...gets(ADMIN, '/count'),
    ],
  },
  {
    who: ['administrator', 'reviewer', 'auditor'],
    what: [...pages(ADMIN, '/projects /projects/[id]'), ...gets(ADMIN, '/projects/files/[file]')],
  },
  {
    who: ['administrator', 'reviewer'],
    what: [
      ...pages(ADMIN, '/add-project /projects/[id]/edit /projects/[id]/merge'),
      ...actions(`${ADMIN}/add-project`, 'addProjectAction'),
      ...actions(`${ADMIN}/projects`, 'reviewInBulkAction'),
      ...actions(
        `${ADMIN}/projects/[id]`,
        'approveAction rejectAction requestChangesAction assignAction',
      ),
      ...actions(
        `${ADMIN}/projects/[id]`,
        'addNoteAction mergeAction takeDownPictureAction takeDownTextAction postProgressAction',
      ),
      ...actions(`${ADMIN}/projects/[id]/edit`, 'editProjectAction addPictureAction'),
    ],
  },
  {
    who: ['administrator', 'clerk'],
    what: [
      ...actions(`${ADMIN}/voters/checks`, 'reclaimAction undoReclaimAction'),
      ...pages(ADMIN, '/paper /paper/batch/[id] /paper/voter/[id] /voters /voters/[id]'),
      ...gets(ADMIN, '/paper/blank/[budget]'),
      `GET /api${ADMIN}/imports/[kind]`,
      `PUT /api${ADMIN}/imports/[kind]`,
      ...actions(`${ADMIN}/import`, 'changeReadingAction discardImportAction'),
      ...actions(`${ADMIN}/paper`, 'findPaperVoterAction enterPaperAction confirmBatchAction'),
      ...actions(`${ADMIN}/paper`, 'voidPaperAction'),
      ...actions(`${ADMIN}/voters`, 'findVoterAction'),
      ...pages(ADMIN, '/stations /stations/voter/[id]'),
      ...actions(
        `${ADMIN}/stations`,
        'findStationVoterAction openStationAction changeStationAction handOverAction',
      ),
    ],
  },
  {
    who: ['administrator', 'auditor'],
    what: [
      'page /admin/log',
      'GET /admin/log/export',
      ...pages(ADMIN, '/results/[[...view]]'),
      ...gets(ADMIN, '/results/files/[file]'),
    ],
  },
  {
    who: ['administrator'],
    what: [
      ...pages('/admin', '/city /doctor /outbox /staff /rounds/new'),
      ...pages(ADMIN, '/add-budget /budgets/[budget] /budgets/[budget]/groups /opening /settings'),
      ...pages(ADMIN, '/import /import/[id] /voters/codes /voters/codes/[id]'),
      ...gets(ADMIN, '/voters/codes/[id]/letters /voters/codes/[id]/sheet'),
      ...actions('/admin/city', 'updateCityAction'),
      ...actions(`${ADMIN}/paper`, 'voidBatchAction'),
      ...actions('/admin/doctor', 'testMailAction testSmsAction'),
      ...actions(
        '/admin/staff',
        'inviteAction inviteAgainAction changeRolesAction signOutMemberAction removeStaffAction',
      ),
      ...actions('/admin/rounds/new', 'createRoundAction copyRoundAction'),
      ...actions(
        ADMIN,
        'openProposalsAction closeProposalsAction openVotingAction extendDeadlineAction',
      ),
      ...actions(
        ADMIN,
        'closeVotingAction cancelCountAction restartCountAction setAsideAction publishRoundAction',
      ),
      ...pages(ADMIN, '/leftovers /addendum'),
      ...actions(`${ADMIN}/addendum`, 'publishAddendumAction'),
      ...actions(`${ADMIN}/leftovers`, 'setLeftoversAction'),
      ...actions(`${ADMIN}/budgets`, 'addBudgetAction updateBudgetAction removeBudgetAction'),
      ...actions(
        `${ADMIN}/budgets/[budget]/groups`,
        'addGroupAction removeGroupAction setDivisibleAction setCapsAction',
      ),
      ...pages(ADMIN, '/budgets/[budget]/categories /settings/identification /voters/checks'),
      ...actions(`${ADMIN}/voters/checks`, 'strikeAction decideStrikeAction'),
      ...actions(`${ADMIN}/settings/identification`, 'setIdentificationAction'),
      ...actions(`${ADMIN}/questions`, 'setQuestionsAction'),
      ...pages(ADMIN, '/across-budgets'),
      ...actions(`${ADMIN}/across-budgets`, 'setAcrossBudgetsAction'),
      ...actions(`${ADMIN}/budgets/[budget]/categories`, 'setCategoryLimitsAction'),
      ...actions(
        `${ADMIN}/import`,
        'importProjectsAction confirmRollAction settleNearMatchesAction',
      ),
      ...actions(`${ADMIN}/projects/[id]`, 'withdrawAction abandonAction'),
      ...actions(
        `${ADMIN}/settings`,
        'updateRoundAction updateIntroductionAction deleteDraftAction',
      ),
      ...actions(
        `${ADMIN}/voters`,
        'addVoterAction correctVoterAction removeVoterAction eraseRollAction issueRollCodesAction',
      ),
      ...actions(
        `${ADMIN}/voters`,
        'issueNamelessCodesAction reissueCodeAction revokeCodeAction revokeBatchAction',
      ),
    ],
  },
  {
    who: ACCOUNTS,
    what: [
      ...gets('', `/account/export ${ROUND}/propose/similar`),
      ...actions('components/projects', 'endorse withdraw'),
      ...actions(
        'components/propose',
        'submitIdea submitEstimate submitPicture deletePicture send',
      ),
      // Last, because it works.
      ...actions('/account', 'deleteOwnAccount'),
    ],
  },
];
