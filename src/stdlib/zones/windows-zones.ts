// Windows names its zones otherwise than IANA, and `Intl` knows only IANA's names.

/** The Windows id, with `*` for " Standard Time"; its main IANA zone; the last part of each other one that it covers. */
const TABLE = `
AUS Central*=Australia/Darwin
AUS Eastern*=Australia/Sydney Melbourne
Afghanistan*=Asia/Kabul
Alaskan*=America/Anchorage Juneau Metlakatla Nome Sitka Yakutat
Aleutian*=America/Adak
Altai*=Asia/Barnaul
Arab*=Asia/Riyadh Aden Bahrain Kuwait Qatar
Arabian*=Asia/Dubai Muscat
Arabic*=Asia/Baghdad
Argentina*=America/Buenos_Aires Catamarca Cordoba Jujuy La_Rioja Mendoza Rio_Gallegos Salta San_Juan San_Luis Tucuman
  Ushuaia
Astrakhan*=Europe/Astrakhan Ulyanovsk
Atlantic*=America/Halifax Bermuda Glace_Bay Goose_Bay Moncton Thule
Aus Central W.*=Australia/Eucla
Azerbaijan*=Asia/Baku
Azores*=Atlantic/Azores Scoresbysund
Bahia*=America/Bahia
Bangladesh*=Asia/Dhaka Thimphu
Belarus*=Europe/Minsk
Bougainville*=Pacific/Bougainville
Canada Central*=America/Regina Swift_Current
Cape Verde*=Atlantic/Cape_Verde
Caucasus*=Asia/Yerevan
Cen. Australia*=Australia/Adelaide Broken_Hill
Central America*=America/Guatemala Belize Costa_Rica El_Salvador Galapagos Managua Tegucigalpa
Central Asia*=Asia/Bishkek Chagos Urumqi
Central Brazilian*=America/Cuiaba Campo_Grande
Central Europe*=Europe/Budapest Belgrade Bratislava Ljubljana Podgorica Prague Tirane
Central European*=Europe/Warsaw Sarajevo Skopje Zagreb
Central Pacific*=Pacific/Guadalcanal Efate Kosrae Noumea Ponape
Central*=America/Chicago Beulah Center Knox Matamoros Menominee New_Salem Ojinaga Rankin_Inlet Resolute Tell_City
  Winnipeg
Central* (Mexico)=America/Mexico_City Bahia_Banderas Chihuahua Merida Monterrey
Chatham Islands*=Pacific/Chatham
China*=Asia/Shanghai Hong_Kong Macau
Cuba*=America/Havana
Dateline*=Etc/GMT+12
E. Africa*=Africa/Nairobi Addis_Ababa Antananarivo Asmera Comoro Dar_es_Salaam Djibouti Kampala Mayotte Mogadishu
E. Australia*=Australia/Brisbane Lindeman
E. Europe*=Europe/Chisinau
E. South America*=America/Sao_Paulo
Easter Island*=Pacific/Easter
Eastern*=America/New_York Detroit Iqaluit Louisville Monticello Nassau Petersburg Toronto Vincennes Winamac
Eastern* (Mexico)=America/Cancun
Egypt*=Africa/Cairo
Ekaterinburg*=Asia/Yekaterinburg
FLE*=Europe/Kiev Helsinki Mariehamn Riga Sofia Tallinn Vilnius
Fiji*=Pacific/Fiji
GMT*=Europe/London Canary Dublin Faeroe Guernsey Isle_of_Man Jersey Lisbon Madeira
GTB*=Europe/Bucharest Athens Famagusta Nicosia
Georgian*=Asia/Tbilisi
Greenland*=America/Godthab
Greenwich*=Atlantic/Reykjavik Abidjan Accra Bamako Banjul Bissau Conakry Dakar Danmarkshavn Freetown Lome Monrovia
  Nouakchott Ouagadougou St_Helena
Haiti*=America/Port-au-Prince
Hawaiian*=Pacific/Honolulu Rarotonga Tahiti
India*=Asia/Calcutta
Iran*=Asia/Tehran
Israel*=Asia/Jerusalem
Jordan*=Asia/Amman
Kaliningrad*=Europe/Kaliningrad
Korea*=Asia/Seoul
Libya*=Africa/Tripoli
Line Islands*=Pacific/Kiritimati
Lord Howe*=Australia/Lord_Howe
Magadan*=Asia/Magadan
Magallanes*=America/Punta_Arenas
Marquesas*=Pacific/Marquesas
Mauritius*=Indian/Mauritius Mahe Reunion
Middle East*=Asia/Beirut
Montevideo*=America/Montevideo
Morocco*=Africa/Casablanca El_Aaiun
Mountain*=America/Denver Boise Cambridge_Bay Edmonton Inuvik
Mountain* (Mexico)=America/Mazatlan
Myanmar*=Asia/Rangoon Cocos
N. Central Asia*=Asia/Novosibirsk
Namibia*=Africa/Windhoek
Nepal*=Asia/Katmandu
New Zealand*=Pacific/Auckland
Newfoundland*=America/St_Johns
Norfolk*=Pacific/Norfolk
North Asia East*=Asia/Irkutsk
North Asia*=Asia/Krasnoyarsk Novokuznetsk
North Korea*=Asia/Pyongyang
Omsk*=Asia/Omsk
Pacific SA*=America/Santiago
Pacific*=America/Los_Angeles Vancouver
Pacific* (Mexico)=America/Tijuana
Pakistan*=Asia/Karachi
Paraguay*=America/Asuncion
Qyzylorda*=Asia/Qyzylorda
Romance*=Europe/Paris Brussels Ceuta Copenhagen Madrid
Russia Time Zone 10=Asia/Srednekolymsk
Russia Time Zone 11=Asia/Kamchatka Anadyr
Russia Time Zone 3=Europe/Samara
Russian*=Europe/Moscow Kirov Simferopol
SA Eastern*=America/Cayenne Belem Fortaleza Maceio Paramaribo Recife Santarem Stanley
SA Pacific*=America/Bogota Cayman Coral_Harbour Eirunepe Guayaquil Jamaica Lima Panama Rio_Branco
SA Western*=America/La_Paz Anguilla Antigua Aruba Barbados Blanc-Sablon Boa_Vista Curacao Dominica Grenada Guadeloupe
  Guyana Kralendijk Lower_Princes Manaus Marigot Martinique Montserrat Port_of_Spain Porto_Velho Puerto_Rico
  Santo_Domingo St_Barthelemy St_Kitts St_Lucia St_Thomas St_Vincent Tortola
SE Asia*=Asia/Bangkok Christmas Jakarta Phnom_Penh Pontianak Saigon Vientiane
Saint Pierre*=America/Miquelon
Sakhalin*=Asia/Sakhalin
Samoa*=Pacific/Apia
Sao Tome*=Africa/Sao_Tome
Saratov*=Europe/Saratov
Singapore*=Asia/Singapore Brunei Kuala_Lumpur Kuching Makassar Manila
South Africa*=Africa/Johannesburg Blantyre Bujumbura Gaborone Harare Kigali Lubumbashi Lusaka Maputo Maseru Mbabane
South Sudan*=Africa/Juba
Sri Lanka*=Asia/Colombo
Sudan*=Africa/Khartoum
Syria*=Asia/Damascus
Taipei*=Asia/Taipei
Tasmania*=Australia/Hobart
Tocantins*=America/Araguaina
Tokyo*=Asia/Tokyo Dili Jayapura Palau
Tomsk*=Asia/Tomsk
Tonga*=Pacific/Tongatapu
Transbaikal*=Asia/Chita
Turkey*=Europe/Istanbul
Turks And Caicos*=America/Grand_Turk
US Eastern*=America/Indianapolis Marengo Vevay
US Mountain*=America/Phoenix Creston Dawson_Creek Fort_Nelson Hermosillo
UTC=Etc/UTC
UTC+12=Etc/GMT-12 Funafuti Kwajalein Majuro Nauru Tarawa Wake Wallis
UTC+13=Etc/GMT-13 Enderbury Fakaofo
UTC-02=Etc/GMT+2 Noronha South_Georgia
UTC-08=Etc/GMT+8 Pitcairn
UTC-09=Etc/GMT+9 Gambier
UTC-11=Etc/GMT+11 Midway Niue Pago_Pago
Ulaanbaatar*=Asia/Ulaanbaatar
Venezuela*=America/Caracas
Vladivostok*=Asia/Vladivostok Ust-Nera
Volgograd*=Europe/Volgograd
W. Australia*=Australia/Perth
W. Central Africa*=Africa/Lagos Algiers Bangui Brazzaville Douala Kinshasa Libreville Luanda Malabo Ndjamena Niamey
  Porto-Novo Tunis
W. Europe*=Europe/Berlin Amsterdam Andorra Busingen Gibraltar Longyearbyen Luxembourg Malta Monaco Oslo Rome
  San_Marino Stockholm Vaduz Vatican Vienna Zurich
W. Mongolia*=Asia/Hovd
West Asia*=Asia/Tashkent Almaty Aqtau Aqtobe Ashgabat Atyrau Dushanbe Kerguelen Maldives Oral Qostanay Samarkand
West Bank*=Asia/Hebron Gaza
West Pacific*=Pacific/Port_Moresby Guam Saipan Truk
Yakutsk*=Asia/Yakutsk Khandyga
Yukon*=America/Whitehorse Dawson`;

interface WindowsZone {
  readonly id: string;
  readonly iana: string;
  readonly cities: readonly string[];
}

let unpacked: readonly WindowsZone[] | undefined;

export const cityOf = (iana: string): string => iana.slice(iana.lastIndexOf('/') + 1);

function unpack(row: string): WindowsZone {
  const [id, zones] = row.split('=');
  const [iana, ...others] = zones.split(/\s+/);
  return { id: id.replace('*', ' Standard Time'), iana, cities: [cityOf(iana), ...others] };
}

export function windowsZones(): readonly WindowsZone[] {
  return (unpacked ??= TABLE.trim()
    .split(/\n(?! )/)
    .map(unpack));
}

export function findWindowsZone(id: string): WindowsZone | undefined {
  const sought = id.toLowerCase();
  return windowsZones().find((zone) => zone.id.toLowerCase() === sought);
}
