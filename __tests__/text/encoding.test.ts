import { detectEncoding, encode } from '../../src/text/encoding.js';

const list = (hex) => Buffer.concat([Buffer.from('# Tasks\n- [ ] '), Buffer.from(hex, 'hex')]);

test.each([
  ['shift_jis', 'テストを書く', '83658358836782f08f9182ad'],
  ['shift_jis', 'ログイン', '838d834f83438393'],
  ['shift_jis', '完了', '8aae97b9'],
  ['euc_jp', 'テストを書く', 'a5c6a5b9a5c8a4f2bdf1a4af'],
  ['gbk', '编写测试', 'b1e0d0b4b2e2cad4'],
  ['gbk', '修复login页面', 'd0deb8b46c6f67696ed2b3c3e6'],
  ['gbk', '完成', 'cdeab3c9'],
  ['big5', '撰寫測試', 'bcb6bc67b4fab8d5'],
  ['euc_kr', '테스트 작성', 'c5d7bdbac6ae20c0dbbcba'],
  ['cp1251', 'Написать тесты и доки', 'cde0efe8f1e0f2fc20f2e5f1f2fb20e820e4eeeae8'],
  ['koi8_r', 'Написать тесты', 'eec1d0c9d3c1d4d820d4c5d3d4d9'],
  ['cp866', 'Написать тесты', '8da0afa8e1a0e2ec20e2a5e1e2eb'],
  ['cp1253', 'Γράψε δοκιμές', 'c3f1dcf8e520e4efeae9ecddf2'],
])('%s is not taken for Windows-1252 or UTF-8: %s', (_, __, hex) => {
  expect(detectEncoding(list(hex))).toBeNull();
});

test.each([
  'Créer l’écran « à faire » – déjà prêt',
  'Größe ändern: 5 € × 2',
  'Configuração às três',
  '¿Añadir más?',
  'Cite § 5 ¶ 3',
  'Hyväksy päätös',
  'Færdiggør på tirsdag…',
])('Western text is read as Windows-1252: %s', (text) => {
  expect(detectEncoding(encode(`- [ ] ${text}`, 'windows-1252'))).toBe('windows-1252');
});
